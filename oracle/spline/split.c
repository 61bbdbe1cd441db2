/* Where one run ends and the next begins. */
#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"

/* A run's clock is rounded in proportion to its reading. When the reading times the axis's speed is
 * this many radians, for each 2 m of the run, that is a tenth of the tolerance. */
static const double MOST_TIME_BY_AXIS_SPEED = 3e3;

typedef struct {
    sb_vec3 step;         /* of the tip */
    sb_vec3 normal;       /* of the great circle that the axis takes; in joints, their step */
    double length, angle; /* length is what u measures */
    double minutes;
} leg;

static leg leg_of(const job *work, const waypoint *end)
{
    const sb_vec3 from = vector_unit(end[-1].pose.axis);
    const sb_vec3 to = vector_unit(end->pose.axis);
    leg found = {vector_between(end[-1].pose.tip, end->pose.tip), vector_cross(from, to), 0,
                 vector_angle(from, to), 0};
    if (end->in_joints) {
        found.normal = leg_turn(end);
        found.angle = vector_length(found.normal);
    }
    found.length = leg_pivots(end) ? found.angle * DEGREES_PER_RADIAN : vector_length(found.step);
    found.minutes = found.length / leg_feed(work, end, 0.5);
    return found;
}

static bool ratio_exceeds(double a, double b, double limit)
{
    return a > 0 && b > 0 && fmax(a, b) > limit * fmin(a, b);
}

static bool program_splits(const job *work, const waypoint *at, const leg *in, const leg *out)
{
    const bool rapids = at->move != at[1].move && (at->move->rapid || at[1].move->rapid);
    return rapids || at[1].after_stop || leg_pivots(at) != leg_pivots(at + 1) ||
           at->in_joints != at[1].in_joints ||
           vector_angle(in->step, out->step) > work->fidelity.corner ||
           vector_angle(in->normal, out->normal) > work->fidelity.reversal;
}

size_t split_next(const job *work, size_t first, bool *numerical)
{
    size_t last = first + 1;
    leg in = leg_of(work, &work->route[last]);
    double minutes = 0;
    double length = 0;
    *numerical = false;
    for (; last + 1 < work->waypoint_count; last++) {
        const leg out = leg_of(work, &work->route[last + 1]);
        if (program_splits(work, &work->route[last], &in, &out)) {
            break;
        }
        minutes += in.minutes;
        length += in.length;
        *numerical =
            ratio_exceeds(in.angle, out.angle, UNEVEN_STEPS) ||
            ratio_exceeds(in.angle / in.length, out.angle / out.length, UNEVEN_RATES) ||
            minutes * out.angle / out.minutes > MOST_TIME_BY_AXIS_SPEED * fmax(1, length / 2000);
        if (*numerical) {
            break;
        }
        in = out;
    }
    return last;
}
