/* Writes a file that an option names. The file is replaced in one step, so a failed or interrupted
 * run never leaves part of one. */
#ifndef ORACLE_BASE_OUTPUT_H
#define ORACLE_BASE_OUTPUT_H

#include "oracle/base/problem.h"

/* Check, before the work starts, that the file is not one of the inputs and can be written. */
bool output_check(const char *file, const char *const *inputs, size_t count, problem *error);

bool output_replace(const char *file, const char *bytes, size_t size, problem *error);

#endif
