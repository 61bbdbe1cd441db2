/* Units by name, as exact factors to mm and mm/min. */
#ifndef ORACLE_BASE_UNIT_H
#define ORACLE_BASE_UNIT_H

#include "oracle/base/number.h"
#include "oracle/base/word.h"

typedef enum {
    QUANTITY_LENGTH,
    QUANTITY_FEED,
    QUANTITY_PURE
} quantity;

bool unit_find_length(number_scale *scale, word name);

/* A unit as people write it: "mm", "[in]", "in inches", "mm/min", "_mm_per_s", "IPM". */
bool unit_parse(number_scale *scale, const char *text, quantity kind);

bool unit_equals(number_scale a, number_scale b);

/* Some accepted names, for a message. */
const char *unit_examples(quantity kind);

#endif
