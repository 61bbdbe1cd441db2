/* The reference's ticks in double-double, from the MPFR fit: hundreds of times faster, and good to
 * REF_FAST_ERROR. Where that cannot be assured, the values come from MPFR itself. It only screens
 * the ticks: docs/checks.md says how every decision remains that of MPFR. */
#ifndef REF_FAST_FAST_H
#define REF_FAST_FAST_H

#include "ref/motion.h"

/* Compile a static function a second time for processors with FMA, and choose at run time. Both
 * give the same bits. */
#if defined(__x86_64__) && defined(__GLIBC__)
#define REF_CLONED __attribute__((target_clones("fma", "default")))
#else
#define REF_CLONED
#endif

/* What such a function calls must be compiled into it. */
#define REF_INLINE static inline __attribute__((always_inline))

/* As a share of a value, or of 1 if that is more. The expansions aim a hundred times lower. */
#define REF_FAST_ERROR 1e-20

enum {
    REF_FAST_LEAST_BITS = 100 /* with fewer, MPFR's own rounding could pass that */
};

/* The joints come first. */
typedef enum {
    REF_TIP = SB_JOINTS,
    REF_AXIS = REF_TIP + REF_DIMENSIONS,
    REF_U = REF_AXIS + REF_DIMENSIONS,
    REF_INNER_SINE,
    REF_INNER_COSINE,
    REF_OUTER_SINE,
    REF_OUTER_COSINE,
    REF_CHANNELS
} ref_channel;

/* A value is hi + lo. */
typedef struct {
    double hi[REF_CHANNELS], lo[REF_CHANNELS];
    sb_vec3
        axis_residual; /* where these joints put the axis, less the axis: 0 unless one is held */
    size_t segment;
} ref_fast_tick;

/* Threads may share it. The motion outlives it. Release it with free. */
typedef struct ref_fast ref_fast;
ref_fast *ref_fast_alloc(const ref_motion *motion);

/* Consecutive ticks, for one thread. The values depend on the range, in their last bits. */
typedef struct ref_fast_cursor ref_fast_cursor;
ref_fast_cursor *ref_fast_cursor_alloc(const ref_fast *fast, int64_t first, int64_t last);
void ref_fast_next(ref_fast_tick *tick, ref_fast_cursor *cursor);

/* The largest error of a tick's channels against MPFR, on the scale of REF_FAST_ERROR. */
double ref_fast_audit(const ref_fast_tick *values, const ref_motion *motion, int64_t tick);

/* ref_motion_state to order 2 and ref_motion_orientation_speed, to a few ulps of a double. Each is
 * false where it must be left to MPFR. */
bool ref_fast_state(sb_state *state, const ref_fast *fast, sb_site site, int order);
bool ref_fast_orientation_speed(double *excess, const ref_fast *fast, sb_site site);

/* Where joints of ordinary size put the tool, less a tick's pose. */
sb_pose ref_fast_miss(const ref_fast *fast, const sb_joints *joints, const ref_fast_tick *exact);

/* ref_machine_inverse_near likewise, after making the axis a unit vector. */
bool ref_fast_inverse(sb_joints *joints, const ref_fast *fast, const sb_pose *pose,
                      const sb_joints *near);

#endif
