/* The largest inputs that the readers accept. docs/input.md states the same limits. */
#ifndef ORACLE_BASE_LIMITS_H
#define ORACLE_BASE_LIMITS_H

enum {
    LIMIT_LINE_BYTES = 65536,  /* as UTF-8, without the line end */
    LIMIT_LINES = 100000000,   /* stops an endless stream of blank lines */
    LIMIT_LOCATIONS = 2000000, /* a check of so many takes 16 GB */
    LIMIT_TITLE_LINES = 1000,  /* titles and comments above a table */
    LIMIT_DIGITS = 800         /* significant digits; the exact value of a double has up to 767 */
};

#define LIMIT_COORDINATE 1e9 /* mm */
#define LIMIT_FEED 1e9       /* mm/min */

/* For the largest component of an axis. Its square, and sums of such, stay normal doubles. */
#define LIMIT_AXIS_LEAST 1e-101
#define LIMIT_AXIS_MOST 1e101

#endif
