/* One patch: interpolate the channels, and check the result against the literal curve. */
#include <float.h>

#include "impl/fit/table.h"
#include "impl/servo/vec.h"

/* A two-hundredth of the tolerances for double, and a twentieth of the ripple that they allow. */
static const double LENGTH_MISS = 5e-12;
static const double ANGLE_MISS = 5e-14;

/* Interpolation spreads the samples' own rounding by up to 2.5 times, and the check adds its own. A
 * rotary joint of many turns is rounded once, and a length or a sum of angles several times. */
static const double JOINT_ROUNDING = 3 * DBL_EPSILON;
static const double SUM_ROUNDING = 8 * DBL_EPSILON;

/* Ten times the rounding of the outer joint where it is worst, at SINGULAR_WIDTH. */
static const double JOINT_MISS = 1e-2;

/* Chebyshev's points -cos(k pi/11). Their last digits do not matter. */
static const double NODES[PATCH_TERMS] = {-1,     -0.9595, -0.8413, -0.6549, -0.4154, -0.1423,
                                          0.1423, 0.4154,  0.6549,  0.8413,  0.9595,  1};

/* Between nodes, where the error peaks: in the middle, or toward an end that is near a pole. */
static const double PROBES[] = {0, -0.9096, 0.9096};

/* Values at nodes, and then coefficients. */
typedef struct {
    int count;
    double x[PATCH_TERMS];
    channel_values terms[PATCH_TERMS];
} interpolant;

/* Newton's divided differences. A constant channel gives exact zeros, and so holds exactly. */
static void interpolant_divide(interpolant *curve)
{
    for (int order = 1; order < curve->count; order++) {
        for (int i = curve->count - 1; i >= order; i--) {
            const double per_width = 1 / (curve->x[i] - curve->x[i - order]);
            const channel_values before = curve->terms[i - 1];
#pragma GCC unroll 10
            for (int c = 0; c < CHANNELS; c++) {
                curve->terms[i].at[c] = (curve->terms[i].at[c] - before.at[c]) * per_width;
            }
        }
    }
}

/* From Newton's form to powers of x. The first value joins last, so that it rounds only once. */
static void interpolant_expand(interpolant *curve)
{
    for (int node = curve->count - 2; node >= 0; node--) {
        const double x = curve->x[node];
        for (int i = node; i + 1 < curve->count; i++) {
            const channel_values after = curve->terms[i + 1];
#pragma GCC unroll 10
            for (int c = 0; c < CHANNELS; c++) {
                curve->terms[i].at[c] -= x * after.at[c];
            }
        }
    }
}

static channel_values interpolant_at(const interpolant *curve, double x)
{
    channel_values sum = {{0}};
    for (int k = curve->count - 1; k >= 0; k--) {
#pragma GCC unroll 10
        for (int c = 0; c < CHANNELS; c++) {
            sum.at[c] = sum.at[c] * x + curve->terms[k].at[c];
        }
    }
    return sum;
}

/* A bound on how far a channel is from its constant term, at every x. */
static double interpolant_swing(const interpolant *curve, channel which)
{
    double swing = 0;
    for (int k = 1; k < curve->count; k++) {
        swing += fabs(curve->terms[k].at[which]);
    }
    return swing;
}

static sb_vec3 channels_vector(const channel_values *values, channel first)
{
    return (sb_vec3){values->at[first], values->at[first + 1], values->at[first + 2]};
}

/* The axis that two angles give, in the machine's frame. */
static sb_vec3 angles_axis(const machine_model *model, double inner, double outer)
{
    const sb_vec3 tilt = {model->tilt_sin, 0, model->tilt_cos};
    const sb_vec3 r = vec_add(vec_scale(model->spindle_height, tilt),
                              vec_mix(cos(inner), model->inner_cos, sin(inner), model->inner_sin));
    return (sb_vec3){r.x * cos(outer) - r.y * sin(outer), r.x * sin(outer) + r.y * cos(outer), r.z};
}

static double angles_miss(const double *want)
{
    return ANGLE_MISS + JOINT_ROUNDING * (fabs(want[CHANNEL_INNER]) + fabs(want[CHANNEL_OUTER]));
}

/* By backward error: near the singular axis, and at the edge of the machine's reach, the angles
 * themselves are mostly rounding. The axis never moves by more than the two angles together. A
 * run in joints has no such rounding, and its angles count as they are. */
static bool angles_agree(const tick_stretch *stretch, const double *got, const double *want)
{
    const machine_model *model = &stretch->motion->model;
    const double outer_miss = got[CHANNEL_OUTER] - want[CHANNEL_OUTER];
    const double miss = fabs(got[CHANNEL_INNER] - want[CHANNEL_INNER]) + fabs(outer_miss);
    const double limit = angles_miss(want);
    return miss <= limit ||
           (miss <= JOINT_MISS && !stretch->segment->in_joints &&
            vec_norm(vec_sub(angles_axis(model, got[CHANNEL_INNER], outer_miss),
                             angles_axis(model, want[CHANNEL_INNER], 0))) <= limit);
}

static bool sums_agree(double got, double want, double miss)
{
    return fabs(got - want) <= miss + SUM_ROUNDING * fabs(want);
}

static bool channels_agree(const tick_stretch *stretch, const channel_values *got,
                           const channel_values *want)
{
    const sb_vec3 tip = channels_vector(want, CHANNEL_TIP);
    const sb_vec3 axis = channels_vector(want, CHANNEL_AXIS);
    const double size = vec_norm(tip) + stretch->segment->size.length;
    const double axis_miss = stretch->segment->in_joints ? angles_miss(want->at) : ANGLE_MISS;
    return sums_agree(got->at[CHANNEL_U], want->at[CHANNEL_U], LENGTH_MISS) &&
           sums_agree(got->at[CHANNEL_V], want->at[CHANNEL_V], ANGLE_MISS) &&
           vec_norm(vec_sub(channels_vector(got, CHANNEL_TIP), tip)) <=
               LENGTH_MISS + SUM_ROUNDING * size &&
           vec_norm(vec_sub(channels_vector(got, CHANNEL_AXIS), axis)) <= axis_miss &&
           angles_agree(stretch, got->at, want->at);
}

/* Turn the values at the nodes into coefficients. False if a rotary joint may swing too far. */
static bool interpolant_solve(interpolant *curve)
{
    interpolant_divide(curve);
    interpolant_expand(curve);
    return interpolant_swing(curve, CHANNEL_INNER) <= PATCH_SWING &&
           interpolant_swing(curve, CHANNEL_OUTER) <= PATCH_SWING;
}

/* Through Chebyshev's points of the periods that follow a start, checked between them. */
static bool interpolant_of_curve(interpolant *curve, const tick_stretch *stretch, double start,
                                 double periods)
{
    double times[PATCH_TERMS];
    curve->count = PATCH_TERMS;
    for (int i = 0; i < PATCH_TERMS; i++) {
        curve->x[i] = NODES[i];
        times[i] = start + (NODES[i] + 1) * (periods / 2);
    }
    stretch_samples(curve->terms, stretch, times);
    bool holds = interpolant_solve(curve);
    for (size_t i = 0; holds && i < sizeof PROBES / sizeof *PROBES; i++) {
        const channel_values got = interpolant_at(curve, PROBES[i]);
        const channel_values want =
            stretch_sample(stretch, start + (PROBES[i] + 1) * (periods / 2));
        holds = channels_agree(stretch, &got, &want);
    }
    return holds;
}

/* Through a few ticks themselves, and checked at each. The curve between them may be anything. */
static bool interpolant_of_ticks(interpolant *curve, const tick_stretch *stretch, double start,
                                 int count, double scale)
{
    channel_values wanted[PATCH_TERMS];
    curve->count = count;
    for (int i = 0; i < count; i++) {
        curve->x[i] = fma(i, scale, -1);
        curve->terms[i] = wanted[i] = stretch_sample(stretch, start + i);
    }
    bool holds = interpolant_solve(curve);
    for (int i = 0; holds && i < count; i++) {
        const channel_values got = interpolant_at(curve, curve->x[i]);
        holds = channels_agree(stretch, &got, &wanted[i]);
    }
    return holds || count == 1;
}

static void patch_fill(motion_patch *patch, const interpolant *curve)
{
    for (int k = 0; k < PATCH_TERMS; k++) {
        for (int c = 0; c < CHANNELS; c++) {
            patch->rows[k / 2][k % 2 * CHANNELS + c] = k < curve->count ? curve->terms[k].at[c] : 0;
        }
    }
    const double *middle = patch->rows[0];
    patch->inner = (patch_turn){sin(middle[CHANNEL_INNER]), cos(middle[CHANNEL_INNER])};
    patch->outer = (patch_turn){sin(middle[CHANNEL_OUTER]), cos(middle[CHANNEL_OUTER])};
}

bool patch_fit(motion_patch *patch, const tick_stretch *stretch, int64_t first, int64_t last)
{
    const double start = (double)(first - stretch->first_tick);
    const int64_t periods = last - first;
    const double scale = periods > 0 ? 2 / (double)periods : 0;
    interpolant curve;
    if (!(periods < PATCH_TERMS / 2
              ? interpolant_of_ticks(&curve, stretch, start, (int)periods + 1, scale)
              : interpolant_of_curve(&curve, stretch, start, (double)periods))) {
        return false;
    }
    patch->first_tick = first;
    patch->last_tick = last;
    patch->scale = scale;
    patch_fill(patch, &curve);
    return true;
}
