/* The checks that no fitted path fails, on spoilt coefficients; and the spike that samples miss. */
#include <stdlib.h>
#include <string.h>

#include "oracle/checks/proofs/proofs.h"
#include "tests/support/tap.h"

enum {
    EVEN_SAMPLES = 1000
};

static const proof_effort USUAL = {.width = 1e-3, .budget = 1};
static const proof_effort BRIEF = {.width = 0.1, .budget = 0.005};

static const check *check_of(const results *report, const char *name)
{
    const section *part = &report->sections[report->section_count - 1];
    for (size_t i = 0; i < part->check_count; i++) {
        if (strcmp(part->checks[i].figure.def->name, name) == 0) {
            return &part->checks[i];
        }
    }
    tap_bail("a check is missing");
}

static verdict verdict_of(const results *report, const char *name)
{
    return check_of(report, name)->verdict;
}

/* A failure shows the bound that is nearer its limit. */
static bool fails_by_bound(const results *report, const char *name)
{
    const check *one = check_of(report, name);
    const bool least = one->figure.def->worse == WORSE_LOWER;
    return one->verdict == VERDICT_FAIL && one->side == (least ? LIMIT_AT_LEAST : LIMIT_AT_MOST) &&
           one->figure.value == (least ? one->figure.upper : one->figure.lower);
}

static void spike_test(const trial *on)
{
    const int64_t last = ref_motion_ticks(on->motion) - 1;
    const ref_form form = {on->motion->bits, 1};
    double sampled = 0;
    for (int64_t i = 0; i < EVEN_SAMPLES; i++) {
        REF_STATE(state, form);
        ref_motion_tick(&state, on->motion, i * last / (EVEN_SAMPLES - 1));
        sampled = tap_worse(sampled, fabs(mpfr_get_d(state.joints[SB_OUTER].c[1], RN)));
    }
    sampled *= joint_scale(SB_OUTER);
    results report = {0};
    proofs_record(&report, on, USUAL, &(claim_list){0});
    const figure *proved =
        results_find(&report, figure_of_joint(FIGURE_JOINT_VELOCITY, 'C'), BASIS_PROVED);
    tap_ok(proved->lower > 100 * sampled && proved->upper <= 1.001 * proved->lower,
           "1,000 even samples find %.4g deg/s, and the proof %.4g", sampled, proved->lower);
    tap_ok(verdict_of(&report, "synchronisation.least_slope") == VERDICT_PASS &&
               verdict_of(&report, "schedule.least_feed") == VERDICT_PASS,
           "the fit is monotone, and its feed positive");
    results_clear(&report);
}

static void guard_test(const trial *on, figure_id id, double sample)
{
    results report = {0};
    const char *name = CATALOGUE[id].name;
    results_section(&report, "samples", "Samples", "");
    results_figure(&report, figure_beside(figure_plain(id, BASIS_SAMPLED, sample), sample));
    proofs_record(&report, on, BRIEF, &(claim_list){0});
    tap_ok(verdict_of(&report, name) == VERDICT_NONE &&
               isinf(results_find(&report, id, BASIS_PROVED)->value),
           "a sample of %g withdraws the bound on %s", sample, name);
    results_clear(&report);
}

static void spoilt_test(const trial *on, mpfr_ptr coefficient, double value, const char *name)
{
    REF_REAL(kept, on->motion->bits);
    results report = {0};
    mpfr_set(kept, coefficient, RN);
    mpfr_set_d(coefficient, value, RN);
    proofs_record(&report, on, BRIEF, &(claim_list){0});
    tap_ok(fails_by_bound(&report, name), "a spoilt coefficient fails %s", name);
    mpfr_set(coefficient, kept, RN);
    results_clear(&report);
}

int main(void)
{
    const char *source = getenv("SINEBAR_SOURCE");
    char *file =
        memory_format("%s/tests/oracle/checks/proofs/spike.csv", source != NULL ? source : ".");
    job_settings settings = {.period_ns = 1000000};
    problem error;
    toolpath path;
    job work;
    reference fits;
    if (!machine_load(&settings.tool, "table-ac", &error)) {
        tap_bail("there is no machine");
    }
    const read_settings reading = job_read_settings(&settings);
    if (!toolpath_read(&path, file, &reading, &error) ||
        !job_make(&work, &path, &settings, &error) ||
        !reference_fit(&fits, &work, 128, 1, &error)) {
        tap_bail("the path could not be fitted");
    }
    const spline_ops no_port = {0};
    const trial on = {.work = &work, .motion = fits.motion, .port = &no_port, .jobs = 2};
    spike_test(&on);
    guard_test(&on, FIGURE_POSITION_SPEED_ERROR, 0.5);
    guard_test(&on, FIGURE_POSITION_SPEED_ERROR, (double)NAN);
    guard_test(&on, FIGURE_SINGULARITY_DISTANCE, -1);
    spoilt_test(&on, fits.motion->curves[0].rate_start, -1e-4, "synchronisation.least_slope");
    spoilt_test(&on, fits.motion->parabolas[0].g[1], -1, "schedule.least_feed");
    work.fidelity.speed = 1e-3;
    spoilt_test(&on, fits.motion->curves[0].tip[1].c[0], 1.1, "position.speed_error");
    spoilt_test(&on, fits.motion->curves[0].axis[2].c[0], -0.15, "orientation.speed_error");
    settings.tool.limits[SB_OUTER].rate[2] = 1;
    results report = {0};
    proofs_record(&report, &on, (proof_effort){.width = 1e-12, .budget = 0.1}, &(claim_list){0});
    tap_ok(fails_by_bound(&report, "joint.C.acceleration"),
           "a limit that the feed was not planned for fails, however wide the bounds are");
    results_clear(&report);
    reference_clear(&fits);
    job_clear(&work);
    toolpath_clear(&path);
    free(file);
    return tap_done();
}
