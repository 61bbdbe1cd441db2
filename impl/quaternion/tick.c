/* The quaternion at a tick, by the formulas as they stand. */
#include "impl/quaternion/rotation.h"

#include "impl/servo/clock.h"

sb_quaternion sb_rotation_tick(const sb_rotation *rotation, int64_t tick)
{
    const sb_motion *motion = rotation->motion;
    const motion_span *span = motion->spans;
    for (size_t rest = motion->span_count; rest > 1; rest -= rest / 2) {
        span += span[rest / 2 - 1].last_tick < tick ? rest / 2 : 0;
    }
    const motion_piece *piece = &motion->pieces[span->piece];
    const jet u = jet_constant(piece_distance(motion, piece, tick > 0 ? tick : 0));
    return jet3_term(rotation_evaluate(rotation, piece->segment, u), 0);
}
