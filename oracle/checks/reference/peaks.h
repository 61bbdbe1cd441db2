/* The highest peaks that a survey's samples show, and the climb to the top of each. */
#ifndef ORACLE_CHECKS_REFERENCE_PEAKS_H
#define ORACLE_CHECKS_REFERENCE_PEAKS_H

#include "oracle/checks/reference/survey.h"

enum {
    PEAKS_KEPT = 24
};

typedef struct {
    summit top;
    double low, high; /* the fractions on either side */
    double estimate;  /* of its height, from the parabola through three samples */
} peak;

typedef struct {
    peak peaks[PEAKS_KEPT]; /* the highest estimate first */
    size_t count;
} peak_list;

void peaks_collect(peak_list *list, const station *stations, size_t count, side who, int quantity);
summit peaks_climb(peak_list *list, const survey *plan, const trial *on, side who, int quantity);

#endif
