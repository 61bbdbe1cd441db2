/* The reference interpolator: a job fitted and sampled in MPFR. Threads may share a motion. */
#ifndef REF_MOTION_H
#define REF_MOTION_H

#include "ref/machine.h"
#include "ref/sphere.h"

typedef struct {
    mpfr_t length, angle, rate_start, rate_end;
    mpfr_t u;                  /* at its start, from the start of its run */
    mpfr_t v;                  /* at its start, from the start of the job */
    ref_vec tip[REF_QUINTIC];  /* coefficients of powers of u */
    ref_vec axis[REF_QUINTIC]; /* control points; in joints, (inner, outer, 0) in powers of v */
    ref_vec slope_start, slope_end; /* of the spherical cubic: a later fit's first guess */
} ref_curves;

/* From this fraction of a segment's v onward, the joints are the solution nearest these. */
typedef struct {
    mpfr_t fraction;
    ref_angles angles;
} ref_anchor;

enum {
    REF_ORDINARY_ANCHORS = 3 /* a segment has more only if it nears the singular axis or is long */
};

typedef struct {
    size_t run;
    bool rests_at_start, rests_at_end; /* its neighbour there holds the axis still */
    bool in_joints;                    /* its run has angles, so it needs no anchors */
    bool crosses;                      /* its axis moves, and touches the singular axis */
    bool clear;                        /* far from the singular axis: one anchor, of 53 bits */
    bool fell_back;                    /* Newton's method failed on a spline that starts here */
    ref_anchor *anchors;
    size_t anchor_count;
    size_t first_piece, piece_count;
} ref_segment;

/* A piece of the feed spline: F = g0 + g1 x + g2 x^2 over a length. */
typedef struct {
    mpfr_t u; /* at its start, from the start of its segment */
    mpfr_t length, g[3];
    mpfr_t time, duration; /* without the ramps, from the start of its run */
} ref_parabola;

enum {
    REF_RAMP_CORNERS = 3
};

typedef struct {
    mpfr_t corners[REF_RAMP_CORNERS]; /* 0, a and b: the times at which the jerk changes */
    mpfr_t duration, lag, scale;      /* a + b, half of that, and 6 a b */
} ref_ramp;

typedef struct {
    mpfr_t u; /* at its start, from the start of the job */
    mpfr_t length;
    ref_ramp start, stop;
    mpfr_t spline_duration, duration; /* without the ramps, and with them */
} ref_pace;

typedef struct {
    size_t first_segment, segment_count;
    size_t first_piece, piece_count;
    bool pivots;
    int64_t first_tick, last_tick; /* the first is also the last of the run before */
} ref_run;

typedef struct {
    mpfr_prec_t bits;
    int64_t period_ns;
    ref_machine machine;
    size_t segment_count, run_count, piece_count;
    ref_segment *segments;
    ref_curves *curves; /* one for each segment */
    ref_run *runs;
    ref_pace *paces; /* one for each run */
    ref_parabola *parabolas;
    sb_site *piece_sites; /* where each of them starts */
} ref_motion;

typedef void ref_task(void *context, size_t index);

typedef struct {
    mpfr_prec_t bits;
    const ref_motion *guess;        /* a fit of the same job to start from, or NULL */
    const sb_angles *const *angles; /* as for sb_motion_fit_angles */

    /* Either may be NULL. `spread` runs a task for each index, in any order and on any threads;
     * `tell` hears what share of the fit is done. */
    void (*spread)(void *caller, size_t count, ref_task *task, void *context);
    void (*tell)(void *caller, double share);
    void *caller;

    bool plain; /* only the rounds from the chords and the full walk: the same result, much later */
} ref_options;

/* The job is one that sb_motion_fit accepts. On failure *motion is NULL. */
sb_outcome ref_motion_fit(ref_motion **motion, const sb_job *job, const ref_options *options);
void ref_motion_free(ref_motion *motion);

int64_t ref_motion_ticks(const ref_motion *motion);
sb_segment ref_motion_segment(const ref_motion *motion, size_t segment);

/* The state at a tick, with derivatives in time. Past the last tick it is the last. */
sb_site ref_motion_tick(ref_state *state, const ref_motion *motion, int64_t tick);

/* The state at the site's fraction of u's range. */
void ref_motion_state(ref_state *state, const ref_motion *motion, sb_site site);

/* The first run that has not ended before the tick, or the last. */
size_t ref_motion_run(const ref_motion *motion, int64_t tick);

/* The piece of the feed spline that holds a site. */
size_t ref_motion_piece(const ref_motion *motion, sb_site site);

/* When the tool passes a site, in periods from the start of the job. */
double ref_motion_periods(const ref_motion *motion, sb_site site);

/* |dP/du| - 1 and |dQ/dv| - 1, each at the site's fraction of its own parameter's range. */
double ref_motion_position_speed(const ref_motion *motion, sb_site site);
double ref_motion_orientation_speed(const ref_motion *motion, sb_site site);

/* The site's fraction of v's range, as a fraction of u's. */
sb_site ref_motion_site_of_angle(const ref_motion *motion, sb_site site);

#endif
