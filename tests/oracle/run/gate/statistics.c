/* The gate's statistics, on seeded samples. */
#include <math.h>

#include "oracle/run/gate/interval.h"
#include "oracle/run/gate/rounds.h"
#include "tests/support/tap.h"

enum {
    RUNS = 5000,
    LOOKS = 100
};

static const double LIMIT = 1.05;

/* Cauchy noise, which has no mean, about a median. */
static double ratio_draw(random_source *random, double median, double scale)
{
    return median + scale * tan(random_between(random, -M_PI / 2, M_PI / 2));
}

/* The share of runs with a verdict, when each is looked at after every sample. */
static double share_judged(verdict wanted, double median, double scale)
{
    random_source random = random_seeded(1);
    int found = 0;
    for (int run = 0; run < RUNS; run++) {
        sample_set samples = {0};
        verdict outcome = VERDICT_NONE;
        while (outcome == VERDICT_NONE && samples.count < LOOKS) {
            samples_add(&samples, ratio_draw(&random, median, scale));
            outcome = interval_judge(samples_interval(&samples), LIMIT);
        }
        found += outcome == wanted;
        samples_clear(&samples);
    }
    return (double)found / RUNS;
}

static void ranks_test(void)
{
    sample_set samples = {0};
    tap_ok(interval_judge(samples_interval(&samples), LIMIT) == VERDICT_NONE,
           "no samples, no verdict");
    for (int i = INTERVAL_LEAST_SAMPLES; i > 1; i--) {
        samples_add(&samples, i);
    }
    tap_ok(isinf(samples_interval(&samples).upper), "ten samples give no interval");
    samples_add(&samples, 1);
    interval range = samples_interval(&samples);
    tap_ok(range.lower == 1 && range.middle == 6 && range.upper == 11,
           "eleven give their range: 2^11/12 > 100");
    for (int i = 12; i <= 15; i++) {
        samples_add(&samples, i);
    }
    range = samples_interval(&samples);
    tap_ok(range.lower == 2 && range.upper == 14,
           "fifteen may have an outlier: 2^15/(16 * 15) > 100");
    samples_add(&samples, (double)NAN);
    tap_ok(interval_judge(samples_interval(&samples), 100) == VERDICT_NONE, "a NaN never passes");
    samples_clear(&samples);
}

int main(void)
{
    ranks_test();
    const double alarms = share_judged(VERDICT_FAIL, LIMIT, 0.02);
    const double passes = share_judged(VERDICT_PASS, LIMIT, 0.02);
    tap_ok(alarms + passes <= INTERVAL_RISK,
           "on the limit, %d looks give a verdict in %.4f of runs", LOOKS, alarms + passes);
    tap_ok(share_judged(VERDICT_PASS, 1, 0.02) == 1, "equal ports pass");
    tap_ok(share_judged(VERDICT_FAIL, 1.1, 0.02) == 1, "10 %% fails");
    tap_ok(share_judged(VERDICT_NONE, 1.1, 2) > 0.9, "great noise gives no verdict");
    tap_near(timings_own_cost((const int64_t[]){30, 40, 30, 9000, 30, 70}, 6, 10), 32.5, 0,
             "an own cost lies between the clock's steps, and leaves interruptions out");
    return tap_done();
}
