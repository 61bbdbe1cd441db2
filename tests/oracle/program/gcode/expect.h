/* Small programs, and what they must give. Each call is one test. */
#ifndef TESTS_ORACLE_PROGRAM_GCODE_EXPECT_H
#define TESTS_ORACLE_PROGRAM_GCODE_EXPECT_H

#include "tests/oracle/program/sample.h"

/* Bails out if the program is refused. The path lasts until the next call of any of these. */
const toolpath *path_of(const char *text);

/* The tips, as "0,0,5r 1,0,5s@300": r is a rapid, s is after a stop, and @ gives a cut's feed.
 * Numbers are rounded to six places. */
void tips_expect(const char *what, const char *text, const char *tips);

/* Some note holds these words. */
void note_expect(const char *text, const char *words);

#endif
