/* A slice is a stretch of consecutive ticks that one thread compares with the reference. Slices
 * are measured independently and merged in order, so the result does not depend on the threads. */
#ifndef ORACLE_CHECKS_REFERENCE_SLICE_H
#define ORACLE_CHECKS_REFERENCE_SLICE_H

#include "oracle/checks/reference/columns.h"

enum {
    SLICE_BATCH = 256,          /* ticks that are measured together, within the processor's cache */
    SIGNALS = SPEED_ANGULAR + 1 /* the speeds that have a spectrum */
};

/* For the plots: the least and the greatest of each measure among some ticks. */
typedef struct {
    double first_time, last_time;
    measures low, high;
    bool rises[MEASURES];
} slice_range;

typedef struct {
    int64_t first;
    size_t count;
    const sb_command *port; /* from the first, with TICK_HISTORY others before it */
    size_t group;           /* ticks in a range; it divides SLICE_BATCH */

    column_tally tally;
    slice_range *ranges;
    size_t range_count;
    double *signals[SIGNALS][SIDES]; /* of the steady steps */
    size_t signal_count;
    extreme expansion_error;
    struct slice_scratch *scratch;
} slice;

void slice_init(slice *part, size_t most_ticks, size_t group);
void slice_clear(slice *part);

/* Reads the columns, and changes nothing but the slice. */
void slice_measure(slice *part, const column *columns, const trial *on);

/* Add it to the columns. */
void slice_merge(column *columns, const slice *part);

#endif
