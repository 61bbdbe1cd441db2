/* The splines' equations in double. They give Newton's method its start and its Jacobian, and have
 * no say in what is accepted (docs/reference-fit.md). Each function is the likeness of an MPFR one
 * in ref/position.c, ref/orientation.c or ref/knots.c. */
#ifndef REF_ROUGH_ROUGH_H
#define REF_ROUGH_ROUGH_H

#include "ref/fit.h"
#include "ref/number/band.h"
#include "ref/rough/number.h"

enum {
    ROUGH_UNKNOWNS = REF_DIMENSIONS + 1, /* of a knot: the components of its slope, and its step */
    ROUGH_REACH = 2 * ROUGH_UNKNOWNS - 1
};

/* As ref_knot. */
typedef struct {
    rough_vec point, slope, before, after, x;
    rough step;
    double next_step, diagonal;
} rough_knot;

/* What fixes the quintic of a segment. */
typedef struct {
    rough_vec point, tangent, curvature;
} rough_frame;

typedef struct {
    rough_frame ends[2];
    rough step;
} rough_span;

/* As ref_spline. `start` sets a segment's points, step and slopes from its chord; `step_solve`
 * gives the step with unit speed in the middle, or NaN. */
struct rough_spline {
    bool on_sphere;
    void (*start)(rough_knot *k, const ref_location *locations);
    void (*differentiate)(rough_knot *k);
    rough_vec (*end_correction)(const rough_knot *end, int way);
    rough (*speed)(const rough_span *span);
    double (*step_solve)(const rough_span *span);
};

extern const rough_spline ROUGH_POSITION, ROUGH_ORIENTATION;

typedef struct {
    const rough_spline *spline;
    const ref_stretch *stretch; /* of two segments or more */
    rough_knot *knots;
} rough_fit;

/* T = m/|m| and K = (b - T (T.b))/|m|^2 */
static inline rough_frame rough_frame_of(const rough_knot *k, rough_vec b)
{
    const rough inverse = rough_inverse(rough_norm(k->slope));
    const rough_vec tangent = rough_mul(inverse, k->slope);
    return (rough_frame){k->point, tangent, rough_mul(inverse * inverse, rough_reject(b, tangent))};
}

/* The rounds of docs/math.md, from the chords. False if they do not come near a solution. */
bool rough_settle(const rough_fit *fit);

/* The derivatives of the residuals of ref/newton.c by the unknowns, at the settled knots. */
void rough_jacobian(const ref_band *jacobian, const rough_fit *fit);

#endif
