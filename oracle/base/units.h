/* The units of claims and of figures. */
#ifndef ORACLE_BASE_UNITS_H
#define ORACLE_BASE_UNITS_H

#include <stdbool.h>

/* Such as "um", "deg/s^2" or "%". A pure number's is "" or "1". */
bool unit_is_known(const char *text);

/* What a value is multiplied by to go from one unit to the other; NaN if they measure different
 * things. */
double unit_factor(const char *from, const char *to);

#endif
