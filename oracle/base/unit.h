/* The one table of units: each unit's spellings, what it measures, and its size. Programs, traces,
 * machine files, claims and options all look their units up here. Case never matters. */
#ifndef ORACLE_BASE_UNIT_H
#define ORACLE_BASE_UNIT_H

#include "oracle/base/number.h"
#include "oracle/base/word.h"

typedef enum {
    UNIT_PURE,
    UNIT_LENGTH,
    UNIT_ANGLE,
    UNIT_TIME,
    UNIT_COUNTS,
    UNIT_ULPS
} unit_kind;

/* A unit, perhaps over a power of time. For in/min^2 the numerator is 25.4, and the denominator
 * 3600. */
typedef struct {
    unit_kind kind;     /* of the numerator */
    int per_time;       /* the power of time in the denominator */
    double numerator;   /* in mm, radians or seconds */
    double denominator; /* in seconds to that power */
    number_scale exact; /* the numerator, if it is a length */
    long double size;   /* of the whole, in mm, degrees and seconds */
} unit_meaning;

/* ---- Where the text must be a unit: "um", "deg/s^2", "mm/s/s", "rpm", "%", or "" for none ---- */

bool unit_read(unit_meaning *found, word text);
bool unit_is_known(const char *text);

/* What a value is multiplied by to go from one unit to the other; NaN if they measure different
 * things. */
double unit_factor(const char *from, const char *to);

/* ---- Among other words, as in a column's name ----
 * These leave out small angles such as "mrad", and spellings that may mean something else there,
 * such as "min" and "Nm". */

/* In mm, radians or seconds; 0 if the word is not a unit of that kind. */
double unit_size(word name, unit_kind kind);

/* The exact factor to mm. On failure it is left alone. */
bool unit_find_length(number_scale *scale, word name);

typedef enum {
    QUANTITY_LENGTH,
    QUANTITY_FEED,
    QUANTITY_PURE
} quantity;

/* The exact factor to mm or mm/min of "[in]", "in inches", "mm/min", "_mm_per_s" or "IPM". */
bool unit_parse(number_scale *scale, const char *text, quantity kind);

bool unit_equals(number_scale a, number_scale b);

/* Some accepted names, for a message. */
const char *unit_examples(quantity kind);

#endif
