/* The quaternion spline segment by segment: its fit, its speed and its knots. */
#include "oracle/checks/reference/quaternion/measure.h"

enum {
    INTERVALS = 16,  /* the squared speed of a flat quintic has degree 8 */
    PLOT_POINTS = 4, /* of libsinebar's speed, in each interval */
    CLIMB_STEPS = 40 /* each leaves two thirds */
};

typedef struct {
    shape_errors *found;
    const rotation_fits *fits;
    const trial *on;
    size_t segment;
    sb_segment size; /* the reference's */
    double v;        /* at the segment's start */
} segment_context;

/* A place is slow to find, so only a new worst gets one. */
static void worst_note(extreme *worst, double value, const segment_context *at, double fraction)
{
    if (extreme_raise(worst, value, NOWHERE, 0)) {
        worst->at = trial_place(at->on, (sb_site){at->segment, fraction});
    }
}

/* These lie at a fraction of v, which does not give a tick. */
static place segment_place(const segment_context *at)
{
    return trial_place_of_tick(at->on, PLACE_UNKNOWN, at->segment);
}

/* The length of u over which a derivative at a knot governs the curve: the segment's, or less
 * where V is steep at an end. It turns the error of a derivative into an angle. */
static double segment_span(sb_segment size)
{
    const double steepness =
        size.angle > 0 ? fmax(size.rate_start, size.rate_end) * size.length / size.angle : 0;
    return size.length / fmax(1, steepness);
}

/* span^k/k!, for k up to 2. */
static double term_of(int k, double span)
{
    return pow(span, k) / (k < 2 ? 1 : 2);
}

static void size_compare(const segment_context *at)
{
    const sb_segment given = sb_rotation_segment(at->fits->library, at->segment);
    const double rates = larger(fabs(given.rate_start - at->size.rate_start),
                                fabs(given.rate_end - at->size.rate_end));
    worst_note(&at->found->angle, 2 * fabs(given.angle - at->size.angle), at, 0);
    worst_note(&at->found->rate, 2 * rates * segment_span(at->size), at, 0);
}

static double speed_excess(const segment_context *at, double fraction)
{
    const sb_site site = {at->segment, fraction};
    return quaternion_length(sb_rotation_tangent(at->fits->library, site)) - 1;
}

static void speed_refine(const segment_context *at, double low, double high)
{
    for (int i = 0; i < CLIMB_STEPS; i++) {
        const double third = (high - low) / 3;
        const bool rises =
            fabs(speed_excess(at, low + third)) < fabs(speed_excess(at, high - third));
        low += rises ? third : 0;
        high -= rises ? 0 : third;
    }
    if (extreme_raise(&at->found->speed, fabs(speed_excess(at, low)), segment_place(at), 0)) {
        at->found->exact_speed =
            fabs(ref_rotation_speed(at->fits->exact, (sb_site){at->segment, low}));
    }
}

static void speed_compare(const segment_context *at)
{
    const double step = 1.0 / (INTERVALS * PLOT_POINTS);
    double highest = -1;
    double top = 0;
    for (int i = 0; i <= INTERVALS * PLOT_POINTS; i++) {
        const double v = at->v + i * step * at->size.angle;
        const double given = speed_excess(at, i * step);
        series_add(&at->found->speeds[SIDE_PORT], v, given);
        top = fabs(given) > highest ? i * step : top;
        highest = larger(highest, fabs(given));
        if (i % PLOT_POINTS == 0) {
            const double exact =
                ref_rotation_speed(at->fits->exact, (sb_site){at->segment, i * step});
            series_add(&at->found->speeds[SIDE_REFERENCE], v, exact);
            extreme_raise(&at->found->speed_gap, 2 * fabs(given - exact) * at->size.angle,
                          segment_place(at), 0);
        }
    }
    if (!(2 * highest < at->found->speed.value)) {
        speed_refine(at, fmax(top - step, 0), fmin(top + step, 1));
    }
}

static void exact_state(ref_quaternion *orders, int order, const ref_rotation *rotation,
                        const segment_context *at, double fraction)
{
    REF_REAL(u, at->on->motion->bits);
    mpfr_mul_d(u, at->on->motion->curves[at->segment].length, fraction, RN);
    ref_rotation_state(orders, order, rotation, at->segment, u);
}

static void end_compare(const segment_context *at, double fraction)
{
    typedef ref_quaternion state[SMOOTH_ORDERS];
    REF_LOCAL(state, exact, at->on->motion->bits);
    sb_quaternion given[SB_ORDERS];
    exact_state(exact, SMOOTH_ORDERS - 1, at->fits->exact, at, fraction);
    sb_rotation_state(given, at->fits->library, (sb_site){at->segment, fraction});
    for (int k = 0; k < SMOOTH_ORDERS; k++) {
        const double error =
            rotation_error(given[k], &exact[k]) * term_of(k, segment_span(at->size));
        worst_note(&at->found->derivative, error, at, fraction);
    }
}

/* At the segment's start. Between runs only the value is continuous. */
static void jumps_measure(const segment_context *at)
{
    const ref_segment *here = &at->on->motion->segments[at->segment];
    const double span = fmin(segment_span(at->size),
                             segment_span(ref_rotation_segment(at->fits->exact, at->segment - 1)));
    sb_quaternion before[SB_ORDERS];
    sb_quaternion after[SB_ORDERS];
    sb_rotation_state(before, at->fits->library, (sb_site){at->segment - 1, 1});
    sb_rotation_state(after, at->fits->library, (sb_site){at->segment, 0});
    for (int k = 0; k < (here[-1].run == here->run ? SMOOTH_ORDERS : 1); k++) {
        const double jump = 2 * quaternion_distance(before[k], after[k]) * term_of(k, span);
        worst_note(&at->found->jumps[k], jump, at, 0);
    }
}

static void own_measure(const segment_context *at)
{
    const mpfr_prec_t bits = at->on->motion->bits + REFERENCE_EXTRA_BITS;
    REF_LOCAL(ref_quaternion, exact, bits);
    REF_LOCAL(ref_quaternion, finer, bits);
    exact_state(&exact, 0, at->fits->exact, at, 1.0 / 3);
    exact_state(&finer, 0, at->fits->finer, at, 1.0 / 3);
    for (int i = 0; i < REF_COMPONENTS; i++) {
        mpfr_sub(exact.c[i], exact.c[i], finer.c[i], RN);
    }
    worst_note(&at->found->own, rotation_error((sb_quaternion){0, 0, 0, 0}, &exact), at, 1.0 / 3);
}

void rotation_shape_measure(shape_errors *found, const rotation_fits *fits, const trial *on)
{
    for (size_t i = 0; i < on->motion->segment_count; i++) {
        found->speeds[SIDE_PORT].width += ref_rotation_segment(fits->exact, i).angle;
    }
    found->speeds[SIDE_REFERENCE].width = found->speeds[SIDE_PORT].width;
    segment_context at = {.found = found, .fits = fits, .on = on};
    for (; at.segment < on->motion->segment_count; at.segment++) {
        at.size = ref_rotation_segment(fits->exact, at.segment);
        size_compare(&at);
        end_compare(&at, 0);
        end_compare(&at, 1);
        own_measure(&at);
        if (at.size.angle > 0) {
            speed_compare(&at);
        }
        if (at.segment > 0) {
            jumps_measure(&at);
        }
        at.v += at.size.angle;
    }
}
