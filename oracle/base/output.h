/* A file that an option names, written whole or not at all. */
#ifndef ORACLE_BASE_OUTPUT_H
#define ORACLE_BASE_OUTPUT_H

#include "oracle/base/problem.h"

/* Find out before the work that it is none of the inputs, and that it can be written. */
bool output_check(const char *file, const char *const *inputs, size_t count, problem *error);

bool output_replace(const char *file, const char *bytes, size_t size, problem *error);

#endif
