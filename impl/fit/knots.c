#include "impl/fit/knots.h"

/* A cubic that slows to this at a knot is doubling back, and has no direction there. */
static const double LEAST_SPEED = 0x1p-10;

/* Thomas's algorithm. The system is diagonally dominant, so it needs no pivoting. */
void knots_solve(knot *knots, size_t count)
{
    knots[0].pivot = 0;
    for (size_t i = 1; i < count; i++) {
        const knot *last = &knots[i - 1];
        knot *here = &knots[i];
        const double diagonal = 2 * (last->step + here->step) - here->step * last->pivot;
        here->pivot = last->step / diagonal;
        here->unknown = vec_div(vec_mix(1, here->unknown, -here->step, last->unknown), diagonal);
    }
    for (size_t i = count - 1; i > 0; i--) {
        knots[i].unknown = vec_mix(1, knots[i].unknown, -knots[i].pivot, knots[i + 1].unknown);
    }
}

/* T = m/|m| and K = (b - T (T.b))/|m|^2. Both sides give the same b; the longer rounds less. */
void knots_frame(knot *knots, size_t count)
{
    for (size_t i = 0; i <= count; i++) {
        knot *here = &knots[i];
        const bool use_after = i == 0 || (i < count && here->step >= knots[i - 1].step);
        const sb_vec second = use_after ? here->after : here->before;
        const double speed = vec_norm(here->slope);
        here->tangent = vec_div(here->slope, speed >= LEAST_SPEED ? speed : (double)NAN);
        here->curvature = vec_div(vec_reject(second, here->tangent), speed * speed);
    }
}
