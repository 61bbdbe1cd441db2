/* What every reader fills a tool path through. The rules on values are here, and only here. */
#ifndef ORACLE_PROGRAM_BUILDER_H
#define ORACLE_PROGRAM_BUILDER_H

#include "oracle/program/toolpath.h"

typedef struct {
    toolpath *path;
    problem *error;
    const read_settings *settings;
    double feed; /* mm/min; 0 until the file gives one */
} builder;

typedef enum {
    MOVE_CUT,
    MOVE_RAPID
} move_kind;

/* Refuse the file at a line: `return BUILDER_REFUSE(out, line, "cause; what to do");` */
#define BUILDER_REFUSE(out, ...) PROBLEM((out)->error, (out)->path->file, __VA_ARGS__)

builder builder_start(toolpath *path, const char *file, problem *error);

/* The feed of the moves that follow. */
bool builder_set_feed(builder *out, double feed, long line);
bool builder_add_location(builder *out, const location *end);
void builder_note(builder *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Check the path as a whole. */
bool builder_finish(builder *out);

#endif
