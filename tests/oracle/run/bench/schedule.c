/* Whose fault a missed deadline is, on made-up laps with a period of 100. */
#include "oracle/run/bench/schedule.h"

#include <string.h>

#include "tests/support/tap.h"

enum {
    STEPS = 4
};

int main(void)
{
    static const struct {
        const char *name;
        struct {
            int64_t late, ns, own;
        } steps[STEPS];
        const char *blames; /* . none, p port, w wake-up, ? unknown */
        double wake;        /* the largest */
    } CASES[] = {
        {"on time", {{5, 10, 10}, {5, 95, 95}, {0, 10, 10}, {5, 10, 10}}, "....", 5},
        {"a late wake-up", {{250, 10, 10}, {160, 10, 10}, {70, 10, 10}, {5, 10, 10}}, "ww..", 250},
        {"a slow tick", {{5, 250, 250}, {155, 10, 10}, {65, 10, 10}, {5, 10, 10}}, "pp..", 5},
        {"an interruption", {{5, 250, 10}, {155, 10, 10}, {65, 10, 10}, {5, 10, 10}}, "??..", 5},
        {"both", {{200, 110, 110}, {210, 10, 10}, {120, 10, 10}, {30, 10, 10}}, "pww.", 200},
    };
    for (size_t c = 0; c < COUNT_OF(CASES); c++) {
        schedule plan = {.period = 100};
        char blames[STEPS + 1] = "";
        double wake = 0;
        for (int i = 0; i < STEPS; i++) {
            const lap one = {.ns = CASES[c].steps[i].ns, .late = CASES[c].steps[i].late};
            blames[i] = ".pw?"[schedule_step(&plan, &one, (double)CASES[c].steps[i].own)];
            wake = tap_worse(wake, plan.wake);
        }
        tap_ok(strcmp(blames, CASES[c].blames) == 0, "%s: %s", CASES[c].name, blames);
        tap_near(wake, CASES[c].wake, 0, "%s: the backlog is no wake-up delay", CASES[c].name);
    }
    return tap_done();
}
