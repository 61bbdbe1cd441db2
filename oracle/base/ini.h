/* Reads INI text, for machine files, claims and baselines, and calls the caller back for each
 * heading and field. Any other line that is not blank or a comment is an error. */
#ifndef ORACLE_BASE_INI_H
#define ORACLE_BASE_INI_H

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"

/* Each call is false after writing the error. */
typedef struct {
    bool (*heading)(void *context, const char *name, long line, problem *error);
    bool (*field)(void *context, const char *key, const char *value, long line, problem *error);
    void *context;
    const char *form; /* of a field, for a message: "key = value" */
    long last_line;   /* that was read */
} ini_sink;

enum {
    INI_LINE_SIZE = 200
};

bool ini_read_file(ini_sink *take, char sha256[SHA256_TEXT_SIZE], const char *file, problem *error);

/* The lines end with NULL. */
bool ini_read_lines(ini_sink *take, const char *name, const char *const *lines, problem *error);

#endif
