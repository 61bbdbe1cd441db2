#include "oracle/spline/reference.h"

#include <math.h>
#include <string.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/spline/words.h"

_Static_assert(REFERENCE_MOST_BITS + REFERENCE_EXTRA_BITS <= REF_MOST_BITS, "too many bits");

typedef struct {
    int jobs;
    progress bar;
} fit_caller;

static void fit_parallel(void *caller, size_t count, ref_task *task, void *context)
{
    parallel_for(((fit_caller *)caller)->jobs, count, task, context);
}

static void fit_progress(void *caller, double share)
{
    progress_show(&((fit_caller *)caller)->bar, share);
}

static sb_outcome fit_once(ref_motion **motion, const job *work, long bits, const ref_motion *guess,
                           int jobs)
{
    fit_caller caller = {
        jobs, progress_start(guess ? "refining the reference" : "fitting the reference")};
    const ref_options options = {.bits = bits,
                                 .guess = guess,
                                 .angles = work->angles,
                                 .spread = fit_parallel,
                                 .tell = fit_progress,
                                 .caller = &caller};
    const sb_outcome outcome = ref_motion_fit(motion, &work->given, &options);
    progress_end(&caller.bar);
    return outcome;
}

static sb_joints reference_joints(const void *motion, sb_site site)
{
    const ref_form form = {((const ref_motion *)motion)->bits, 0};
    REF_STATE(exact, form);
    sb_state state;
    ref_motion_state(&exact, motion, site);
    ref_state_to_doubles(&state, &exact);
    return state.order[0].joints;
}

bool reference_fit(reference *fits, const job *work, long bits, int jobs, problem *error)
{
    *fits = (reference){NULL, NULL};
    sb_outcome outcome = fit_once(&fits->motion, work, bits, NULL, jobs);
    if (outcome.status == SB_OK) {
        outcome = fit_once(&fits->finer, work, bits + REFERENCE_EXTRA_BITS, fits->motion, jobs);
    }
    if (outcome.status == SB_OK && words_check(work, reference_joints, fits->motion, error)) {
        return true;
    }
    if (outcome.status == SB_OK) {
        reference_clear(fits);
        return false;
    }
    problem cause;
    job_explain(&cause, work, outcome);
    reference_clear(fits);
    return PROBLEM_AS(EXIT_NO_VERDICT, error, NULL, 0, "%s (in the reference, at --bits %ld)",
                      cause.text, bits);
}

bool reference_fit_once(ref_motion **motion, const job *work, long bits, problem *error)
{
    const sb_outcome outcome =
        ref_motion_fit(motion, &work->given, &(ref_options){.bits = bits, .angles = work->angles});
    if (outcome.status != SB_OK) {
        job_explain(error, work, outcome);
        error->status = EXIT_NO_VERDICT;
    }
    return outcome.status == SB_OK;
}

void reference_clear(reference *fits)
{
    ref_motion_free(fits->motion);
    ref_motion_free(fits->finer);
    *fits = (reference){NULL, NULL};
}

char *reference_digits(mpfr_srcptr coarse, mpfr_srcptr fine)
{
    REF_REAL(difference, ref_bits(fine));
    mpfr_sub(difference, fine, coarse, RN);
    const double agreed = (double)ref_magnitude(fine) - (double)ref_magnitude(difference) - 1;
    const double digits = floor(fmin(agreed, (double)ref_bits(coarse)) * log10(2)) - 1;
    if (!mpfr_number_p(difference)) {
        return memory_format("nan");
    }
    if (digits < 1) {
        return memory_format("0");
    }
    const size_t size = (size_t)digits + 32;
    char *text = memory_alloc(size, 1);
    mpfr_snprintf(text, size, "%#.*Rg", (int)digits, fine);

    char *point = strchr(text, '.');
    if (point != NULL && (point[1] == '\0' || point[1] == 'e')) {
        memmove(point, point + 1, strlen(point));
    }
    return text;
}
