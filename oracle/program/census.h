/* Refuse a file that is too long to be a path, in a tenth of the time that reading it would take.
 */
#ifndef ORACLE_PROGRAM_CENSUS_H
#define ORACLE_PROGRAM_CENSUS_H

#include "oracle/program/toolpath.h"

/* False if more than LIMIT_LOCATIONS lines hold a digit. A pipe is not looked at, and nor is a file
 * that cannot be opened. */
bool census_check(const char *file, problem *error);

#endif
