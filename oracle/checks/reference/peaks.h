/* The second half of a survey. It keeps the highest local maxima among a quantity's samples, and
 * refines each by a golden-section search between its neighbours. */
#ifndef ORACLE_CHECKS_REFERENCE_PEAKS_H
#define ORACLE_CHECKS_REFERENCE_PEAKS_H

#include "oracle/checks/reference/survey.h"

enum {
    PEAKS_KEPT = 24
};

typedef struct {
    survey_maximum top;
    double low, high; /* the fractions on either side */
    double estimate;  /* of its height, from the parabola through three samples */
} peak;

typedef struct {
    peak peaks[PEAKS_KEPT]; /* the highest estimate first */
    size_t count;
} peak_list;

void peaks_collect(peak_list *list, const survey_point *points, size_t count, side who,
                   int quantity);
survey_maximum peaks_refine(peak_list *list, const survey *plan, const trial *on, side who,
                            int quantity);

#endif
