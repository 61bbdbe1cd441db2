/* Every tick of the port beside the reference's, in fixed memory. */
#ifndef ORACLE_CHECKS_REFERENCE_TICKS_H
#define ORACLE_CHECKS_REFERENCE_TICKS_H

#include "oracle/checks/motion/rates.h"
#include "oracle/checks/reference/slice.h"
#include "oracle/results/spectrum.h"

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
    joint_rates joints; /* the port's own, from tick 0 even in a shard */
    extreme expansion_error;
    probe_list answers; /* to the probes of the check that is finishing */
} tick_results;

/* The ticks of the trial's shard: from `first` to before `end`. */
typedef struct {
    int64_t first, end;
} tick_share;

tick_share ticks_share(const trial *on);

/* The ticks that are checked are also those that are timed, so the timer fetches them. */
typedef struct {
    /* The next ticks, and what each took. Gives fewer if the port runs out. */
    size_t (*fetch)(void *self, sb_command *commands, int64_t *ns, size_t count);

    /* Time some of those again. One thread may do this while another fetches. */
    void (*repeat)(void *self, int64_t first, const int64_t *ns, size_t count);
    void *self;
} tick_timer;

/* Runs the port from tick 0, and measures and times the trial's share. */
void ticks_stream(tick_results *found, const trial *on, tick_timer timer);

/* It may be NULL. */
void ticks_free(tick_results *found);

#endif
