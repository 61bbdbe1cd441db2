/* Every tick of the port beside the reference's, in fixed memory. */
#ifndef ORACLE_CHECKS_REFERENCE_TICKS_H
#define ORACLE_CHECKS_REFERENCE_TICKS_H

#include "oracle/checks/reference/slice.h"
#include "oracle/results/spectrum.h"
#include "oracle/timing/stopwatch.h"

/* Poses for a port's kinematics, each with the joints to be near; and then its answers. */
typedef struct {
    sb_command *commands;
    size_t count;
} probe_list;

/* It starts zeroed, and then the checks say which columns they want. */
typedef struct {
    int64_t first; /* that is measured: 0, but in a shard */
    int64_t count; /* of the port's ticks, up to one more than the most */
    column columns[MEASURES];
    spectrum spectra[SIGNALS][SIDES];
    spectrum_head heads[SIGNALS][SIDES];
    tick_times times;
    extreme expansion_error;
    probe_list answers; /* to the probes of the check that is finishing */
} tick_results;

/* The fewest and most ticks that a correct port may give. They differ if the path's end falls on a
 * tick to within the tolerance. */
int64_t ticks_fewest(const trial *on);
int64_t ticks_most(const trial *on);

/* The ticks of the trial's shard: from `first` to before `end`. */
typedef struct {
    int64_t first, end;
} tick_share;

tick_share ticks_share(const trial *on);

/* Runs the port from tick 0, and measures and times the trial's share. */
void ticks_stream(tick_results *found, const trial *on);

/* It may be NULL. */
void ticks_free(tick_results *found);

#endif
