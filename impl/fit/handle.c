/* A motion's sizes and its release. They stand apart so that a loader links none of the fit. */
#include <stdlib.h>

#include "impl/fit/fit.h"

int64_t sb_motion_ticks(const sb_motion *motion)
{
    return motion->runs[motion->run_count - 1].last_tick + 1;
}

int64_t sb_motion_periods(const sb_motion *motion, size_t run)
{
    return motion->runs[run].last_tick - motion->runs[run].first_tick;
}

size_t sb_motion_segments(const sb_motion *motion)
{
    return motion->segment_count;
}

sb_segment sb_motion_segment(const sb_motion *motion, size_t segment)
{
    return motion->segments[segment].size;
}

void sb_motion_free(sb_motion *motion)
{
    if (motion != NULL) {
        free(motion->runs);
        free(motion->segments);
        free(motion->anchors);
        free(motion->pieces);
        free(motion->spans);
        table_clear(&motion->table);
        free(motion);
    }
}
