/* How long the port's ticks take. */
#include "oracle/checks/reference/checks.h"
#include "oracle/timing/figures.h"

static void servo_time_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    if (on->port->time != NULL && trial_offers(on, OFFER_TIME) &&
        !stopwatch_served(&ticks->times, on->port, on->port_state, 0, ticks->count)) {
        return;
    }
    if (ticks->times.own.total == 0 || on->log.fault != FAULT_NONE) {
        return;
    }
    results_section(
        report, "servo", "Servo time",
        results_text(
            report,
            "Each tick is timed by itself, %d times, with warm caches and the timer's cost "
            "taken off; "
            "one that seems the slowest so far, up to %d times. Its least time is its own "
            "cost, and must fit "
            "in the period. These are measurements on this computer, not bounds.",
            STOPWATCH_REPEATS, STOPWATCH_MOST_REPEATS));
    times_record(report, &ticks->times, on);
    times_plot(report, &ticks->times, on);
}

const check_kind CHECK_SERVO_TIME = {.finish = servo_time_finish};
