/* The worst case of a figure whose limit changes along the program. While every value keeps its
 * limit, that is the largest value. Otherwise it is the one that passes its limit by the largest
 * share. */
#ifndef ORACLE_CHECKS_MOTION_FINDING_H
#define ORACLE_CHECKS_MOTION_FINDING_H

#include "oracle/results/series.h"

/* One value against its limit. */
typedef struct {
    double value, limit; /* the limit may be infinite */
    double floor;        /* the most that rounding adds to the value */
    place at;
    double time;
    double programmed; /* for the sentence on a failure, where that needs one more number */
} reading;

/* It starts zeroed. */
typedef struct {
    bool seen, fails;
    bool coarse; /* some floor was above its limit */
    reading worst;
    reading told; /* the worst in the first line that fails, which the cause is told from */
    place began;
} finding;

/* True if the reading is now the one that is told. */
bool finding_add(finding *self, reading next);

/* Record the figure, if it was seen, over its curve unless that is NULL; and a check if it has a
 * limit. Rounding never fails, but where it is coarser than the limit it cannot pass either. The
 * check is given only if it fails, so that the caller can say why. */
check *finding_record(results *report, figure_id id, basis how, const finding *self,
                      const series *curve);

static inline extreme finding_extreme(const finding *self)
{
    return (extreme){self->seen, self->worst.value, self->worst.at, self->worst.time};
}

#endif
