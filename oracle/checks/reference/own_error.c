/* The reference against itself at a higher precision. */
#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"

/* The error is sampled, not bounded, so it must be this many times below the tolerance. */
static const double MARGIN = 1000;

enum {
    EVEN_TICKS = 256
};

typedef struct {
    place at;
    double tip, axis;
} probe;

typedef struct {
    const trial *on;
    const ref_motion *finer;
    probe *probes;
} probing;

static double vjet_gap(const ref_vjet *a, const ref_vjet *b)
{
    REF_REAL(gap, b->form.bits);
    ref_vec_distance(gap, a->c, b->c);
    return mpfr_get_d(gap, MPFR_RNDU);
}

static void probe_compare(probe *result, const ref_state *coarse, const ref_state *fine)
{
    result->tip = larger(result->tip, vjet_gap(&coarse->tip, &fine->tip));
    result->axis = larger(result->axis, vjet_gap(&coarse->axis, &fine->axis));
}

/* Evenly spaced ticks first, and then the tick nearest the middle of each segment. The pose is
 * compared as it is, and again after inverse and forward kinematics. */
static void probe_run(void *context, size_t index)
{
    const trial *on = ((probing *)context)->on;
    const ref_motion *finer = ((probing *)context)->finer;
    probe *result = &((probing *)context)->probes[index];
    const int64_t tick =
        index < EVEN_TICKS ? (ref_motion_ticks(on->motion) - 1) * (int64_t)index / (EVEN_TICKS - 1)
                           : trial_place(on, (sb_site){index - EVEN_TICKS, 0.5}).tick;
    const ref_form coarse_form = {on->motion->bits, 0};
    const ref_form fine_form = {finer->bits, 0};
    REF_STATE(coarse, coarse_form);
    REF_STATE(fine, fine_form);
    ref_motion_tick(&coarse, on->motion, tick);
    result->at = trial_place_of_tick(on, tick, ref_motion_tick(&fine, finer, tick).segment);
    probe_compare(result, &coarse, &fine);
    ref_machine_forward(&coarse, &on->motion->machine);
    ref_machine_forward(&fine, &finer->machine);
    probe_compare(result, &coarse, &fine);
}

own_error own_error_measure(const trial *on, const ref_motion *finer)
{
    const size_t count = EVEN_TICKS + on->motion->segment_count;
    probing all = {on, finer, memory_alloc(count, sizeof(probe))};
    own_error error = {.finer_bits = (long)finer->bits};
    parallel_for(on->jobs, count, probe_run, &all);
    for (const probe *one = all.probes; one < all.probes + count; one++) {
        extreme_raise(&error.tip, one->tip, one->at, 0);
        extreme_raise(&error.axis, one->axis, one->at, 0);
    }
    free(all.probes);
    return error;
}

bool own_error_is_small(const own_error *error, const trial *on)
{
    return error->tip.value <= on->limits.tip / MARGIN &&
           error->axis.value <= on->limits.axis / MARGIN;
}

void own_error_record(results *report, const own_error *error, const trial *on)
{
    results_section(
        report, "reference", "The reference's own error",
        results_text(report,
                     "The fit, %d evenly spaced ticks and one tick in each segment are "
                     "repeated at %ld bits. Unless the difference is %g times below the "
                     "tolerance, there is no verdict.",
                     EVEN_TICKS, error->finer_bits, MARGIN));
    const char *why =
        "The reference's own error is too near the tolerance to judge the port. Raise --bits.";
    results_require(report, figure_worst(FIGURE_REFERENCE_TIP_ERROR, BASIS_SAMPLED, &error->tip),
                    on->limits.tip / MARGIN, why);
    results_require(report, figure_worst(FIGURE_REFERENCE_AXIS_ERROR, BASIS_SAMPLED, &error->axis),
                    on->limits.axis / MARGIN, why);
}

void expansion_error_record(results *report, const tick_results *ticks)
{
    results_require(
        report,
        figure_worst(FIGURE_REFERENCE_EXPANSION_ERROR, BASIS_SAMPLED, &ticks->expansion_error),
        REF_FAST_ERROR,
        "The expansions that screen the ticks are less accurate than they must be. Use --oracle "
        "mpfr.");
}
