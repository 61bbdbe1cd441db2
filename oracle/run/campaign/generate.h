/* Generates short tool paths with every kind of difficulty, each made from a seed and its number
 * alone. */
#ifndef ORACLE_RUN_CAMPAIGN_GENERATE_H
#define ORACLE_RUN_CAMPAIGN_GENERATE_H

#include "oracle/program/toolpath.h"
#include "oracle/results/record.h"

enum {
    GENERATED_LOCATIONS = 6 /* at most */
};

typedef struct {
    location locations[GENERATED_LOCATIONS];
    size_t count;
    sb_setup setup;
    size_t machine; /* any number, to choose among machines */
    int64_t period_ns;
} generated;

generated path_generate(uint64_t seed, int64_t number);

/* As its file would be read. Clear it with toolpath_clear. */
toolpath generated_path(const generated *made, const char *file);

/* That file, whose first line is a comment with these quoted words. The results own the text. */
const char *generated_text(results *report, const toolpath *path, const char *words);

#endif
