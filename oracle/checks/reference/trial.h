/* A port and the reference, both fitted to one job, and the questions that checks put to either. */
#ifndef ORACLE_CHECKS_REFERENCE_TRIAL_H
#define ORACLE_CHECKS_REFERENCE_TRIAL_H

#include "oracle/controllers/port.h"

#include "oracle/checks/reference/tolerance.h"
#include "oracle/results/series.h"
#include "oracle/spline/reference.h"
#include "ref/fast/fast.h"

/* Only the reference's side may be asked from several threads. */
typedef enum {
    SIDE_PORT,
    SIDE_REFERENCE,
    SIDES
} side;

typedef struct {
    const job *work;
    const ref_motion *motion;
    const ref_fast *fast; /* NULL for plain MPFR */
    const spline_ops *port;
    port_order order;
    port_log log;
    void *port_state;
    tolerance limits;
    double cut_height; /* mm up the tool, for the effective feed */
    bool all_rates;    /* measure the joints' differences even where they have no limit */
    shard_choice part; /* of the ticks */
    int jobs;
} trial;

/* For a case that has its job. The port is not yet open. The trial must not move afterwards. */
void trial_start(trial *on, const test_case *test, const ref_motion *motion);

/* Whether the port offers all of these. */
bool trial_offers(const trial *on, unsigned offers);

/* If the port gives no derivatives or segments, its side answers with the reference's. Those may
 * be reported, but never compared. */
bool trial_has_derivatives(const trial *on);

/* The fewest and most ticks that a correct port may give. They differ if the path's end falls on a
 * tick to within the tolerance. */
int64_t ticks_fewest(const trial *on);
int64_t ticks_most(const trial *on);

double trial_period(const trial *on);
double trial_duration(const trial *on);
double trial_time(const trial *on, sb_site site);

place trial_place(const trial *on, sb_site site);
place trial_tick_place(const trial *on, int64_t tick);
place trial_place_of_tick(const trial *on, int64_t tick, size_t segment);

sb_segment trial_segment(const trial *on, side who, size_t segment);

/* Derivatives beyond the given order may be left at zero. */
void trial_state(sb_state *state, const trial *on, side who, sb_site site, int order);
void trial_inverse(sb_state *state, const trial *on, side who, const sb_joints *near, int order);

/* The sine of the angle between a unit axis and the singular axis. */
double trial_clearance(const trial *on, sb_vec3 axis);

/* Where the joints put the tool, by the reference's forward kinematics, less where it should be. */
sb_pose trial_miss(const trial *on, const sb_joints *joints, const ref_state *wanted);

/* The machine's limit on a derivative of a joint, or infinity. A joint may run on its limit, so
 * this is a few thousand ulps above it. */
double trial_rate_limit(const trial *on, int joint, int order);

/* Say what to do about a rate that passes its limit. The check may be NULL. */
void trial_advise(check *judged, const trial *on);

/* The reference's curve, and the port's over it. */
void panel_sides(plot_panel *panel, results *report, const series *curves, curve_style style);

#endif
