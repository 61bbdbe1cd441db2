#include "oracle/run/compare/compare.h"

#include "oracle/base/parallel.h"
#include "oracle/controllers/port.h"
#include "oracle/run/case.h"

static const struct {
    const char *name, *label;
    figure_id figure;
    int digits;
} COLUMNS[] = {
    {"duration", "duration", FIGURE_TRACE_DURATION, 6},
    {"feed_min", "least feed", FIGURE_FEED_MIN, 7},
    {"feed_max", "most feed", FIGURE_FEED_MAX, 7},
    {"feed_error", "feed error", FIGURE_FEED_RELATIVE_ERROR, 3},
    {"effective_feed_min", "least effective", FIGURE_EFFECTIVE_FEED_MIN, 5},
    {"effective_feed_max", "most effective", FIGURE_EFFECTIVE_FEED_MAX, 5},
    {"angular_speed_max", "angular speed", FIGURE_ANGULAR_SPEED_MAX, 4},
    {"angular_acceleration_mean", "mean ang. accel.", FIGURE_ANGULAR_ACCELERATION_MEAN, 4},
    {"angular_acceleration_max", "most ang. accel.", FIGURE_ANGULAR_ACCELERATION_MAX, 4},
    {"contour_tip", "tip contour", FIGURE_CONTOUR_TIP, 3},
    {"contour_axis", "axis contour", FIGURE_CONTOUR_AXIS, 3},
    {"jump_velocity", "velocity jump", FIGURE_STEP_VELOCITY, 3},
    {"jump_acceleration", "accel. jump", FIGURE_STEP_ACCELERATION, 3},
    {"jump_rotary_velocity", "rotary vel. jump", FIGURE_STEP_ROTARY_VELOCITY, 3},
    {"jump_rotary_acceleration", "rotary accel. jump", FIGURE_STEP_ROTARY_ACCELERATION, 3},
    {"feed_ripple", "feed ripple", FIGURE_FEED_RIPPLE, 3},
    {"angular_ripple", "angular ripple", FIGURE_ANGULAR_SPEED_RIPPLE, 3},
    {"servo_mean", "mean tick", FIGURE_SERVO_MEAN, 4},
    {"servo_worst", "worst tick", FIGURE_SERVO_WORST, 4},
};

static const char METHOD[] =
    "Every port runs the same job, and is measured from the joints of its ticks alone, while it "
    "cuts. A figure is the largest over the ticks unless it says otherwise, and \"-\" if no tick "
    "counts. Feeds leave out the ramps, and the feed error covers runs of constant feed. A jump is "
    "the change of a joint's velocity or acceleration in one tick. A ripple is the highest "
    "amplitude from 10 Hz up. Times are measurements on this computer.";

const figure *competitor_figure(const competitor *one, figure_id id)
{
    const figure *found = results_find(&one->motion, id, BASIS_EVERY_TICK);
    return found != NULL ? found : results_find(&one->cost, id, BASIS_EVERY_TICK);
}

static void table_record(results *report, const competitor *all, size_t count)
{
    const size_t width = 1 + COUNT_OF(COLUMNS);
    grid_column *columns = results_keep(report, memory_alloc(width, sizeof *columns));
    grid_cell *cells = results_keep(report, memory_alloc(count * width, sizeof *cells));
    columns[0] = (grid_column){.name = "port", .label = "port"};
    for (size_t c = 1; c < width; c++) {
        const figure_def *def = &CATALOGUE[COLUMNS[c - 1].figure];
        columns[c] = (grid_column){COLUMNS[c - 1].name, COLUMNS[c - 1].label, def->unit,
                                   COLUMNS[c - 1].digits, def};
        for (size_t r = 0; r < count; r++) {
            const figure *found = competitor_figure(&all[r], COLUMNS[c - 1].figure);
            cells[r * width].text = all[r].port.spec;
            cells[r * width + c].value = found != NULL ? found->value : (double)NAN;
        }
    }
    report->table = (grid){"Side by side", METHOD, columns, width, cells, count};
}

typedef struct {
    test_case test;
    competitor *all;
} comparison;

static void competitor_run(void *context, size_t index)
{
    const comparison *self = context;
    competitor *one = &self->all[index];
    test_case test = self->test;
    test.subject = one->port;
    one->ran = case_run(test.scope == CASE_TIME ? &one->cost : &one->motion, &test, &one->error);
}

/* Ports are measured at the same time, but timed one by one. */
static bool competitors_run(comparison *self, size_t count, problem *error)
{
    parallel_for((int)self->test.jobs, count, competitor_run, self);
    self->test.scope = CASE_TIME;
    for (size_t i = 0; i < count; i++) {
        if (self->all[i].ran && !controller_is(&self->all[i].port, IS_RECORDED)) {
            competitor_run(self, i);
        }
        if (!self->all[i].ran) {
            *error = self->all[i].error;
            return false;
        }
    }
    return true;
}

bool compare_run(results *report, const test_case *test, competitor *all, size_t count,
                 problem *error)
{
    prepared_case ready;
    comparison self = {*test, all};
    self.test.scope = CASE_MEASURE;
    for (size_t i = 0; i < count; i++) {
        self.test.job.axes_only |= port_takes_axes_only(&all[i].port);
    }
    *report = case_results(test);
    if (!case_prepare(&ready, &self.test, error)) {
        return false;
    }
    self.test = ready.test;
    inputs_record(report, &self.test);
    if (ready.test.path->locations[1].blend == BLEND_CURVE) {
        self.test.limits.between = BETWEEN_SPLINE;
        results_note(report, "The file gives no path between its points, so contour error is the "
                             "distance from builtin's spline: builtin has none by construction.");
    }
    const bool ran = competitors_run(&self, count, error);
    if (ran) {
        table_record(report, all, count);
        overlays_record(report, all, count);
        report->verdict = VERDICT_MEASURED;
        report->summary =
            results_text(report, "%zu port%s ran the job. A comparison judges nothing.", count,
                         count == 1 ? "" : "s");
    }
    for (competitor *one = all; one < all + count; one++) {
        for (size_t i = 0; i < one->motion.note_count; i++) {
            results_note_once(report, one->motion.notes[i]);
        }
        results_clear(&one->motion);
        results_clear(&one->cost);
    }
    case_close(&ready);
    return ran;
}
