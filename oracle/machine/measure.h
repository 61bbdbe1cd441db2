/* Reads a number that may have a unit, such as "0.1 rad/s", "3000mm/min" or "400", and converts it.
 * The caller says what kind of quantity it expects. */
#ifndef ORACLE_MACHINE_MEASURE_H
#define ORACLE_MACHINE_MEASURE_H

#include "oracle/base/number.h"
#include "oracle/base/word.h"

typedef enum {
    MEASURE_LENGTH, /* read as mm */
    MEASURE_ANGLE,  /* read as degrees, and given in radians */
    MEASURE_FEED,   /* read as mm/min */
    MEASURE_TIME,   /* read as seconds */
    MEASURE_RATIO   /* takes no unit */
} measure_kind;

typedef struct {
    measure_kind kind;
    int order; /* of the derivative in time, by seconds unless it is a feed */
} dimension;

typedef struct {
    word number, unit; /* the unit may be empty */
} measure;

typedef enum {
    MEASURE_OK,
    MEASURE_BAD_NUMBER,
    MEASURE_BAD_UNIT
} measure_status;

/* The text is shorter than FIELD_SIZE. */
measure measure_split(word text);
measure_status measure_read(double *value, measure given, dimension wanted);

/* Some accepted units, for a message. */
const char *measure_examples(dimension wanted);

#endif
