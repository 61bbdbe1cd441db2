/* The speeds between two ticks, from their steps. */
#include "oracle/base/lanes.h"
#include "oracle/base/vector.h"
#include "oracle/checks/reference/measures.h"

/* The square of a turn's tangent up to which the series below are good to an ulp. */
static const double SLIGHT_TURN = 1e-4;

/* The tip's or the axis's steps. */
typedef struct {
    lane_vectors before, exact, drift; /* drift: the change in the port's miss */
    double along[LANES], tangent_squared[LANES];
    double arc_per_chord[LANES];
} step_lanes;

typedef struct {
    step_lanes tip, axis;
    lane_vectors direction; /* of the tool, at the step's end */
    double speeds[SIDES][SPEEDS][LANES];
} speed_lanes;

/* Arc over chord for a step, on the circle through it and the step before: h/sin h, where h is the
 * step's share of the turn. */
static double arc_of_sharp_turn(sb_vec3 before, sb_vec3 step)
{
    const double half = vector_angle(before, step) * vector_length(step) /
                        (vector_length(before) + vector_length(step));
    return half > 0 ? half / sin(fmin(half, M_PI / 2)) : 1;
}

/* The same by series in the turn's tangent, where that is slight. */
REF_INLINE void arcs_find(step_lanes *steps, size_t used)
{
    for (size_t k = 0; k < LANES; k++) {
        const sb_vec3 before = lane_get(&steps->before, k);
        const sb_vec3 normal = vector_cross(before, lane_get(&steps->exact, k));
        const double along = steps->along[k] = vector_dot(before, lane_get(&steps->exact, k));
        const double t2 = steps->tangent_squared[k] = vector_dot(normal, normal) / (along * along);
        const double lengths = along * (1 + t2 * (0.5 - t2 * 0.125));
        const double share = lengths / (vector_dot(before, before) + lengths);
        const double h2 = t2 * (1 - t2 * (2.0 / 3 - t2 * (23.0 / 45))) * share * share;
        steps->arc_per_chord[k] = 1 + h2 * (1.0 / 6 + h2 * (7.0 / 360));
    }
    for (size_t k = 0; k < used; k++) {
        if (!(steps->along[k] > 0 && steps->tangent_squared[k] < SLIGHT_TURN)) {
            steps->arc_per_chord[k] =
                arc_of_sharp_turn(lane_get(&steps->before, k), lane_get(&steps->exact, k));
        }
    }
}

/* The port's step is the reference's plus the change in its miss, so nothing cancels. */
REF_INLINE sb_vec3 velocity_of(const step_lanes *steps, size_t k, side who, double rate)
{
    const sb_vec3 exact = lane_get(&steps->exact, k);
    return vector_times(steps->arc_per_chord[k] * rate,
                        who == SIDE_PORT ? vector_step(exact, 1, lane_get(&steps->drift, k))
                                         : exact);
}

REF_INLINE void speeds_find(speed_lanes *all, double rate, double cut_height)
{
    for (size_t k = 0; k < LANES; k++) {
        const sb_vec3 middle = vector_unit(
            vector_step(lane_get(&all->direction, k), -0.5, lane_get(&all->axis.exact, k)));
#pragma GCC unroll 2
        for (side who = 0; who < SIDES; who++) {
            const sb_vec3 tip = velocity_of(&all->tip, k, who, rate);
            const sb_vec3 axis = velocity_of(&all->axis, k, who, rate);
            const sb_vec3 across = vector_cross(vector_step(tip, cut_height, axis), middle);
            all->speeds[who][SPEED_FEED][k] = vector_length(tip) * SECONDS_PER_MINUTE;
            all->speeds[who][SPEED_ANGULAR][k] = vector_length(axis) * DEGREES_PER_RADIAN;
            all->speeds[who][SPEED_EFFECTIVE][k] = vector_length(across) * SECONDS_PER_MINUTE;
        }
    }
}

REF_INLINE void lane_fill(speed_lanes *all, size_t k, const tick_record *now)
{
    lane_put(&all->tip.before, k, now[-1].step.pose.tip);
    lane_put(&all->tip.exact, k, now->step.pose.tip);
    lane_put(&all->tip.drift, k, vector_between(now[-1].miss.tip, now->miss.tip));
    lane_put(&all->axis.before, k, now[-1].step.pose.axis);
    lane_put(&all->axis.exact, k, now->step.pose.axis);
    lane_put(&all->axis.drift, k, vector_between(now[-1].miss.axis, now->miss.axis));
    lane_put(&all->direction, k, now->axis);
}

REF_CLONED static void lanes_read(measures *restrict values, const meter *gauge,
                                  const tick_record *restrict records, size_t count)
{
    speed_lanes all = {0};
    for (size_t done = 0; done < count; done += LANES) {
        const size_t used = count - done < LANES ? count - done : LANES;
        for (size_t k = 0; k < used; k++) {
            lane_fill(&all, k, &records[done + k]);
        }
        arcs_find(&all.tip, used);
        arcs_find(&all.axis, used);
        speeds_find(&all, gauge->rate, gauge->on->cut_height);
        for (size_t k = 0; k < used; k++) {
            double *at = values[done + k].at;
#pragma GCC unroll 3
            for (int kind = 0; kind < SPEEDS; kind++) {
                const double port = size_of(all.speeds[SIDE_PORT][kind][k]);
                const double exact = size_of(all.speeds[SIDE_REFERENCE][kind][k]);
                at[MEASURE_SPEED + kind] = port;
                at[MEASURE_SPEED + SPEEDS + kind] = exact;
                at[MEASURE_SPEED_ERROR + kind] = size_of(port - exact);
            }
        }
    }
}

void speeds_read(measures *values, const meter *gauge, const tick_record *records, size_t count)
{
    lanes_read(values, gauge, records, count);
}
