#include "impl/fit/settle.h"

#include <float.h>
#include <math.h>

/* Uneven steps magnify rounding, so the changes may stall above an ulp. A stall counts as the
 * solution only at a tenth of the axis tolerance or less. */
static const double NOISE_CEILING = 1e-12;

/* Among many unknowns, rounding alone moves some by about half of this in every round. */
static const double NOISE_FLOOR = 4 * DBL_EPSILON;

/* While the changes fall by this factor a round, all that are to come add up to half the last. */
static const double BRISK_FALL = 3;

/* Rounds that had come this near, and then move by a radian or a whole length, have run away. Where
 * they come to rest is a matter of rounding. */
static const double NEAR = 1.0 / 16;

enum {
    STALLS_AT_NOISE = 4,
    STALLS_TO_GIVE_UP = 30,
    ROUND_LIMIT = 400 /* enough to gain 16 digits at a factor of 0.91 a round */
};

settling settle_start(void)
{
    return (settling){.least = HUGE_VAL};
}

bool settle_continues(settling *progress)
{
    const double change = progress->change;
    if (!(change <= NOISE_FLOOR)) {
        progress->brisk = BRISK_FALL * change <= progress->least;
    }
    progress->stalls = change < progress->least ? 0 : progress->stalls + 1;
    progress->least = fmin(progress->least, change);
    const int patience = change <= NOISE_CEILING ? STALLS_AT_NOISE : STALLS_TO_GIVE_UP;
    const double enough = progress->brisk ? NOISE_FLOOR : DBL_EPSILON;
    const bool lost = isinf(change) || (change > 1 && progress->least < NEAR);
    if (change <= enough || lost || progress->stalls >= patience ||
        ++progress->rounds >= ROUND_LIMIT) {
        return false;
    }
    progress->change = 0;
    return true;
}

sb_outcome settle_outcome(const settling *progress, sb_status failure)
{
    const bool settled = progress->change <= NOISE_CEILING && progress->rounds < ROUND_LIMIT;
    return (sb_outcome){settled ? SB_OK : failure, progress->where};
}
