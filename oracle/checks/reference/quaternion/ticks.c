/* libsinebar's quaternion against MPFR's, tick by tick, in fixed memory. */
#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/checks/reference/quaternion/measure.h"

enum {
    MOST_TICKS = 500000, /* some tens of seconds of MPFR; --oracle mpfr lifts it */
    BLOCK_TICKS = 8192
};

typedef struct {
    int64_t tick;
    size_t segment;
    sb_quaternion given;
    double error;
} tick_row;

typedef struct {
    const rotation_fits *fits;
    const ref_motion *motion;
    tick_row rows[BLOCK_TICKS];
} tick_block;

static void row_compare(void *context, size_t index)
{
    tick_block *block = context;
    tick_row *row = &block->rows[index];
    REF_LOCAL(ref_quaternion, exact, block->motion->bits);
    row->segment = ref_rotation_tick(&exact, block->fits->exact, block->motion, row->tick);
    row->given = sb_rotation_tick(block->fits->library, row->tick);
    row->error = rotation_error(row->given, &exact);
}

static void row_note(tick_errors *found, const tick_row *row, const trial *on)
{
    const double time = (double)row->tick * trial_period(on);
    const double components[] = {row->given.w, row->given.x, row->given.y, row->given.z};
    extreme_raise(&found->worst, row->error, trial_place_of_tick(on, row->tick, row->segment),
                  time);
    series_add(&found->errors, time, row->error);
    for (int i = 0; i < REF_COMPONENTS; i++) {
        series_add(&found->components[i], time, components[i]);
    }
}

void rotation_ticks_measure(tick_errors *found, const rotation_fits *fits, const trial *on)
{
    const int64_t last = ref_motion_ticks(on->motion) - 1;
    const int64_t stride = found->stride = on->fast == NULL ? 1 : last / MOST_TICKS + 1;
    found->errors.width = trial_duration(on);
    for (int i = 0; i < REF_COMPONENTS; i++) {
        found->components[i].width = found->errors.width;
    }
    tick_block *block = memory_alloc(1, sizeof *block);
    block->fits = fits;
    block->motion = on->motion;
    progress bar = progress_start("comparing quaternions");
    for (int64_t tick = 0; tick < last + stride;) {
        size_t count = 0;
        for (; count < BLOCK_TICKS && tick < last + stride; tick += stride) {
            block->rows[count++].tick = tick < last ? tick : last;
        }
        parallel_for(on->jobs, count, row_compare, block);
        for (size_t i = 0; i < count; i++) {
            row_note(found, &block->rows[i], on);
        }
        progress_show(&bar, (double)tick / (double)(last + stride));
    }
    progress_end(&bar);
    free(block);
}
