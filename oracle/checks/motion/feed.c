/* The tip's feed from row to row while it cuts, and its spectrum. */
#include <string.h>

#include "oracle/checks/motion/checks.h"
#include "oracle/results/spectrum.h"

/* s. Counts at a slow feed may stand still for less, and that is no stop. */
static const double SHORTEST_REST = 0.02;

enum {
    RING = 16384 /* the most rows in a ramp */
};

typedef struct {
    double time, feed, effective; /* s and mm/min */
    double programmed;            /* 0 if it varies */
    place at;
} feed_sample;

typedef struct {
    extreme least, most, ratio, error, least_effective, most_effective;
    double sum;
    int64_t count;
    spectrum tones;
} feed_range;

typedef struct {
    feed_sample ring[RING]; /* not yet known to be clear of a stop */
    size_t first, count;
    bool running;
    double started, moved; /* the times of the run's first motion, and of its last */
    feed_range steady, all;
    extreme most; /* at any row of a cut */
    series curve, programmed, effective, error;
} feed_state;

static void range_add(feed_range *range, const feed_sample *one)
{
    extreme_lower(&range->least, one->feed, one->at, one->time);
    extreme_raise(&range->most, one->feed, one->at, one->time);
    extreme_lower(&range->least_effective, one->effective, one->at, one->time);
    extreme_raise(&range->most_effective, one->effective, one->at, one->time);
    if (one->programmed > 0) {
        extreme_raise(&range->ratio, one->feed / one->programmed, one->at, one->time);
        extreme_raise(&range->error, fabs(one->feed / one->programmed - 1), one->at, one->time);
    }
    range->sum += one->feed;
    range->count++;
    spectrum_add(&range->tones, &one->feed, 1);
}

static void steady_add(feed_state *self, const feed_sample *one)
{
    range_add(&self->steady, one);
    if (one->programmed > 0) {
        series_append(&self->error, one->time, fabs(one->feed / one->programmed - 1));
    }
}

/* Where the controller does not say, a ramp is taken to last this long after a start and before a
 * stop. */
static void ramps_skip(feed_state *self, const feed_sample *one, double ramp)
{
    if (one->feed > 0) {
        self->started = self->running ? self->started : one->time;
        self->running = true;
        self->moved = one->time;
        range_add(&self->all, one);
    } else if (one->time - self->moved > SHORTEST_REST) {
        self->running = false;
        self->count = 0;
    }
    if (self->running && one->time >= self->started + ramp) {
        self->ring[(self->first + self->count++) % RING] = *one;
    }
    while (self->count == RING ||
           (self->count > 0 && self->ring[self->first].time <= self->moved - ramp)) {
        steady_add(self, &self->ring[self->first]);
        self->first = (self->first + 1) % RING;
        self->count--;
    }
}

static void feed_clear(void *state)
{
    spectrum_clear(&((feed_state *)state)->steady.tones);
    spectrum_clear(&((feed_state *)state)->all.tones);
}

static void feed_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    feed_state *self = state;
    if (now->found.restarted && self->all.count > 0) {
        feed_clear(self);
        memset(self, 0, sizeof *self);
    }
    if (!now->stage.rapid && now->stage.steps > 0) {
        extreme_raise(&self->most,
                      SECONDS_PER_MINUTE *
                          vector_distance(now[-1].tool.at.pose.tip, now->tool.at.pose.tip) /
                          (now->time - now[-1].time),
                      now->at, now->time);
    }
    if (now->stage.rapid || now->stage.pivots || now->stage.steps == 0) {
        self->running = false;
        self->count = 0;
        self->curve.interrupted = self->programmed.interrupted = self->effective.interrupted = true;
        return;
    }
    const double scale = SECONDS_PER_MINUTE / (now->time - now[-1].time);
    const sb_vec3 travel = vector_between(now[-1].tool.at.pose.tip, now->tool.at.pose.tip);
    const sb_vec3 higher =
        vector_step(travel, meter->test->cut_height,
                    vector_between(now[-1].tool.at.pose.axis, now->tool.at.pose.axis));
    const sb_vec3 axis =
        vector_unit(vector_step(now->tool.at.pose.axis, 1, now[-1].tool.at.pose.axis));
    const feed_sample one = {now->time, scale * vector_length(travel),
                             scale * vector_length(vector_cross(higher, axis)),
                             now->stage.constant_feed, now->at};
    series_append(&self->curve, one.time, one.feed);
    series_append(&self->programmed, one.time, one.programmed);
    series_append(&self->effective, one.time, one.effective);
    if (!now->stage.known) {
        ramps_skip(self, &one, (double)meter->test->limits.ramp_ns / 1e9);
        return;
    }
    range_add(&self->all, &one);
    if (now->stage.between_ramps) {
        steady_add(self, &one);
    }
}

static void spectrum_record(results *report, const spectrum *tones, basis how, double interval)
{
    const plot_curve curve =
        spectrum_curve(report, tones, interval, LOOK("trace", ROLE_PORT, DRAW_LINE));
    const extreme peak = curve_peak(curve, 0, HUGE_VAL);
    const extreme ripple = curve_peak(curve, SPECTRUM_SLOW_HZ, HUGE_VAL);
    results_figure(report,
                   figure_plain(FIGURE_SPECTRUM_FEED_BELOW_10HZ, how, spectrum_slow_share(curve)));
    results_figure(report,
                   figure_over(figure_plain(FIGURE_SPECTRUM_FEED_PEAK, how, peak.value), curve));
    results_figure(report, figure_plain(FIGURE_SPECTRUM_FEED_PEAK_FREQUENCY, how, peak.x));
    results_measured(report, FIGURE_FEED_RIPPLE, how, &ripple, NULL);
    if (peak.value > 0) {
        plot *drawing = results_plot(report, "spectrum", "Spectrum of the feed",
                                     "Of the same rows. A sine of amplitude 1 reads 1.");
        plot_panel *panel =
            panel_add(drawing, LOG_AXIS("frequency (Hz)"), LOG_AXIS("feed (mm/min)"));
        panel_curve(panel, curve);
        panel_mark(panel, "highest", &peak);
    }
}

static double feed_floor(const feed_state *self, const motion_meter *meter)
{
    const trace_facts *facts = meter->facts;
    const double late = meter_longest_time(meter, facts->interval) / facts->interval - 1;
    return 2 * meter_floor(meter, facts->rounding).tip / facts->interval * SECONDS_PER_MINUTE +
           late * self->all.most.value;
}

static void feed_finish(void *state, const motion_meter *meter, results *report)
{
    feed_state *self = state;
    feed_range *range = self->steady.count > 0 ? &self->steady : &self->all;
    const double ramp = (double)meter->test->limits.ramp_ns / 1e9;
    const basis how = meter_basis(meter);
    const basis steady_basis = meter->test->scope == CASE_JUDGE ? BASIS_SAMPLED : how;
    if (range->count == 0) {
        return;
    }
    if (range == &self->all) {
        results_note(report, "No cut lasts two ramps of %g s (--ramp), so the feed includes them.",
                     ramp);
    }
    results_section(
        report, "feed", "Feed",
        results_text(report,
                     "The tip's travel over the part from row to row while it cuts. "
                     "The greatest covers every row. The other figures leave out pivots, and %g s "
                     "after each start and before each stop.",
                     ramp));
    results_measured(report, FIGURE_FEED_MIN, steady_basis, &range->least, NULL);
    results_measured(report, FIGURE_FEED_MAX, how, &self->most, &self->curve);
    results_figure(report, figure_plain(FIGURE_FEED_MEAN, how, range->sum / (double)range->count));
    if (meter->test->scope != CASE_JUDGE) {
        results_measured(report, FIGURE_FEED_MAX_RATIO, how, &self->all.ratio, NULL);
    }
    results_measured(report, FIGURE_FEED_RELATIVE_ERROR, steady_basis, &range->error, &self->error);
    if (meter->facts->form != TRACE_TIP) {
        results_measured(report, FIGURE_EFFECTIVE_FEED_MIN, steady_basis, &range->least_effective,
                         NULL);
        results_measured(report, FIGURE_EFFECTIVE_FEED_MAX, how, &self->all.most_effective,
                         &self->effective);
    }
    results_figure(report, figure_plain(FIGURE_FLOOR_FEED, how, feed_floor(self, meter)));
    plot *drawing =
        results_plot(report, "feed", "Feed", "Of the tip while it cuts, ramps included.");
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS("feed (mm/min)"));
    if (meter->test->path != NULL) {
        panel_series(panel, report, &self->programmed,
                     LOOK("programmed", ROLE_REFERENCE, DRAW_LINE));
    }
    panel_series(panel, report, &self->curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "greatest", &self->most);
    if (spectrum_finish(&range->tones)) {
        spectrum_record(report, &range->tones, how, meter->facts->interval);
    } else if (meter->test->scope == CASE_JUDGE) {
        results_note(report, "The cuts have too few rows for a spectrum.");
    }
}

const check_type MOTION_FEED = {.size = sizeof(feed_state),
                                .observe = feed_observe,
                                .finish = feed_finish,
                                .clear = feed_clear};
