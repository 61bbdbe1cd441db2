/* A column follows one measure over all ticks: its extremes, the ticks beyond its limits, its plot.
 *
 * Values are ranked by a key, which keeps 32 bits of the value plus a bias, and whether it is
 * beyond its limit. The worst case is the first tick with the highest key. A value from the
 * expansions whose key is in doubt is measured again by MPFR, so both ways find the same tick. */
#ifndef ORACLE_CHECKS_REFERENCE_COLUMNS_H
#define ORACLE_CHECKS_REFERENCE_COLUMNS_H

#include "oracle/checks/reference/measures.h"
#include "oracle/results/series.h"

typedef enum {
    END_MOST,
    END_LEAST,
    ENDS
} column_end;

/* One end of a column. For the least, limit and key are those of the value's opposite. */
typedef struct {
    bool watched;
    double limit; /* infinite for none */
    int64_t key, tick;
    sb_command port[TICK_HISTORY + 1]; /* up to that tick */
    int64_t beyond, first_beyond;      /* ticks beyond the limit */
    sb_command first_port[2];          /* the tick before the first of them, and that one */
} column_watch;

typedef struct {
    double bias; /* differences below 2^-32 of this, or of the value, do not count */
    column_watch ends[ENDS];
    bool plotted;

    /* The results. */
    extreme worst[ENDS]; /* by MPFR */
    series curve;
} column;

/* The limit may be infinite. */
void column_watch_most(column *values, double bias, double limit);
void column_watch_least(column *values, double bias, double limit);

/* Consecutive ticks, with the least and the greatest of each measure among them. */
typedef struct {
    const tick_record *records;
    const measures *values;
    size_t count;
    measures low, high;
} tick_group;

void group_bound(tick_group *group);

/* What one thread has seen of each column. */
typedef struct {
    column_watch ends[MEASURES][ENDS];

} column_tally;

void tally_start(column_tally *tally, const column *columns);
void tally_add(column_tally *tally, const column *columns, const trial *on,
               const tick_group *group);

/* In the order of their ticks. */
void watch_merge(column_watch *known, const column_watch *later);
void tally_merge(column *columns, const column_tally *tally);

/* Measure each worst case by MPFR. */
void columns_finish(column *columns, const trial *on);

#endif
