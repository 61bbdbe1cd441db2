/* Whether the tool stood where the program says, and nowhere else: dwells, exact stops and
 * stalls (docs/audit.md, "Stops"). */
#include "oracle/checks/motion/checks.h"

/* mm. A tool that only goes to and fro by less has stalled. */
static const double DITHER = 0.01;

/* A control may add this share to a dwell, beside its longest pause. */
static const double DWELL_SHARE = 0.05;

/* Moves of fewer rows than this, run below this share of their feed, may hide a stop. */
static const double RAMP_ROWS = 4;
static const double BELOW_CRUISE = 0.9;

/* The tool has stayed within a band about one position since some time. */
typedef struct {
    tool_position at;
    double since;
    place began;
    double spent; /* s of it that the program accounts for */
    double band;  /* mm */
    double progress;
} rest;

/* What has been seen at the end of a leg. */
typedef struct {
    double waited;
    double slowest; /* mm/s */
    bool was_near;  /* the last step */
    bool stopped, maybe_stopped;
    place at;
    double time;
} end_seen;

typedef struct {
    rest exact, stalled;
    double began; /* s: the first row of the program */
    double first_rest;
    size_t loose_from; /* the first leg that ends at such a place, or SIZE_MAX */
    double stood;      /* s, until the last row */
    reading
        loose; /* a dwell at a place that only the machine knows; its value is the longest rest */
    size_t low, high; /* the legs that have entries */
    end_seen ends[FOLLOW_WINDOW];
    double speeds[3], floors[3]; /* of the last steps, the newest first */
    finding dwell, stop, stall;
    finding pending; /* the stall that the present rest is, if the tool moves again */
    bool dwell_guessed;
    long dwell_line;   /* of the last dwell that the tool was at */
    long unclear_line; /* of an exact stop that the trace is too coarse to show */
} stops;

static void rest_update(rest *self, const motion_sample *now, double least_band)
{
    const position_error *floor = &now->tool.floor;
    const double rounding = floor_between_rows(floor);
    const double band = fmax(rounding, least_band);
    const bool advances = least_band > 0 && now->found.progress - self->progress > rounding;
    if (now->time == now[-1].time || advances ||
        !(position_apart(&self->at, &now->tool.at) <= band)) {
        *self = (rest){now->tool.at, now->time, now->at, 0, band, now->found.progress};
    }
}

static bool end_is_near(const course *path, const course_leg *leg, const motion_sample *now)
{
    const position_error miss = step_miss(path, leg, &now[-1].tool.at, &now->tool.at, 0);
    const position_error gauge = leg_gauge(path, leg, &now->tool.floor);
    return miss.tip <= fmin(leg->end.miss + now->tool.floor.tip, 2 * gauge.tip) &&
           turn_ratio(&miss, &gauge) <= 2;
}

static double jump_allowed(const machine *tool)
{
    double sum = 0;
    for (int j = 0; j < SB_JOINTS; j++) {
        sum = hypot(sum, tool->limits[j].jump * (joint_is_rotary(j) ? POSITION_LEVER : 1));
    }
    return sum;
}

static double acceleration_allowed(const machine *tool)
{
    return hypot(hypot(tool->limits[SB_X].rate[2], tool->limits[SB_Y].rate[2]),
                 tool->limits[SB_Z].rate[2]);
}

static double move_extent(const program_move *move)
{
    return move != NULL
               ? hypot(move_length(move, &move[-1].end),
                       POSITION_LEVER * move_turn(move, &move[-1].end) / DEGREES_PER_RADIAN)
               : HUGE_VAL;
}

/* A step that holds an instant of rest is no longer than its difference from a neighbour, if the
 * ramps on both sides last a few rows. Shorter ramps leave a dip, whose least depth follows from
 * the machine's limits. This looks at the step before the newest. */
static void stop_look(end_seen *seen, const stops *self, const motion_meter *meter,
                      const course_leg *leg)
{
    const double *speeds = self->speeds;
    const double change = fmax(fabs(speeds[0] - speeds[1]), fabs(speeds[2] - speeds[1]));
    const double cruise = leg->pace.speed * (leg->pace.along >= PACE_ANGLES ? POSITION_LEVER : 1);
    const double jump = jump_allowed(meter->tool);
    const double most = speeds[1] + self->floors[1];
    const bool is_slow = cruise == 0 || most < cruise || most <= jump;
    const bool shows = speeds[1] <= change + jump + 2 * self->floors[1];
    const bool is_brief = fmin(move_extent(leg->move), move_extent(leg[1].move)) <
                          RAMP_ROWS * speeds[1] * meter->facts->interval;
    const double beside = fmax(speeds[0], speeds[2]);
    const double gained = acceleration_allowed(meter->tool) * meter->facts->interval; /* in a row */
    const bool dips = most < BELOW_CRUISE * beside && speeds[1] <= fmin(speeds[0], speeds[2]) &&
                      gained > beside / 2;
    const bool dips_enough = dips && speeds[1] <= beside - beside * beside / (2 * gained);
    seen->slowest = fmin(seen->slowest, speeds[1]);
    seen->maybe_stopped = seen->maybe_stopped || shows || dips_enough ||
                          (is_brief && speeds[1] < BELOW_CRUISE * cruise);
    seen->stopped = seen->stopped || (shows && is_slow) || (dips_enough && isfinite(gained)) ||
                    (shows && self->stood * cruise > 2 * self->exact.band);
}

/* A rest may begin just after one row, and end just before another. */
static double dwell_slack(const motion_meter *meter, const course_leg *leg)
{
    return meter_longest_time(meter, leg->end.dwell + 2 * meter->facts->interval) - leg->end.dwell;
}

static void dwell_add(stops *self, reading seen, bool guessed)
{
    seen.value = seen.value >= seen.programmed - seen.limit ? 0 : seen.programmed - seen.value;
    if (finding_add(&self->dwell, seen)) {
        self->dwell_guessed = guessed;
    }
}

/* Between a place of the machine's own and the next cut, any rest may be the dwell. */
static void end_judge(stops *self, const motion_meter *meter, size_t index, bool is_loose)
{
    const course_leg *leg = &meter->path->legs[index];
    const motion_limits *limits = &meter->test->limits;
    const end_seen *seen = &self->ends[index % FOLLOW_WINDOW];
    place at = {seen->at.tick, PLACE_UNKNOWN, leg->end.stop_line};
    if (leg->end.stop_line > 0 && isfinite(seen->slowest) && !is_loose &&
        line_is_judged(limits, leg->end.stop_line)) {
        const double speed = seen->maybe_stopped ? 0 : seen->slowest * SECONDS_PER_MINUTE;
        finding_add(&self->stop, (reading){speed, 0, 0, at, seen->time, 0});
        self->unclear_line =
            seen->maybe_stopped && !seen->stopped ? leg->end.stop_line : self->unclear_line;
    }
    at.line = leg->end.dwell_line;
    const reading dwell = {seen->waited, dwell_slack(meter, leg), 0, at,
                           seen->time,   leg->end.dwell};
    if (leg->end.dwell == 0 || !line_is_judged(limits, leg->end.dwell_line)) {
        return;
    }
    if (!is_loose) {
        dwell_add(self, dwell, leg->end.dwell_guessed);
    } else if (dwell.programmed > self->loose.programmed) {
        const double longest = self->loose.value;
        self->loose = dwell;
        self->loose.value = longest;
    }
}

static void loose_follow(stops *self, const motion_sample *now)
{
    if (now->found.tentative) {
        self->loose.value = fmax(self->loose.value, now->time - self->exact.since);
        return;
    }
    if (self->loose.programmed > 0) {
        dwell_add(self, self->loose, false);
    }
    self->loose = (reading){0};
}

static void window_follow(stops *self, const motion_meter *meter, const motion_sample *now)
{
    const bearing *found = &now->found;
    if (found->jumped || found->low > self->high) {
        self->low = self->high = found->low;
    }
    /* An end is kept for one more row, since a stop shows only in the step after it. */
    for (; self->low < found->low && self->low < now[-1].found.low; self->low++) {
        const course_leg *leg = &meter->path->legs[self->low];
        self->ends[self->low % FOLLOW_WINDOW].at = now->at;
        end_judge(self, meter, self->low, leg->boxed && self->low >= self->loose_from);
    }
    if (found->tentative || now[-1].found.tentative) {
        self->loose_from = self->loose_from < found->fallback ? self->loose_from : found->fallback;
    } else {
        self->loose_from = SIZE_MAX;
    }
    for (; self->high <= found->high; self->high++) {
        self->ends[self->high % FOLLOW_WINDOW] =
            (end_seen){.slowest = HUGE_VAL, .at = now->at, .time = now->time};
    }
}

/* Where rows come only when something changes, a rest is one long step. */
static double step_rest(const motion_meter *meter, const motion_sample *now)
{
    const double seconds = now->time - now[-1].time;
    return seconds > RAMP_ROWS * meter->facts->interval ? seconds : 0;
}

/* Gives the time for which the tool may stand here. */
static double ends_visit(stops *self, const motion_meter *meter, const motion_sample *now)
{
    const course *path = meter->path;
    double allowed = 0;
    double spare = fmax(now->time - self->exact.since - self->exact.spent, step_rest(meter, now));
    for (size_t i = self->low; i < self->high; i++) {
        const course_leg *leg = &path->legs[i];
        end_seen *seen = &self->ends[i % FOLLOW_WINDOW];
        if (leg->end.dwell == 0 && leg->end.stop_line == 0 && !leg->end.may_wait) {
            continue;
        }
        if (seen->was_near && leg->end.stop_line > 0) {
            stop_look(seen, self, meter, leg);
        }
        seen->was_near = end_is_near(path, leg, now);
        if (!seen->was_near) {
            continue;
        }
        allowed += leg->end.may_wait ? HUGE_VAL : (1 + DWELL_SHARE) * leg->end.dwell;
        self->dwell_line = leg->end.dwell > 0 ? leg->end.dwell_line : self->dwell_line;
        const double needed = leg->end.dwell - dwell_slack(meter, leg);
        if (seen->waited < needed) {
            seen->waited = fmax(seen->waited, spare);
            self->exact.spent += spare >= needed ? needed : 0;
            spare = fmax(spare - needed, 0);
        }
    }
    return allowed;
}

/* Slow feeds take time to show in coarse positions. A trace may begin and end with any rest. */
static void stall_add(stops *self, const motion_meter *meter, const motion_sample *now,
                      double allowed)
{
    const course_leg *leg = &meter->path->legs[now->found.best.leg];
    const position_error *floor = &now->tool.floor;
    const double band = floor_between_rows(floor);
    double seconds = now->time - self->stalled.since;
    double slowest = HUGE_VAL;
    for (size_t i = now->found.first; i <= now->found.last; i++) {
        const leg_pace *pace = &meter->path->legs[i].pace;
        slowest = pace->speed > 0 ? fmin(slowest, pace->speed) : slowest;
    }
    if (now->gap == GAP_NONE && now->moves && now[-1].time > self->began && now[-1].moves) {
        seconds = fmax(seconds, step_rest(meter, now) -
                                    position_apart(&now[-1].tool.at, &now->tool.at) / slowest);
    }
    const bool has_begun = self->stalled.since > self->began;
    if (has_begun && isfinite(allowed) && now->judged && !now->found.tentative &&
        now->found.high + 1 < meter->path->count && !now->found.lost &&
        (leg_is_known(leg) || leg->anchored)) {
        const place at = {self->stalled.began.tick, PLACE_UNKNOWN,
                          allowed > 0 ? self->dwell_line : leg->line};
        finding_add(
            &self->pending,
            (reading){fmax(seconds - allowed, 0),
                      meter_longest_time(meter, longest_pause(meter->tool)) + 2 * band / slowest, 0,
                      at, now->time, seconds});
    }
}

static void stops_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    stops *self = state;
    const double seconds = now->time - now[-1].time;
    if (now->found.restarted || seconds == 0) {
        *self = (stops){
            .began = now->time, .first_rest = seconds > 0 ? HUGE_VAL : 0, .loose_from = SIZE_MAX};
    }
    rest_update(&self->exact, now, 0);
    rest_update(&self->stalled, now, DITHER);
    self->first_rest = self->exact.since == 0 ? now->time : self->first_rest;
    if (self->stalled.since == now->time && self->pending.seen) {
        finding_add(&self->stall, self->pending.worst);
        self->pending = (finding){0};
    }
    for (int i = 2; i > 0; i--) {
        self->speeds[i] = self->speeds[i - 1];
        self->floors[i] = self->floors[i - 1];
    }
    if (seconds > 0) {
        self->speeds[0] = position_apart(&now[-1].tool.at, &now->tool.at) / seconds;
        const course_leg *leg = &meter->path->legs[now->found.best.leg];
        const position_error *floor = &now->tool.floor;
        const bool turns =
            position_turn(&leg->from, &leg->to) + position_turn(&now[-1].tool.at, &now->tool.at) >
            0;
        self->floors[0] = ((turns || meter->facts->form != TRACE_JOINTS
                                ? floor_between_rows(floor)
                                : meter_travel_floor(meter, PACE_SLIDES, floor)) +
                           self->speeds[0] * (meter_longest_time(meter, seconds) - seconds)) /
                          seconds;
    }
    window_follow(self, meter, now);
    loose_follow(self, now);
    self->stalled.spent = fmax(self->stalled.spent, ends_visit(self, meter, now));
    stall_add(self, meter, now, self->stalled.spent);
    self->stood = now->time - self->exact.since;
}

static void dwell_record(results *report, const stops *self, basis how)
{
    const reading *worst = &self->dwell.told;
    check *failed = finding_record(report, FIGURE_TIME_DWELL_SHORTFALL, how, &self->dwell, NULL);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "In line %ld the tool stood for %.4g s; a dwell of %g s was programmed.%s",
            (long)worst->at.line, worst->programmed - worst->value, worst->programmed,
            self->dwell_guessed ? " The unit of that dwell was a guess." : "");
    }
}

static void stop_record(results *report, const stops *self, basis how)
{
    if (self->unclear_line > 0 && !self->stop.fails) {
        results_undecided(report, figure_plain(FIGURE_FEED_AT_STOP, how, 0), 0,
                          results_text(report,
                                       "The trace is too coarse to show the stop in line %ld.",
                                       self->unclear_line));
        return;
    }
    check *failed = finding_record(report, FIGURE_FEED_AT_STOP, how, &self->stop, NULL);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "Line %ld asks for a stop; the tool went on at %.4g mm/min or more.",
            (long)self->stop.told.at.line, self->stop.told.value);
    }
}

/* A dwell before the first move, or after the last, may lie outside the recording. */
static long unshown_dwell_line(const stops *self, const motion_meter *meter)
{
    const course *path = meter->path;
    const course_leg *last = &path->legs[self->low];
    const motion_limits *limits = &meter->test->limits;
    if (path->start.dwell > self->first_rest + 2 * meter->facts->interval &&
        line_is_judged(limits, path->start.dwell_line)) {
        return path->start.dwell_line;
    }
    if (self->loose.value < self->loose.programmed - self->loose.limit) {
        return (long)self->loose.at.line;
    }
    const bool is_short =
        self->low + 2 == path->count && self->low + 1 < self->high &&
        self->ends[self->low % FOLLOW_WINDOW].waited < last->end.dwell - dwell_slack(meter, last);
    return is_short && line_is_judged(limits, last->end.dwell_line) ? last->end.dwell_line : 0;
}
static void stops_finish(void *state, const motion_meter *meter, results *report)
{
    stops *self = state;
    const basis how = meter_basis(meter);
    for (; self->low + 1 < self->high && self->low + 2 < meter->path->count; self->low++) {
        end_judge(self, meter, self->low, self->low >= self->loose_from);
    }
    const long unshown = unshown_dwell_line(self, meter);
    if (unshown == 0 && !self->dwell.seen && !self->stop.seen && !self->stall.seen) {
        return;
    }
    results_section(report, "stops", "Stops",
                    "The tool stands for each dwell and at each exact stop. Elsewhere it may stand "
                    "for long only where the program waits, as for a tool or the spindle.");
    if (unshown > 0 && !self->dwell.fails) {
        results_undecided(
            report, figure_plain(FIGURE_TIME_DWELL_SHORTFALL, how, (double)NAN), 0,
            results_text(report,
                         "The trace does not cover the dwell in line %ld. Record for longer.",
                         unshown));
    } else {
        dwell_record(report, self, how);
    }
    stop_record(report, self, how);
    check *failed = finding_record(report, FIGURE_TIME_STALL, how, &self->stall, NULL);
    if (failed != NULL) {
        failed->began.tick =
            self->dwell.fails
                ? meter->last_row.tick
                : failed->began.tick; /* a dwell in the wrong place has another cause */
        const reading *worst = &self->stall.told;
        failed->detail = results_text(report, "In line %ld the tool stood for %.4g s, which is %s.",
                                      (long)worst->at.line, worst->programmed,
                                      worst->programmed > worst->value ? "longer than its dwell"
                                                                       : "not programmed");
    }
}

const check_type MOTION_STOPS = {.needs = NEEDS_PROGRAM | NEEDS_VERDICT,
                                 .size = sizeof(stops),
                                 .observe = stops_observe,
                                 .finish = stops_finish};
