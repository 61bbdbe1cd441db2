/* From a tick to the pose, in float (docs/math.md). */
#include "oracle/controllers/single/target.h"

/* Below this chord a slerp differs from a straight line by under 2e-8: a third of an ulp. */
static const float STRAIGHT_CHORD = 4e-4F;

/* x(t) = 2 g0 S/(C - g1 S), from the span's first tick. */
static float span_travel(const single_span *span, int32_t tick)
{
    const float n = (float)(tick - span->first_tick);
    const float half = n * (span->clock[0] + n * (span->clock[1] + n * span->clock[2])) / 2;
    const float w = sqrtf(fabsf(span->discriminant)) * half;
    float s = half;
    float c = 1;
    if (w > 0) {
        s *= (span->discriminant > 0 ? sinhf(w) : sinf(w)) / w;
        c = span->discriminant > 0 ? coshf(w) : cosf(w);
    }
    return 2 * span->feed * s / (c - span->slope * s);
}

static float end_weight(bool rests, float slope, float from, float to)
{
    return from * (rests ? from * from : from + slope * to);
}

/* As a step from a, so that the weights' rounding is scaled down by a short chord. */
static fvec axis_slerp(fvec a, fvec b, float s)
{
    const fvec chord = fvec_step(b, -1, a);
    const float length = fvec_length(chord);
    if (length < STRAIGHT_CHORD) {
        return fvec_step(a, s, chord);
    }
    const float half = atan2f(length, fvec_length(fvec_step(a, 1, b)));
    const float bulge = 2 * sinf(s * half) * sinf((1 - s) * half) / cosf(half);
    return fvec_step(a, 1,
                     fvec_step(fvec_times(bulge, a), sinf(2 * s * half) / sinf(2 * half), chord));
}

static fvec axis_at(const single_curve *curve, float s)
{
    fvec points[SB_TERMS];
    for (int i = 0; i < SB_TERMS; i++) {
        points[i] = curve->axis[i];
    }
    for (int level = SB_TERMS - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
            points[i] = axis_slerp(points[i], points[i + 1], s);
        }
    }
    return points[0];
}

single_sample single_sample_at(const single_curve *curve, const single_span *span, int32_t tick)
{
    const float travel = span_travel(span, tick);
    single_sample at = {span->x + travel, 0, curve->tip[SB_TERMS - 1], curve->axis[0]};
    for (int k = SB_TERMS - 2; k >= 0; k--) {
        at.tip = fvec_step(curve->tip[k], at.x, at.tip);
    }
    if (!curve->holds) {
        const float left = fmaxf(span->x_left - travel, 0);
        const float behind = end_weight(curve->rests_at_start, curve->slope_start, at.x, left);
        const float ahead = end_weight(curve->rests_at_end, curve->slope_end, left, at.x);
        at.s = behind / (behind + ahead);
        at.axis = axis_at(curve, at.s);
    }
    return at;
}
