#include "oracle/checks/reference/knots.h"

#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/base/vector.h"

enum {
    KNOTS_PER_BLOCK = 256
};

typedef struct {
    const trial *on;
    knot knots[KNOTS_PER_BLOCK];
} block;

void sample_subtract(sb_sample *a, const sb_sample *b)
{
    a->u -= b->u;
    a->v -= b->v;
    a->pose = (sb_pose){vector_between(b->pose.tip, a->pose.tip),
                        vector_between(b->pose.axis, a->pose.axis)};
    for (int j = 0; j < SB_JOINTS; j++) {
        a->joints.at[j] -= b->joints.at[j];
    }
}

static void knot_measure_reference(void *context, size_t index)
{
    const trial *on = ((block *)context)->on;
    knot *here = &((block *)context)->knots[index];
    const ref_form form = {on->motion->bits, SB_ORDERS - 1};
    REF_STATE(before, form);
    REF_STATE(after, form);
    sb_state exact;
    ref_motion_state(&before, on->motion, here->left);
    ref_state_to_doubles(&exact, &before);
    const double time = allowance_at(on, here->left, &exact).time;

    ref_motion_state(&after, on->motion, here->right);
    ref_state_to_doubles(&exact, &after);
    here->value = exact.order[0];
    here->allowed = allowance_at(on, here->right, &exact);
    here->allowed.time = fmin(here->allowed.time, time);
    here->singular = !on->motion->segments[here->right.segment].in_joints &&
                     trial_clearance(on, here->value.pose.axis) < REF_CROSSING_WIDTH;
    ref_state_sub(&after, &after, &before);
    ref_state_to_doubles(&here->jumps[SIDE_REFERENCE], &after);
}

static void knot_measure_port(knot *here, const trial *on)
{
    if (!trial_has_derivatives(on)) {
        here->jumps[SIDE_PORT] = here->jumps[SIDE_REFERENCE];
        return;
    }
    sb_state before;
    trial_state(&before, on, SIDE_PORT, here->left, SB_ORDERS - 1);
    trial_state(&here->jumps[SIDE_PORT], on, SIDE_PORT, here->right, SB_ORDERS - 1);
    for (int k = 0; k < SB_ORDERS; k++) {
        sample_subtract(&here->jumps[SIDE_PORT].order[k], &before.order[k]);
    }
}

/* Inside a segment, the double before a site stands for the limit from the left. */
static knot knot_at(const trial *on, sb_site site)
{
    const sb_site left = site.fraction > 0 ? (sb_site){site.segment, nextafter(site.fraction, 0)}
                                           : (sb_site){site.segment - 1, 1};
    const sb_run *before = &on->work->runs[on->motion->segments[left.segment].run];
    const sb_run *after = &on->work->runs[on->motion->segments[site.segment].run];
    return (knot){.left = left,
                  .right = site,
                  .corner = before != after &&
                            !(before->stop.jerk_time > 0 && after->start.jerk_time > 0)};
}

/* A feed knot starts every other piece of a segment. */
void knots_visit(const trial *on, knot_visitor *visit, void *context)
{
    const ref_motion *motion = on->motion;
    block *knots = memory_alloc(1, sizeof *knots);
    progress bar = progress_start("measuring jumps");
    knots->on = on;
    for (size_t piece = 1; piece < motion->piece_count;) {
        size_t count = 0;
        for (; count < KNOTS_PER_BLOCK && piece < motion->piece_count; piece++) {
            const sb_site site = motion->piece_sites[piece];
            if ((piece - motion->segments[site.segment].first_piece) % 2 == 0) {
                knots->knots[count++] = knot_at(on, site);
            }
        }
        parallel_for(on->jobs, count, knot_measure_reference, knots);
        for (knot *here = knots->knots; here < knots->knots + count; here++) {
            knot_measure_port(here, on);
            visit(context, here);
        }
        progress_show(&bar, (double)piece / (double)motion->piece_count);
    }
    progress_end(&bar);
    free(knots);
}
