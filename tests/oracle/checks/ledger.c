/* How a figure is judged against its limit, and how the worst of many is kept. */
#include <string.h>

#include "oracle/checks/checks.h"
#include "tests/support/tap.h"

typedef check *checker(ledger *book, figure measured, double limit);

static figure figure_named(const char *name, double value)
{
    return figure_plain((figure_label){name, "1", ""}, BASIS_SAMPLED, value);
}

static ledger ledger_started(void)
{
    ledger book = {.all.command = "again"};
    ledger_section(&book, "a", "A", "");
    return book;
}

static verdict verdict_on(checker *judge, double value, double limit)
{
    ledger book = ledger_started();
    ledger_check(&book, figure_named("good", 0), 1);
    judge(&book, figure_named("x", value), limit);
    ledger_conclude(&book, "");
    const verdict outcome = book.all.verdict;
    ledger_clear(&book);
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
        {ledger_check, 1, 1, VERDICT_PASS, "a figure on its limit passes"},
        {ledger_check, 1 + 0x1p-52, 1, VERDICT_FAIL, "one ulp beyond fails"},
        {ledger_check, (double)NAN, 1, VERDICT_FAIL, "NaN fails"},
        {ledger_check, -HUGE_VAL, 1, VERDICT_FAIL, "an infinite figure fails"},
        {ledger_check, 0, HUGE_VAL, VERDICT_FAIL, "an infinite limit fails"},
        {ledger_check_least, 1, 1, VERDICT_PASS, "a figure on its lower limit passes"},
        {ledger_check_least, 1 - 0x1p-53, 1, VERDICT_FAIL, "one ulp below fails"},
        {ledger_check_least, (double)NAN, 1, VERDICT_FAIL, "and so does NaN"},
        {ledger_limited, 2, 1, VERDICT_FAIL, "a limit that may be absent is judged"},
        {ledger_limited, 2, HUGE_VAL, VERDICT_PASS, "unless it is absent"},
        {ledger_limited, 2, (double)NAN, VERDICT_FAIL, "which NaN is not"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        tap_ok(verdict_on(CASES[i].judge, CASES[i].value, CASES[i].limit) == CASES[i].want, "%s",
               CASES[i].what);
    }
}

static void test_conclusions(void)
{
    ledger book = ledger_started();
    ledger_conclude(&book, "");
    tap_ok(book.all.verdict == VERDICT_NONE, "no checks are no pass");
    tap_ok(ledger_check(&book, figure_named("good", 0), 1)->replay == NULL, "a pass has no replay");
    ledger_verdict(&book, (check){.figure = figure_named("open", 0), .detail = "why"});
    ledger_conclude(&book, "");
    tap_ok(book.all.verdict == VERDICT_NONE && strcmp(book.all.summary, "why") == 0,
           "one undecided check leaves no verdict");
    tap_ok(ledger_check(&book, figure_named("early", 2), 1)->replay != NULL, "a failure has one");
    ledger_check(&book, figure_named("late", 2), 1);
    ledger_conclude(&book, "");
    tap_ok(book.all.verdict == VERDICT_FAIL && strstr(book.all.summary, "is early") != NULL,
           "a failure outweighs it, and the first is named");
    ledger_clear(&book);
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
