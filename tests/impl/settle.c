/* When an iteration stops, on sequences of changes whose sums are known. */
#include "impl/fit/settle.h"

#include <float.h>

#include "tests/support/tap.h"

typedef struct {
    bool settled;
    int rounds;
    double left; /* the sum of the changes that were still to come, without the noise */
} ending;

/* Changes that fall by a factor a round, until they are lost in noise. */
static ending changes_follow(double factor, double noise)
{
    settling progress = settle_start();
    double change = 1e-3;
    int rounds = 0;
    do {
        change *= factor;
        rounds++;
        settle_note(&progress, tap_worse(change, noise), 0);
    } while (settle_continues(&progress));
    return (ending){settle_outcome(&progress, SB_RATES_DIVERGE).status == SB_OK, rounds,
                    change * factor / (1 - factor)};
}

static bool jump_ends_rounds(double least)
{
    settling progress = settle_start();
    settle_note(&progress, least, 0);
    settle_continues(&progress);
    settle_note(&progress, 3.6, 0);
    return !settle_continues(&progress) &&
           settle_outcome(&progress, SB_RATES_DIVERGE).status != SB_OK;
}

int main(void)
{
    const ending fast = changes_follow(0.01, 2 * DBL_EPSILON);
    tap_ok(fast.settled && fast.rounds == 7, "a fast iteration stops as soon as it meets rounding");
    const ending brisk = changes_follow(0.33, 0);
    tap_ok(brisk.settled && brisk.left <= 2 * DBL_EPSILON, "and leaves 2 ulps at most");
    const ending slow = changes_follow(0.9, 0);
    tap_ok(slow.settled && slow.left <= 9 * DBL_EPSILON, "a slow one goes on to changes of an ulp");
    tap_ok(changes_follow(0.01, 1e-13).settled, "a stall in magnified rounding is a solution");
    tap_ok(!changes_follow(0.01, 1e-11).settled, "a stall above that is not");
    tap_ok(!changes_follow(0.99, 0).settled, "nor is an iteration that is too slow");
    tap_ok(!changes_follow(0.01, (double)NAN).settled, "nor NaN");
    tap_ok(jump_ends_rounds(0.02), "rounds that were near and run away give no solution");
    tap_ok(!jump_ends_rounds(0.5), "those that are still far may move a long way");
    return tap_done();
}
