/* Results to text, TAP, JSON, JUnit XML, Markdown and a folder with a web page. */
#ifndef REPORTS_REPORT_H
#define REPORTS_REPORT_H

#include <stdio.h>

#include "oracle/base/problem.h"
#include "oracle/results/results.h"

/* The caller checks the stream for errors. */
void report_text(FILE *stream, const results *all);
void report_tap(FILE *stream, const results *all);
void report_json(FILE *stream, const results *all);
void report_junit(FILE *stream, const results *all);
void report_markdown(FILE *stream, const results *all);

/* Where a report goes, and the files that it must never replace. */
typedef struct {
    const char *folder;
    const char *const *inputs;
    size_t input_count;
    const char *output; /* another file that the run writes, or NULL */
} report_target;

/* Find out before the work whether the report could be written. Leaves nothing behind. */
bool report_folder_check(const report_target *target, problem *error);

/* Write index.html, results.json, results.tap and the plots with their data and scripts: all of
 * them, or nothing. Without gnuplot it warns on standard error, and the page says so. */
bool report_folder_write(const report_target *target, const results *all, problem *error);

#endif
