/* Decimal numbers: [sign] digits [mark digits] [e [sign] digits], and nothing else. The result is
 * the double nearest to the text, in any locale. */
#ifndef ORACLE_BASE_NUMBER_H
#define ORACLE_BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* The exact factor digits * 10^exponent: an inch in mm is {254, -1}. */
typedef struct {
    uint16_t digits;
    int exponent;
} number_scale;

#define NUMBER_UNSCALED ((number_scale){1, 0})

typedef enum {
    NUMBER_OK,
    NUMBER_MALFORMED,
    NUMBER_NOT_FINITE,
    NUMBER_TOO_LARGE,
    NUMBER_TOO_LONG
} number_status;

/* The whole of a text with the given decimal mark, times a scale, rounded once. A number too small
 * for a double is zero. On failure the value is left alone. */
number_status number_read(double *value, const char *text, char mark, number_scale scale);

/* The same with a decimal point and no scale. */
bool number_parse(double *value, const char *text);

/* What is wrong, to follow the quoted text: "is not a number". */
const char *number_fault(number_status status);

/* A whole number in a range, written in any way that number_parse takes. */
bool number_parse_whole(int64_t *value, const char *text, int64_t least, int64_t most);

#endif
