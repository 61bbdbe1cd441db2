#include "oracle/checks/reference/survey.h"

#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/checks/reference/peaks.h"

enum {
    SEGMENTS_PER_BLOCK = 64,
    PLOT_POINTS = 600,
    MOST_INTERVALS = 128
};

typedef struct {
    const survey *plan;
    const trial *on;
    survey_point *points;
    size_t count;
    peak_list peaks[SIDES][SURVEY_QUANTITIES];
} survey_state;

static int point_order(const void *a, const void *b)
{
    const double first = ((const survey_point *)a)->site.fraction;
    const double second = ((const survey_point *)b)->site.fraction;
    return (first > second) - (first < second);
}

static void point_add(survey_state *self, sb_site site)
{
    self->points = memory_grow(self->points, self->count, sizeof(survey_point));
    self->points[self->count++] = (survey_point){.site = site};
}

/* The reference's anchors crowd where the axis passes the singular axis. */
static void points_add(survey_state *self, size_t segment)
{
    const ref_segment *walked = &self->on->motion->segments[segment];
    const size_t first = self->count;
    for (int i = 0; i <= self->plan->intervals; i++) {
        point_add(self, (sb_site){segment, (1 - cos(M_PI * i / self->plan->intervals)) / 2});
    }
    if (self->plan->singular && walked->anchor_count > REF_ORDINARY_ANCHORS) {
        for (size_t i = 1; i < walked->anchor_count; i++) {
            const sb_site anchor = {segment, mpfr_get_d(walked->anchors[i].fraction, RN)};
            point_add(self, ref_motion_site_of_angle(self->on->motion, anchor));
        }
        qsort(self->points + first, self->count - first, sizeof(survey_point), point_order);
    }
}

/* The first task asks the port about every point, and each later one the reference about one. */
static void points_read(void *context, size_t task)
{
    const survey_state *self = context;
    const side who = task == 0 ? SIDE_PORT : SIDE_REFERENCE;
    if (who == SIDE_PORT && !trial_has_derivatives(self->on)) {
        return;
    }
    for (size_t i = task == 0 ? 0 : task - 1; i < (task == 0 ? self->count : task); i++) {
        self->plan->read(&self->points[i].sides[who], self->on, who, self->points[i].site);
    }
}

static void point_compare(survey_result *result, const survey_state *self, survey_point *here)
{
    const survey_values *exact = &here->sides[SIDE_REFERENCE];
    survey_values *port = &here->sides[SIDE_PORT];
    if (!trial_has_derivatives(self->on)) {
        *port = *exact;
        return;
    }
    port->skipped = exact->skipped;
    for (int q = 0; q < self->plan->quantities && !exact->skipped; q++) {
        const double share = fabs(port->values[q] - exact->values[q]) / exact->allowances[q];
        if (exact->allowances[q] != 0 &&
            extreme_raise(&result->disagreement[q], share, NOWHERE, 0)) {
            result->disagreement[q].at = trial_place(self->on, here->site);
        }
    }
}

static void block_survey(survey_result *result, survey_state *self)
{
    parallel_for(self->on->jobs, self->count + 1, points_read, self);
    for (size_t first = 0, end = 0; first < self->count; first = end) {
        const survey_point *points = self->points + first;
        for (; end < self->count && self->points[end].site.segment == points->site.segment; end++) {
            point_compare(result, self, &self->points[end]);
        }
        for (int q = 0; q < self->plan->quantities; q++) {
            peaks_collect(&self->peaks[SIDE_PORT][q], points, end - first, SIDE_PORT, q);
            peaks_collect(&self->peaks[SIDE_REFERENCE][q], points, end - first, SIDE_REFERENCE, q);
        }
        if (self->plan->visit != NULL) {
            self->plan->visit(self->plan->context, self->on, points, end - first);
        }
    }
}

void survey_run(survey_result *result, const survey *plan, const trial *on)
{
    const size_t segments = on->motion->segment_count;
    survey_state *self = memory_alloc(1, sizeof *self);
    progress bar = progress_start(plan->label);
    self->plan = plan;
    self->on = on;
    *result = (survey_result){0};
    for (size_t i = 0; i < segments; i++) {
        points_add(self, i);
        if ((i + 1) % SEGMENTS_PER_BLOCK == 0 || i + 1 == segments) {
            block_survey(result, self);
            progress_show(&bar, (double)i / (double)segments);
            free(self->points);
            self->points = NULL;
            self->count = 0;
        }
    }
    for (int q = 0; q < plan->quantities; q++) {
        const survey_maximum exact =
            peaks_refine(&self->peaks[SIDE_REFERENCE][q], plan, on, SIDE_REFERENCE, q);
        result->maxima[SIDE_REFERENCE][q] = exact;
        result->maxima[SIDE_PORT][q] =
            trial_has_derivatives(on)
                ? peaks_refine(&self->peaks[SIDE_PORT][q], plan, on, SIDE_PORT, q)
                : exact;
    }
    progress_end(&bar);
    free(self);
}

extreme maximum_extreme(const survey_maximum *top, const trial *on)
{
    if (!top->found) {
        return (extreme){0};
    }
    return (extreme){true, fabs(top->value), trial_place(on, top->site), trial_time(on, top->site)};
}

int survey_intervals(const trial *on, int fewest)
{
    const size_t for_plot = PLOT_POINTS / on->motion->segment_count;
    return for_plot < (size_t)fewest ? fewest
                                     : (int)(for_plot < MOST_INTERVALS ? for_plot : MOST_INTERVALS);
}
