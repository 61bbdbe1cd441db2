#include "oracle/checks/motion/checks.h"

#include <stdlib.h>

static const check_type *const CHECKS[] = {
    // clang-format off
    &MOTION_RECORDING,
    &MOTION_TRACK,
    &MOTION_CONTOUR,
    &MOTION_ORDER,
    &MOTION_RAPIDS,
    &MOTION_OVERSPEED,
    &MOTION_STOPS,
    &MOTION_PECKS,
    &MOTION_SENSORS,
    &MOTION_FEED,
    &MOTION_SMOOTHNESS,
    &MOTION_LIMITS,
    &MOTION_SINGULARITY,
    // clang-format on
};

struct motion_judge {
    course path;
    motion_meter meter;
    void *states[COUNT_OF(CHECKS)]; /* NULL for a check that is left out */
};

static bool lines_check(const course *path, problem *error)
{
    const motion_limits *limits = &path->test->limits;
    bool any = limits->first_line == 0;
    for (size_t i = 0; i + 1 < path->count; i++) {
        any = any || line_is_judged(limits, path->legs[i].line);
    }
    return any ||
           PROBLEM(error, path->source->file, 0, "no move is in the lines that --lines gives");
}

motion_judge *motion_start(const test_case *test, const trace_facts *facts, problem *error)
{
    motion_judge *self = memory_alloc(1, sizeof *self);
    const bool has_program = test->path != NULL && test->path->program != NULL;
    if (has_program && !course_make(&self->path, test, facts->form, error)) {
        free(self);
        return NULL;
    }
    const unsigned met = (facts->form != TRACE_TIP ? NEEDS_JOINTS : 0U) |
                         (has_program ? NEEDS_PROGRAM : 0U) |
                         (facts->has_measured ? NEEDS_SENSORS : 0U) |
                         (test->scope == CASE_JUDGE ? NEEDS_VERDICT : 0U);
    meter_open(&self->meter, test, facts, has_program ? &self->path : NULL);
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        self->states[i] =
            (CHECKS[i]->needs & ~met) == 0 ? memory_alloc(1, CHECKS[i]->size + 1) : NULL;
    }
    if (has_program && !lines_check(&self->path, error)) {
        motion_free(self);
        return NULL;
    }
    return self;
}

void motion_add(motion_judge *self, const trace_rows *rows)
{
    const motion_sample *samples = meter_measure(&self->meter, rows);
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        for (size_t k = 0; k < rows->count && self->states[i] != NULL && CHECKS[i]->observe != NULL;
             k++) {
            CHECKS[i]->observe(self->states[i], &self->meter, &samples[k]);
        }
    }
}

bool motion_finish(results *report, motion_judge *self, problem *error)
{
    motion_meter *meter = &self->meter;
    const test_case *test = meter->test;
    if (meter->path != NULL) {
        follower_finish(&meter->along, !meter_ends_moving(meter));
        if (test->path->locations[1].blend == BLEND_CURVE &&
            test->limits.between == BETWEEN_MOVES) {
            results_note(report,
                         "The path's rows were joined by straight lines and great circles. If the "
                         "controller fits a curve through them, give --between spline.");
        }
    }
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (self->states[i] != NULL) {
            CHECKS[i]->finish(self->states[i], meter, report);
        }
    }
    return motion_conclude(report, meter, error);
}

void motion_free(motion_judge *self)
{
    if (self == NULL) {
        return;
    }
    meter_close(&self->meter);
    for (size_t i = 0; i < COUNT_OF(CHECKS); i++) {
        if (self->states[i] != NULL && CHECKS[i]->clear != NULL) {
            CHECKS[i]->clear(self->states[i]);
        }
        free(self->states[i]);
    }
    if (self->meter.path != NULL) {
        course_clear(&self->path);
    }
    free(self);
}
