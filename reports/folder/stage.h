/* A temporary folder in which a report is put together. It lies inside the report's folder, so
 * that both are on one file system. */
#ifndef REPORTS_FOLDER_STAGE_H
#define REPORTS_FOLDER_STAGE_H

#include "oracle/base/buffer.h"
#include "reports/folder/manifest.h"

typedef struct {
    const char *folder;
    char *path;
    char **made; /* the folders that had to be made, outermost first */
    size_t made_count;
    manifest files;
} stage;

/* Close the stage whatever the outcome. */
bool stage_open(stage *self, const char *folder, problem *error);

/* False once an interrupt is pending. */
bool stage_may_go_on(const stage *self, problem *error);

/* Write a new file, if the stage may go on. */
bool stage_put(stage *self, const char *name, const char *bytes, size_t size, problem *error);

/* The same from an open buffer, which it closes and releases. */
bool stage_put_buffer(stage *self, const char *name, buffer *content, problem *error);

/* Remove what is still staged, and the folders made for it if they are empty. */
void stage_close(stage *self);

#endif
