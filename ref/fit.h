/* The stages of the reference's fit. */
#ifndef REF_FIT_H
#define REF_FIT_H

#include "ref/motion.h"

#ifdef REF_FOUR
typedef struct {
    sb_quaternion axis;
} ref_location;
#else
typedef sb_pose ref_location;
#endif

/* Segments that are fitted together, through count + 1 cutter locations. */
typedef struct {
    ref_motion *motion;
    const ref_options *options;
    const ref_location *locations;
    size_t first, count;
} ref_stretch;

/* The curves of all runs. A failure is that of the first run that fails. */
sb_outcome ref_runs_fit(ref_motion *motion, const sb_job *job, const ref_options *options);

sb_outcome ref_position_fit(const ref_stretch *stretch);
sb_outcome ref_orientation_fit(const ref_stretch *stretch);
sb_outcome ref_angles_fit(const ref_stretch *stretch); /* each axis is (inner, outer, 0) */
sb_outcome ref_rates_fit(const ref_stretch *stretch);
sb_outcome ref_anchors_fit(ref_motion *motion, const ref_options *options);
sb_outcome ref_ticks_fit(ref_motion *motion, const sb_job *job);

/* The feed spline of each run. The motion has room for the pieces. */
void ref_feed_fit(ref_motion *motion, const sb_job *job, const ref_options *options);

/* Along one piece: the time to a distance, and the distance after a time. */
void ref_parabola_time(mpfr_ptr t, const ref_parabola *piece, mpfr_srcptr x);
void ref_parabola_travel(mpfr_ptr x, const ref_parabola *piece, mpfr_srcptr t);

/* Give a distance its derivatives in time, from those of the spline's clock. */
void ref_parabola_follow(ref_jet *x, const ref_parabola *piece, const ref_jet *clock);

/* The spline's clock at a time from rest, and the inverse. */
void ref_ramp_set(ref_ramp *ramp, const sb_ramp *given);
void ref_ramp_clock(ref_jet *clock, const ref_ramp *ramp, const ref_jet *t);
void ref_ramp_time(mpfr_ptr t, const ref_ramp *ramp, mpfr_srcptr clock);

/* u from the start of its segment, as a jet in time. The first also gives that segment. */
size_t ref_tick_distance(ref_jet *u, const ref_motion *motion, int64_t tick);
void ref_site_distance(ref_jet *u, const ref_motion *motion, sb_site site);

/* V as a fraction of a segment's angle, from u as a fraction of its length. */
void ref_synchronise(ref_jet *r, const ref_motion *motion, size_t segment, const ref_jet *x);

/* Run a task for each index below count, on the caller's threads if it has any. */
void ref_spread(const ref_options *options, size_t count, ref_task *task, void *context);

/* Run a task for each segment of a stretch, or for each knot, counted from 0. */
void ref_stretch_each(const ref_stretch *stretch, ref_task *task, void *context);
void ref_stretch_each_knot(const ref_stretch *stretch, ref_task *task, void *context);

/* Tell the caller that a stretch is solved down to 2^magnitude. */
void ref_stretch_tell(const ref_stretch *stretch, long magnitude);

/* ---- The knots of a C2 cubic, in space or on the sphere ---- */

typedef struct {
    ref_vec point;
    mpfr_t step, moved;    /* the parameter length of the next segment, and its last change */
    ref_vec slope;         /* the cubic's first derivative */
    ref_vec before, after; /* its second, on each side */
    ref_vec tangent, curvature;
    ref_vec x;       /* the right-hand side of the knot's equation, and then its solution */
    mpfr_t diagonal; /* of that equation, after elimination */
} ref_knot;

/* Solve l_i x_{i-1} + 2 (l_{i-1} + l_i) x_i + l_{i-1} x_{i+1} = r_i, given x at both ends. */
void ref_knots_solve(ref_knot *knots, size_t count);

/* Unit tangent and curvature vector, from the cubic's derivatives: at one knot, and at each. */
void ref_knot_frame(ref_knot *k, const ref_vec *m, const ref_vec *b);
void ref_knots_frame(ref_knot *knots, const ref_stretch *stretch);

enum {
    /* Within a round on the sphere, the cubic and each angle are solved until a step is below
     * 2^this. Near the solution that is one step a round, and the rounds finish the work. */
    REF_INNER_MAGNITUDE = -13,
    REF_INNER_STEPS = 30,
    REF_MOST_ANGLE = 7 /* rad: a segment beyond a full turn has diverged */
};

/* ---- A spline, in space or on the sphere (docs/reference-fit.md) ---- */

typedef struct rough_spline rough_spline;

typedef struct {
    void (*point_take)(ref_vec *point, const ref_location *location);

    /* For Newton's method. */
    ref_task *differentiate;                         /* of the knots: b at a segment's two ends */
    void (*end_correction)(ref_knot *end, long way); /* x: zero if the end's slope is right */
    void (*speed)(mpfr_ptr r, const ref_knot *k);    /* in the middle, times the step */
    void (*guess_take)(ref_knot *knots, const ref_stretch *stretch); /* its steps and slopes */
    const rough_spline *rough;

    sb_outcome (*settle)(ref_knot *knots, const ref_stretch *stretch); /* where that fails */
    void (*store)(ref_curves *curves, const ref_knot *k);
} ref_spline;

sb_outcome ref_spline_fit(const ref_stretch *stretch, const ref_spline *spline);

/* From the knots' points to their steps, slopes and frames. False leaves those undefined. */
bool ref_newton_solve(ref_knot *knots, const ref_stretch *stretch, const ref_spline *spline);

/* ---- The end of an iteration. Changes are binary exponents, where -bits is rounding. ---- */

typedef struct {
    const ref_stretch *stretch;
    long change, least; /* the largest of this round, and the least such of any round */
    size_t segment;
    long rounds, idle_rounds;
} ref_iteration;

ref_iteration ref_iteration_start(const ref_stretch *stretch);
void ref_iteration_note(ref_iteration *iteration, long change, size_t index);
bool ref_iteration_continues(ref_iteration *iteration);
sb_outcome ref_iteration_outcome(const ref_iteration *iteration, sb_status failure);

#endif
