/* The Jacobian of a spline's equations. Those of a knot involve three neighbouring knots, so each
 * of their unknowns takes the complex step in turn, on a copy. */
#include <string.h>

#include "ref/rough/rough.h"

enum {
    WINDOW = 3,
    STEP = ROUGH_UNKNOWNS - 1 /* the place of the step among a knot's unknowns */
};

typedef struct {
    const ref_band *jacobian;
    const rough_fit *fit;
} filling;

static bool segment_depends(size_t segment, size_t unknown)
{
    return unknown >= segment * ROUGH_UNKNOWNS && unknown < (segment + 1) * ROUGH_UNKNOWNS + STEP;
}

/* Give one unknown the complex step. Gives the part of it that left the tangent plane. */
static rough_vec window_disturb(rough_knot window[WINDOW], const rough_spline *spline,
                                size_t unknown)
{
    rough_knot *k = &window[unknown / ROUGH_UNKNOWNS];
#define SLOPE(m) &k->slope.m
    rough *const unknowns[ROUGH_UNKNOWNS] = {REF_EACH(SLOPE), &k->step};
    *unknowns[unknown % ROUGH_UNKNOWNS] += rough_of(0, ROUGH_STEP);
    const rough_vec normal =
        rough_mul(spline->on_sphere ? rough_dot(k->slope, k->point) : 0, k->point);
    k->slope = rough_sub(k->slope, normal);
    for (size_t segment = 0; segment + 1 < WINDOW; segment++) {
        if (segment_depends(segment, unknown)) {
            spline->differentiate(&window[segment]);
        }
    }
    return normal;
}

/* The knot is the middle of its window, unless it is an end of the stretch. */
static rough_vec slope_residual(const rough_knot *k, const rough_spline *spline, size_t place)
{
    if (place != 1) {
        return spline->end_correction(k, place == 0 ? 1 : -1);
    }
    return rough_mul(k[-1].step * k->step * rough_inverse(4 * (k[-1].step + k->step)),
                     rough_sub(k->after, k->before));
}

static rough step_residual(const rough_knot *k, const rough_spline *spline)
{
    const rough_span span = {{rough_frame_of(k, k->after), rough_frame_of(k + 1, k[1].before)},
                             k->step};
    return spline->speed(&span) - k->step;
}

/* Two equations are added, to make the system square: a slope has no part normal to the sphere,
 * and the last knot has no step. */
static void residuals_disturb(rough residuals[ROUGH_UNKNOWNS], const rough_fit *fit, size_t first,
                              size_t place, size_t unknown)
{
    rough_knot window[WINDOW];
    memcpy(window, &fit->knots[first], sizeof window);
    const rough_knot *k = &window[place];
    const rough_vec normal = window_disturb(window, fit->spline, unknown);
    const rough_vec x = rough_mix(1, slope_residual(k, fit->spline, place),
                                  unknown / ROUGH_UNKNOWNS == place ? -1 : 0, normal);
#define RESIDUAL(m) x.m
    const rough components[] = {REF_EACH(RESIDUAL)};
    memcpy(residuals, components, sizeof components);
    residuals[STEP] = place + 1 < WINDOW && segment_depends(place, unknown)
                          ? step_residual(k, fit->spline)
                          : -k->step;
}

static void rows_fill(void *context, size_t knot)
{
    const filling *all = context;
    const size_t place = knot == 0 ? 0 : 1 + (size_t)(knot == all->fit->stretch->count);
    const size_t first = knot - place;
    for (size_t unknown = 0; unknown < (size_t)WINDOW * ROUGH_UNKNOWNS; unknown++) {
        rough residuals[ROUGH_UNKNOWNS];
        residuals_disturb(residuals, all->fit, first, place, unknown);
        const size_t column = first * ROUGH_UNKNOWNS + unknown;
        for (size_t j = 0; j < ROUGH_UNKNOWNS; j++) {
            const size_t row = knot * ROUGH_UNKNOWNS + j;
            if (column + ROUGH_REACH >= row && column <= row + ROUGH_REACH) {
                *ref_band_at(all->jacobian, row, column) = cimag(residuals[j]) / ROUGH_STEP;
            }
        }
    }
}

void rough_jacobian(const ref_band *jacobian, const rough_fit *fit)
{
    filling all = {jacobian, fit};
    ref_stretch_each_knot(fit->stretch, rows_fill, &all);
}
