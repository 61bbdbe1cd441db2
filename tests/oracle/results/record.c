/* How a figure is judged against its limit, and how the worst of many is kept. */
#include <string.h>

#include "oracle/checks/reference/checks.h"
#include "tests/support/tap.h"

typedef check *checker(results *report, figure measured, double limit);

static figure figure_of(figure_id id, double value)
{
    return figure_plain(id, BASIS_SAMPLED, value);
}

static check *require(results *report, figure measured, double limit)
{
    return results_require(report, measured, limit, "why");
}

static check *undecided(results *report, figure measured, double limit)
{
    return results_undecided(report, measured, limit, "why");
}

static results results_started(void)
{
    results report = {.command = "again"};
    results_section(&report, "a", "A", "");
    return report;
}

static verdict verdict_on(checker *judge, double value, double limit)
{
    results report = results_started();
    results_check(&report, figure_of(FIGURE_ERROR_TICKS, 0), 1);
    judge(&report, figure_of(FIGURE_ERROR_TIP, value), limit);
    results_conclude(&report, "");
    const verdict outcome = report.verdict;
    results_clear(&report);
    return outcome;
}

static void test_limits(void)
{
    static const struct {
        checker *judge;
        double value, limit;
        verdict want;
        const char *what;
    } CASES[] = {
        {results_check, 1, 1, VERDICT_PASS, "a figure on its limit passes"},
        {results_check, 1 + 0x1p-52, 1, VERDICT_FAIL, "one ulp beyond fails"},
        {results_check, (double)NAN, 1, VERDICT_FAIL, "NaN fails"},
        {results_check, -HUGE_VAL, 1, VERDICT_FAIL, "an infinite figure fails"},
        {results_check, 0, HUGE_VAL, VERDICT_FAIL, "an infinite limit fails"},
        {results_check_least, 1, 1, VERDICT_PASS, "a figure on its lower limit passes"},
        {results_check_least, 1 - 0x1p-53, 1, VERDICT_FAIL, "one ulp below fails"},
        {results_check_least, (double)NAN, 1, VERDICT_FAIL, "and so does NaN"},
        {require, 1, 1, VERDICT_PASS, "a condition that is met passes"},
        {require, 2, 1, VERDICT_NONE, "one that is not gives no verdict"},
        {require, (double)NAN, 1, VERDICT_NONE, "nor does NaN"},
        {undecided, 0, 1, VERDICT_NONE, "an undecided check is no pass, even within its limit"},
        {results_limited, 2, 1, VERDICT_FAIL, "a limit that may be absent is judged"},
        {results_limited, 2, HUGE_VAL, VERDICT_PASS, "unless it is absent"},
        {results_limited, 2, (double)NAN, VERDICT_FAIL, "which NaN is not"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        tap_ok(verdict_on(CASES[i].judge, CASES[i].value, CASES[i].limit) == CASES[i].want, "%s",
               CASES[i].what);
    }
}

static void test_conclusions(void)
{
    results report = results_started();
    results_conclude(&report, "");
    tap_ok(report.verdict == VERDICT_NONE, "no checks are no pass");
    tap_ok(results_check(&report, figure_of(FIGURE_ERROR_TICKS, 0), 1)->replay == NULL,
           "a pass has no replay");
    results_verdict(&report, (check){.figure = figure_of(FIGURE_PATH_UNSEEN, 0), .detail = "why"});
    results_conclude(&report, "");
    tap_ok(report.verdict == VERDICT_NONE && strcmp(report.summary, "why") == 0,
           "one undecided check leaves no verdict");
    tap_ok(results_check(&report, figure_of(FIGURE_ERROR_TIP, 2), 1)->replay != NULL,
           "a failure has one");
    results_check(&report, figure_of(FIGURE_ERROR_AXIS, 2), 1);
    results_conclude(&report, "");
    tap_ok(report.verdict == VERDICT_FAIL && strstr(report.summary, "is error.tip") != NULL,
           "a failure outweighs it, and the first is named");
    results_clear(&report);
}

static void test_owners(void)
{
    results report = results_started();
    results_check(&report, figure_beside(figure_of(FIGURE_PATH_DEVIATION, 1), 1), 2);
    results_figure(&report, figure_of(FIGURE_PATH_RUNS, 1));
    const section *part = report.sections;
    tap_ok(part->figures[0].whose == WHOSE_CONTROLLER, "a figure has the catalogue's owner");
    results_disown(&report);
    tap_ok(part->figures[0].whose == WHOSE_REFERENCE && !part->figures[0].has_reference &&
               part->checks[0].figure.whose == WHOSE_REFERENCE &&
               part->figures[1].whose == WHOSE_PROGRAM,
           "only the controller's figures pass to the reference");
    results_clear(&report);
}

static void test_extremes(double sign)
{
    const double values[] = {-2, 3, 3, 1, (double)NAN, 5, (double)NAN};
    const double kept[] = {0, 1, 1, 1, 4, 4, 4};
    extreme worst = {0};
    bool right = true;
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (sign > 0) {
            extreme_raise(&worst, values[i], NOWHERE, (double)i);
        } else {
            extreme_lower(&worst, -values[i], NOWHERE, (double)i);
        }
        right = right && worst.seen && worst.x == kept[i];
    }
    tap_ok(right, "the first of the %s stays, until the first NaN", sign > 0 ? "largest" : "least");
}

static bool own_error_passes(double tip, double axis)
{
    const trial on = {.limits = {.tip = 1, .axis = 1}};
    return own_error_is_small(&(own_error){.tip.value = tip, .axis.value = axis}, &on);
}

int main(void)
{
    test_limits();
    test_conclusions();
    test_owners();
    test_extremes(1);
    test_extremes(-1);
    tap_ok(isnan(larger((double)NAN, 1)) && isnan(larger(1, (double)NAN)) && larger(1, 2) == 2 &&
               larger(2, 1) == 2,
           "NaN is the larger on either side");
    tap_ok(own_error_passes(1e-3, 1e-3) && !own_error_passes(2e-3, 0) &&
               !own_error_passes(0, 2e-3) && !own_error_passes((double)NAN, 0),
           "the reference's error at the tip and in the axis must each be small");
    return tap_done();
}
