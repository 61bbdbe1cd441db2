/* Finds the pieces of a line of G-code: blanks, numbers, names and comments. Both the parser of
 * blocks and the recognition of G-code files use it. */
#ifndef ORACLE_PROGRAM_GCODE_SCAN_H
#define ORACLE_PROGRAM_GCODE_SCAN_H

#include "oracle/base/number.h"
#include "oracle/base/word.h"

const char *gcode_blanks_skip(const char *text);

/* The sign, digits and points at the start of a text, with any blanks among them. */
word gcode_number_scan(const char *text);
number_status gcode_number_read(double *value, word digits, number_scale scale);

/* The letters, digits and underscores at the start of a text. */
word gcode_name_scan(const char *text);

/* Past the bracket that closes the one at the start of a text, or NULL. */
const char *gcode_brackets_skip(const char *text);

#endif
