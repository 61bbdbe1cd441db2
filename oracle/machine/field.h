/* Turns the text of a machine file's field into a number, a point or a direction, with an error
 * that names the line. Where a field is not given, each call succeeds and changes nothing. */
#ifndef ORACLE_MACHINE_FIELD_H
#define ORACLE_MACHINE_FIELD_H

#include <sinebar/types.h>

#include "oracle/machine/file.h"
#include "oracle/machine/measure.h"

/* Write "file:line: key = text cause". */
void field_complain(problem *error, const file_field *field, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The same, as an expression that is false. */
#define FIELD_REFUSE(...) (field_complain(__VA_ARGS__), false)

/* Whether the text is in a list such as "tool|head". */
bool field_is(const file_field *field, const char *list);

bool field_read_number(double *value, const file_field *field, dimension wanted, problem *error);
bool field_read_positive(double *value, const file_field *field, dimension wanted, problem *error);
bool field_read_allowance(double *value, const file_field *field, dimension wanted,
                          problem *error); /* 0 or more */
bool field_read_flag(bool *flag, const file_field *field, problem *error);
bool field_read_point(sb_vec3 *point, const file_field *field, problem *error);

/* "+X", "-Z", or three numbers. The result is not zero, and is not normalised. */
bool field_read_direction(sb_vec3 *direction, const file_field *field, problem *error);

#endif
