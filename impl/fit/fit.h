/* The stages of a fit. Each returns its worst segment counted from the first that it was given. */
#ifndef IMPL_FIT_FIT_H
#define IMPL_FIT_FIT_H

#include "impl/servo/motion.h"

#pragma GCC visibility push(hidden)

/* Each of these fits count segments through count + 1 cutter locations. */
sb_outcome position_fit(motion_segment *segments, const sb_pose *locations, size_t count);
sb_outcome orientation_fit(motion_segment *segments, const sb_pose *locations, size_t count);

/* For a run in joints, whose locations have (inner, outer, 0) in place of their axes. */
sb_outcome angles_fit(motion_segment *segments, const sb_pose *locations, size_t count);

/* The rates dv/du along one sweep of the axis, from its lengths, angles and ends. */
sb_outcome rates_fit(motion_segment *segments, size_t count);

/* False if the machine is not a valid one. */
bool machine_prepare(machine_model *model, const sb_machine *machine);

/* Follow the rotary joints along the whole motion. */
sb_outcome anchors_fit(sb_motion *motion);
size_t anchors_find(const sb_motion *motion, const motion_segment *segment, double u);

/* The feed spline's pieces, and each run's ramps and duration. */
sb_outcome feed_fit(sb_motion *motion, const sb_job *job);
double piece_time_to(const motion_piece *piece, double x);

/* Give each run its ticks, and each tick its span. */
sb_outcome runs_schedule(sb_motion *motion, const sb_job *job);
sb_outcome spans_fit(sb_motion *motion);

/* Drop the table, so that ticks are literal. */
void table_clear(motion_table *table);

/* Room for one more item in an array that has grown to count items by this call alone. NULL, with
 * the array untouched, if there is no memory. */
void *array_grow(void *items, size_t count, size_t size);

#pragma GCC visibility pop

/* From the coefficients alone, so that a file of them gives the same bits. */
static inline double feed_discriminant(const double feed[3])
{
    return feed[1] * feed[1] - 4 * feed[0] * feed[2];
}

/* Kahan's sum, so that the last knot of a long run is placed as well as the first. */
typedef struct {
    double value, lost;
} running_sum;

static inline void sum_add(running_sum *sum, double term)
{
    const double wanted = term + sum->lost;
    const double next = sum->value + wanted;
    sum->lost = wanted - (next - sum->value);
    sum->value = next;
}

#endif
