/* Counts the lines of a large file before it is read. One that is too long to be a program is so
 * refused in a tenth of the time that reading it would take. */
#ifndef ORACLE_PROGRAM_LENGTH_H
#define ORACLE_PROGRAM_LENGTH_H

#include "oracle/base/problem.h"

/* False if more than LIMIT_LOCATIONS lines hold a digit. A pipe is not looked at, and nor is a file
 * that cannot be opened. */
bool length_check(const char *file, problem *error);

#endif
