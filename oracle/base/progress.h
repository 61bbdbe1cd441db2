/* A progress bar on standard error, if that is a terminal and the work takes a while. */
#ifndef ORACLE_BASE_PROGRESS_H
#define ORACLE_BASE_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *label;
    int64_t due_ns;
    double share;
    bool enabled, shown;
} progress;

progress progress_start(const char *label);

/* The bar never moves back. */
void progress_show(progress *bar, double share);
void progress_end(progress *bar);

#endif
