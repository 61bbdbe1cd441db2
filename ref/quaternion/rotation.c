#include "ref/quaternion/rotation.h"

#include <stdlib.h>

#include "ref/fit.h"

sb_outcome ref_rotation_fit(ref_rotation **rotation, const ref_motion *motion,
                            const sb_attitude *knots, mpfr_prec_t bits)
{
    ref_base *bases = calloc(motion->segment_count, sizeof *bases);
    if (bases == NULL) {
        *rotation = NULL;
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    for (size_t i = 0; i < motion->segment_count; i++) {
        const ref_run *run = &motion->runs[motion->segments[i].run];
        bases[i] =
            (ref_base){motion->curves[i].length, i + 1 == run->first_segment + run->segment_count};
    }
    const sb_outcome outcome =
        ref_rotation_over(rotation, bases, motion->segment_count, knots, bits);
    free(bases);
    return outcome;
}

size_t ref_rotation_tick(ref_quaternion *q, const ref_rotation *rotation, const ref_motion *motion,
                         int64_t tick)
{
    const ref_form form = {motion->bits, 0};
    REF_JET(u, form);
    const size_t segment = ref_tick_distance(&u, motion, tick);
    ref_rotation_state(q, 0, rotation, segment, u.c[0]);
    return segment;
}
