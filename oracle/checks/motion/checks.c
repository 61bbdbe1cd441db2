#include "oracle/checks/motion/checks.h"

#include <stdlib.h>

static const check_type *const CHECKS[] = {
    // clang-format off
    &MOTION_RECORDING,
    &MOTION_CONTOUR,
    &MOTION_FEED,
    &MOTION_SMOOTHNESS,
    &MOTION_LIMITS,
    &MOTION_SINGULARITY,
    // clang-format on
};

/* The trace by one clock. */
typedef struct {
    motion_meter meter;
    void *states[COUNT_OF(CHECKS)]; /* NULL for a check that is left out */
} motion_pass;

struct motion_judge {
    course path;
    bool has_cuts;
    problem why_no_cuts;
    size_t pass_count;
    motion_pass passes[CLOCKS];
};

motion_judge *motion_start(const test_case *test, const trace_facts *facts, problem *error)
{
    motion_judge *self = memory_alloc(1, sizeof *self);
    self->has_cuts = course_make(&self->path, test->path, &test->job,
                                 test->limits.between == BETWEEN_SPLINE ? test->work : NULL,
                                 facts->form != TRACE_TIP, &self->why_no_cuts);
    if (!self->has_cuts && test->scope == CASE_JUDGE) {
        *error = self->why_no_cuts;
        free(self);
        return NULL;
    }
    const unsigned met =
        (facts->form != TRACE_TIP ? NEEDS_JOINTS : 0U) | (self->has_cuts ? NEEDS_CUTS : 0U);
    self->pass_count = facts->stamped ? CLOCKS : 1;
    for (trace_clock clock = 0; clock < self->pass_count; clock++) {
        motion_pass *pass = &self->passes[clock];
        meter_open(&pass->meter, test, facts, self->has_cuts ? &self->path : NULL, clock);
        for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
            pass->states[i] =
                (CHECKS[i]->needs & ~met) == 0 ? memory_alloc(1, CHECKS[i]->size + 1) : NULL;
        }
    }
    return self;
}

void motion_add(motion_judge *self, const trace_rows *rows)
{
    for (motion_pass *pass = self->passes; pass < self->passes + self->pass_count; pass++) {
        const motion_sample *samples = meter_measure(&pass->meter, rows);
        for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
            for (size_t k = 0;
                 k < rows->count && pass->states[i] != NULL && CHECKS[i]->observe != NULL; k++) {
                CHECKS[i]->observe(pass->states[i], &pass->meter, &samples[k]);
            }
        }
    }
}

const char *motion_finish(results *report, motion_judge *self)
{
    const motion_pass *even = &self->passes[CLOCK_EVEN];
    const motion_pass *stamped = &self->passes[CLOCK_STAMPS];
    const motion_pass *pass =
        trace_is_uneven(even->meter.facts) && stamped->meter.roughness < even->meter.roughness
            ? stamped
            : even;
    const motion_limits *limits = &pass->meter.test->limits;
    if (!self->has_cuts) {
        results_note(report, "Contour error is not measured: %s.", self->why_no_cuts.text);
    }
    if (pass->meter.test->path->locations[1].blend == BLEND_CURVE &&
        limits->between == BETWEEN_MOVES) {
        results_note(report,
                     "The path's rows were joined by straight lines and great circles. If the "
                     "controller fits a curve through them, give --between spline.");
    }
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (pass->states[i] != NULL) {
            CHECKS[i]->finish(pass->states[i], &pass->meter, report);
        }
    }
    return results_text(report, "The tool went along every cut, within %g mm.%s%s%s",
                        isfinite(limits->tip) ? limits->tip : limits->reach,
                        isfinite(limits->tip) ? "" : " No --path-tolerance was given.",
                        isfinite(limits->axis) ? "" : " The axis was not judged.",
                        machine_limits_rates(pass->meter.tool)
                            ? ""
                            : " The machine has no limits on the joints' rates.");
}

void motion_free(motion_judge *self)
{
    for (size_t clock = 0; self != NULL && clock < self->pass_count; clock++) {
        meter_close(&self->passes[clock].meter);
        for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
            if (self->passes[clock].states[i] != NULL && CHECKS[i]->clear != NULL) {
                CHECKS[i]->clear(self->passes[clock].states[i]);
            }
            free(self->passes[clock].states[i]);
        }
    }
    if (self != NULL && self->has_cuts) {
        course_clear(&self->path);
    }
    free(self);
}
