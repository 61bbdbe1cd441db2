#include "oracle/checks/motion/feed.h"

#include <string.h>

#include "oracle/checks/motion/strip.h"

/* s. Counts at a slow feed may stand still for less, and that is no stop. */
static const double SHORTEST_REST = 0.02;

static const double SLOW_HZ = 10;

static void range_add(feed_range *range, const feed_sample *one)
{
    extreme_lower(&range->least, one->feed, one->at, one->time);
    extreme_raise(&range->most, one->feed, one->at, one->time);
    extreme_raise(&range->ratio, one->feed / one->programmed, one->at, one->time);
    range->sum += one->feed;
    range->count++;
    spectrum_add(&range->tones, &one->feed, 1);
}

void feed_add(feed_meter *self, feed_sample sample)
{
    strip_add(&self->curve, sample.time, sample.feed);
    strip_add(&self->programmed, sample.time, sample.programmed);
    if (sample.feed > 0) {
        self->started = self->running ? self->started : sample.time;
        self->running = true;
        self->moved = sample.time;
        range_add(&self->all, &sample);
    } else if (sample.time - self->moved > SHORTEST_REST) {
        self->running = false;
        self->count = 0;
    }
    if (self->running && sample.time >= self->started + self->ramp) {
        self->ring[(self->first + self->count++) % FEED_RING] = sample;
    }
    while (self->count == FEED_RING ||
           (self->count > 0 && self->ring[self->first].time <= self->moved - self->ramp)) {
        range_add(&self->steady, &self->ring[self->first]);
        self->first = (self->first + 1) % FEED_RING;
        self->count--;
    }
}

void feed_break(feed_meter *self)
{
    self->running = false;
    self->count = 0;
    self->curve.interrupted = self->programmed.interrupted = true;
}

void feed_reset(feed_meter *self)
{
    const double ramp = self->ramp;
    if (self->all.count > 0) {
        spectrum_finish(&self->steady.tones);
        spectrum_finish(&self->all.tones);
        memset(self, 0, sizeof *self);
        self->ramp = ramp;
    }
}

static void spectrum_record(results *report, const spectrum *tones, basis how, double interval)
{
    const size_t bins = (size_t)tones->length / 2;
    plot_point *points = results_keep(report, memory_alloc(bins, sizeof *points));
    extreme peak = {0};
    double energies[2] = {0, 0}; /* slow, and fast */
    for (size_t k = 1; k <= bins; k++) {
        const plot_point point = {(double)k / (tones->length * interval), tones->amplitudes[k], 0};
        extreme_raise(&peak, point.y, NOWHERE, point.x);
        energies[point.x >= SLOW_HZ] += point.y * point.y;
        points[k - 1] = point;
    }
    const double total = energies[0] + energies[1];
    results_figure(report, figure_plain(FIGURE_SPECTRUM_FEED_BELOW_10HZ, how,
                                        total > 0 ? energies[0] / total : 1));
    results_figure(report, figure_plain(FIGURE_SPECTRUM_FEED_PEAK, how, peak.value));
    results_figure(report, figure_plain(FIGURE_SPECTRUM_FEED_PEAK_FREQUENCY, how, peak.x));
    if (total > 0) {
        plot *drawing = results_plot(report, "spectrum", "Spectrum of the feed",
                                     "Of the same rows. A sine of amplitude 1 reads 1.");
        plot_panel *panel =
            panel_add(drawing, LOG_AXIS("frequency (Hz)"), LOG_AXIS("feed (mm/min)"));
        panel_curve(panel, (plot_curve){"trace", ROLE_PORT, DRAW_LINE, points, bins});
        panel_mark(panel, "highest", &peak);
    }
}

void feed_record(results *report, feed_meter *self, basis how, double interval, double floor)
{
    feed_range *range = self->steady.count > 0 ? &self->steady : &self->all;
    if (range->count == 0) {
        return;
    }
    if (range == &self->all) {
        results_note(report, "No cut lasts two ramps of %g s (--ramp), so the feed includes them.",
                     self->ramp);
    }
    results_section(
        report, "feed", "Feed",
        results_text(report,
                     "The tip's travel over the part from row to row while it cuts. "
                     "Pivots are left aside, and so is %g s after each start and before "
                     "each stop. Feed is measured, and not judged.",
                     self->ramp));
    results_figure(report, figure_worst(FIGURE_FEED_MIN, how, &range->least));
    results_figure(report, figure_worst(FIGURE_FEED_MAX, how, &range->most));
    results_figure(report, figure_plain(FIGURE_FEED_MEAN, how, range->sum / (double)range->count));
    results_figure(report, figure_worst(FIGURE_FEED_MAX_RATIO, how, &range->ratio));
    results_figure(report, figure_plain(FIGURE_FLOOR_FEED, how, floor));
    plot *drawing =
        results_plot(report, "feed", "Feed", "Of the tip while it cuts, ramps included.");
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS("feed (mm/min)"));
    panel_series(panel, report, &self->programmed, LOOK("programmed", ROLE_REFERENCE, DRAW_LINE));
    panel_series(panel, report, &self->curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_mark(panel, "greatest", &range->most);
    if (spectrum_finish(&range->tones)) {
        spectrum_record(report, &range->tones, how, interval);
    } else {
        results_note(report, "The cuts have too few rows for a spectrum.");
    }
    range->tones.samples = 0; /* it may not be finished again */
}
