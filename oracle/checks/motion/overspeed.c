/* Whether the tool ran faster than its block's feed, in the coordinates that the feed applies to
 * (docs/audit.md, "Feed"). */
#include "oracle/checks/motion/checks.h"

/* A spline's parameter, a chord or a timer makes a feed wrong by less than this share. */
static const double USUAL_FEED_SHARE = 0.02;

/* Controls run a blend at the pace of its fastest joint, for a few milliseconds. With no
 * --feed-tolerance, a tick may be this many times too fast, and a burst may gain so many seconds.
 */
static const double USUAL_PEAK = 1.5;
static const double USUAL_GAIN = 0.01;

/* Travel is summed over strides of this many floors, so that rounding takes 1 % off the sum. */
static const double STRIDE_FLOORS = 100;

/* A mean over fewer rows is a tick's feed, and not a block's. */
enum {
    BLOCK_ROWS = 3
};

typedef struct {
    const course_leg *leg; /* NULL if no stride is open */
    tool_position from;
    double since;
    int64_t rows;
} stride;

typedef struct {
    const course_leg *leg;
    double due, taken; /* s at the programmed feed, and by the trace */
    int64_t rows;
    place at;
    double time;
} block_time;

typedef struct {
    finding tick, block, gain;
    const course_leg *tick_leg, *block_leg, *gain_leg;
    series curve;
    stride open;
    block_time current;
    double gained, burst_due, burst_taken;
    long unfed_line; /* the first cut that has no feed */
} overspeed;

static double share_allowed(const motion_meter *meter)
{
    const double given = meter->test->limits.feed;
    return isfinite(given) ? given : USUAL_FEED_SHARE;
}

static void block_close(overspeed *self, const motion_meter *meter)
{
    const block_time *done = &self->current;
    if (done->rows >= BLOCK_ROWS &&
        finding_add(&self->block,
                    (reading){done->due / meter_longest_time(meter, done->taken),
                              1 + share_allowed(meter), 0, done->at, done->time, 0})) {
        self->block_leg = done->leg;
    }
    self->current = (block_time){0};
}

static void stride_close(overspeed *self, const motion_meter *meter, const motion_sample *end)
{
    const course_leg *leg = self->open.leg;
    if (leg == NULL) {
        return;
    }
    const pace_kind along = leg->pace.along;
    const double travel = pace_travel(along, &self->open.from, &end->tool.at);
    const double due =
        fmax(travel - meter_travel_floor(meter, along, &end->tool.floor), 0) / leg->pace.speed;
    const double taken = end->time - self->open.since;
    const place at = {end->at.tick, PLACE_UNKNOWN, leg->line};
    if (self->current.leg != NULL && self->current.leg->move != leg->move) {
        block_close(self, meter);
    }
    self->current = (block_time){leg,
                                 self->current.due + due,
                                 self->current.taken + taken,
                                 self->current.rows + self->open.rows,
                                 at,
                                 end->time};
    self->burst_due = (self->gained > 0 ? self->burst_due : 0) + due;
    self->burst_taken = (self->gained > 0 ? self->burst_taken : 0) + taken;
    self->gained = fmax(
        self->gained + due - (1 + share_allowed(meter) + meter->facts->period_error) * taken, 0);
    if (finding_add(&self->gain, (reading){self->gained, meter_longest_time(meter, USUAL_GAIN), 0,
                                           at, end->time, self->burst_due / self->burst_taken})) {
        self->gain_leg = leg;
    }
    self->open.leg = NULL;
}

static void tick_add(overspeed *self, const motion_meter *meter, const motion_sample *now)
{
    const course_leg *leg = now->paced;
    const double given = meter->test->limits.feed;
    const double seconds = now->time - now[-1].time;
    const double due = leg->pace.speed * seconds;
    const double limit = leg->pace.guessed ? HUGE_VAL : isfinite(given) ? 1 + given : USUAL_PEAK;
    const double floor = meter_travel_floor(meter, leg->pace.along, &now->tool.floor) / due;
    const reading next = {pace_travel(leg->pace.along, &now[-1].tool.at, &now->tool.at) / due,
                          limit * meter_longest_time(meter, seconds) / seconds + floor,
                          0,
                          {now->at.tick, PLACE_UNKNOWN, leg->line},
                          now->time,
                          0};
    series_append(&self->curve, now->time, next.value);
    self->tick_leg = finding_add(&self->tick, next) ? leg : self->tick_leg;
}

/* A slow block may lie wholly within one step, between faster ones. */
static void crossed_add(overspeed *self, const motion_meter *meter, const motion_sample *now)
{
    const double given = meter->test->limits.feed;
    const double seconds = meter_longest_time(meter, now->time - now[-1].time);
    for (size_t i = now->found.crossed; i < now->found.crossed_end; i++) {
        const course_leg *leg = &meter->path->legs[i];
        const pace_kind along = leg->pace.along;
        const double travel = fmin(pace_travel(along, &leg->from, &leg->to),
                                   pace_travel(along, &now[-1].tool.at, &now->tool.at));
        const double least = travel - meter_travel_floor(meter, along, &now->tool.floor);
        const reading next = {least / (leg->pace.speed * seconds),
                              isfinite(given) ? 1 + given : USUAL_PEAK,
                              0,
                              {now->at.tick, PLACE_UNKNOWN, leg->line},
                              now->time,
                              0};
        if (!leg->pace.guessed && finding_add(&self->tick, next)) {
            self->tick_leg = leg;
        }
    }
}

static void overspeed_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    overspeed *self = state;
    const course_leg *leg = now->judged && now->time > now[-1].time ? now->paced : NULL;
    if (now->found.restarted) {
        *self = (overspeed){0};
    }
    if (self->open.leg != NULL && (leg == NULL || leg->move != self->open.leg->move)) {
        stride_close(self, meter, &now[-1]);
    }
    if (leg == NULL) {
        self->gained = 0;
        self->curve.interrupted = true;
        return;
    }
    tick_add(self, meter, now);
    crossed_add(self, meter, now);
    if (leg->pace.guessed) {
        self->unfed_line = self->unfed_line > 0 ? self->unfed_line : leg->line;
        return;
    }
    if (self->open.leg == NULL) {
        self->open = (stride){leg, now[-1].tool.at, now[-1].time, 0};
    }
    self->open.rows++;
    if (pace_travel(leg->pace.along, &self->open.from, &now->tool.at) >=
        STRIDE_FLOORS * meter_travel_floor(meter, leg->pace.along, &now->tool.floor)) {
        stride_close(self, meter, now);
    }
}

/* The feed as its block has it. */
static const char *feed_words(results *report, const motion_meter *meter, const course_leg *leg)
{
    const program_move *move = leg->move;
    const bool turns = leg->pace.along >= PACE_ANGLES;
    const double per_minute =
        leg->pace.speed * SECONDS_PER_MINUTE * (turns ? DEGREES_PER_RADIAN : 1);
    const double word = move->feed / (move->modes->inches && !turns ? 25.4 : 1);
    if (meter->test->job.feed > 0 || meter->path->source->language != LANGUAGE_GCODE) {
        return results_text(report, "%.6g", per_minute);
    }
    if (move->feed_mode == FEED_PER_MINUTE && word == move->feed) {
        return results_text(report, "F%.6g", word);
    }
    return results_text(report, "F%.6g, or %.6g,",
                        move->feed_mode == FEED_INVERSE_TIME ? move->feed : word, per_minute);
}

static void feed_explain(results *report, check *failed, const motion_meter *meter,
                         const course_leg *leg, double ratio, const char *how_long)
{
    const bool turns = leg != NULL && leg->pace.along >= PACE_ANGLES;
    if (failed != NULL && leg != NULL) {
        failed->detail = results_text(
            report, "Line %ld ran at %.5g %s%s; %s was programmed.", leg->line,
            ratio * leg->pace.speed * SECONDS_PER_MINUTE * (turns ? DEGREES_PER_RADIAN : 1),
            turns ? "deg/min" : "mm/min", how_long, feed_words(report, meter, leg));
    }
}

static void overspeed_finish(void *state, const motion_meter *meter, results *report)
{
    overspeed *self = state;
    const basis how = meter_basis(meter);
    stride_close(self, meter, &meter->samples[meter->sample_count]);
    block_close(self, meter);
    if (!self->tick.seen) {
        return;
    }
    results_section(report, "overspeed", "Feed against the program",
                    "Travel in the coordinates that each block's feed applies to, ramps included. "
                    "Where a step may lie in several blocks, the fastest of them counts.");
    feed_explain(report, finding_record(report, FIGURE_FEED_MAX_RATIO, how, &self->tick, NULL),
                 meter, self->tick_leg, self->tick.told.value, "");
    feed_explain(report, finding_record(report, FIGURE_FEED_BLOCK_RATIO, how, &self->block, NULL),
                 meter, self->block_leg, self->block.told.value, " on average");

    feed_explain(report, finding_record(report, FIGURE_FEED_TIME_GAINED, how, &self->gain, NULL),
                 meter, self->gain_leg, self->gain.told.programmed, " for a time");
    const extreme worst = finding_extreme(&self->tick);
    plot_panel *panel = panel_add(results_plot(report, "feed-ratio", "Feed against the program",
                                               "From row to row, rounding included."),
                                  TIME_AXIS, LINEAR_AXIS("feed / programmed"));
    panel_series(panel, report, &self->curve, LOOK("trace", ROLE_PORT, DRAW_LINE));
    panel_limit(panel, "limit", self->tick.worst.limit);
    panel_mark(panel, "worst", &worst);
    if (self->unfed_line > 0) {
        results_note(
            report, "Cuts with no feed, first in line %ld, were not held to one; --feed gives one.",
            self->unfed_line);
    }
}

const check_type MOTION_OVERSPEED = {.needs = NEEDS_PROGRAM | NEEDS_VERDICT,
                                     .size = sizeof(overspeed),
                                     .observe = overspeed_observe,
                                     .finish = overspeed_finish};
