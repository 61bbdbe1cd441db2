/* Whether the tool made every move, in order and without going back, and ended where the program
 * does. */
#include <inttypes.h>

#include "oracle/checks/motion/checks.h"

/* mm and degrees. With no tolerance given, a machine at rest is this near to the program's end. */
static const double USUAL_END_MISS = 0.1;

/* mm. A trace that ends in motion this near to the end has shown all that matters. */
static const double ARRIVED = 0.01;

/* A step that is longer than the skip distance, at this many times the feed, is a leap. */
static const double LEAP_FEEDS = 10;

typedef struct {
    extreme detour; /* its sum, and where it began */
    extreme back;
    extreme leap;
    double leaps;
    extreme nearest; /* of the tip to the first cut's start */
    bool has_left;   /* the program's end, after passing it */
    bool has_stood;  /* there */
    tool_position before;
    tool_fix last;
    place last_at;
} order;

/* A tool that turns on past the end of a last turn, and has not stopped there, has not left it. */
static bool tool_leaves(order *self, const motion_meter *meter, const motion_sample *now)
{
    const course *path = meter->path;
    const course_leg *last = &path->legs[path->count > 1 ? path->count - 2 : 0];
    const position_error off = step_miss(path, last, &now->tool.at, &now->tool.at, 0);
    const double reach = meter->test->limits.reach;
    const bool is_away = fmax(off.tip, POSITION_LEVER * fmax(off.axis, off.rotary)) > reach;
    double onward = 0;
    for (int j = SB_INNER; j < SB_JOINTS; j++) {
        onward += (last->to.joints.at[j] - last->from.joints.at[j]) *
                  (now->tool.at.joints.at[j] - last->to.joints.at[j]);
    }
    self->has_stood = self->has_stood || (!is_away && !now->moves);
    return is_away && (self->has_stood || !(onward > 0));
}

static void order_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    order *self = state;
    const course *path = meter->path;
    const bearing *found = &now->found;
    const double step = position_apart(&now[-1].tool.at, &now->tool.at);
    if (found->restarted) {
        *self = (order){0};
    }
    if (found->cuts && now->judged && (found->lost || found->best.goes_back)) {
        self->detour.at = self->detour.seen ? self->detour.at : now->at;
        self->detour.value += step;
        self->detour.seen = true;
        if (found->best.goes_back) {
            extreme_raise(&self->back, found->best.behind, now->at, now->time);
        }
    }
    if (now->stage.constant_feed > 0 && !now->stage.known && now->stage.steps > 0 &&
        step > meter->test->limits.reach && !now->stage.pivots &&
        step * SECONDS_PER_MINUTE >
            LEAP_FEEDS * now->stage.constant_feed * (now->time - now[-1].time)) {
        extreme_raise(&self->leap, step, now->at, now->time);
        self->leaps += step;
    }
    const tool_position *start = &path->legs[path->legs->next_cut].from;
    extreme_lower(&self->nearest, vector_distance(start->pose.tip, now->tool.at.pose.tip), now->at,
                  0);
    self->has_left =
        found->high + 1 == path->count && (self->has_left || tool_leaves(self, meter, now));
    self->before = now[-1].tool.at;
    self->last = now->tool;
    self->last_at = now->at;
}

/* The cuts that are left after the last row. */
static skipped_cuts tail_of(const motion_meter *meter)
{
    const follower *along = &meter->along;
    const skipped_cuts left =
        cuts_between(meter->path, along->high, along->last.progress, HUGE_VAL);
    return left.length > along->last_row.tool.floor.tip ? left : (skipped_cuts){0};
}

bool motion_is_excerpt(const motion_meter *meter)
{
    return meter->test->limits.first_line == 0 && meter->along.starts_moving &&
           meter->along.left_out.joined_line > 0 && meter_ends_moving(meter) &&
           !follower_is_done(&meter->along);
}

/* An excerpt may begin within its first block, and end within its last. */
static bool part_is_excused(const motion_meter *meter, const skipped_cuts *part, bool is_moving,
                            long line)
{
    return motion_is_excerpt(meter) || (meter->test->limits.first_line > 0 && is_moving &&
                                        part->first_line == line && part->last_line == line);
}

/* True if cuts were skipped. */
static bool skipped_record(results *report, const order *self, const motion_meter *meter)
{
    omissions found = meter->along.left_out;
    const bool ends_moving = meter_ends_moving(meter);
    skipped_cuts tail = tail_of(meter);
    const bool is_cut_off = ends_moving && tail.length <= USUAL_END_MISS;
    const long last_line = meter->path->legs[meter->along.high].line;
    tail.tick = meter->along.fitted_tick;
    if (!part_is_excused(meter, &found.head, meter->along.starts_moving, found.joined_line)) {
        omissions_add(&found, &found.head);
    }
    if (!part_is_excused(meter, &tail, ends_moving, last_line) && !is_cut_off) {
        omissions_add(&found, &tail);
    }
    if (self->leap.seen) {
        const long line = (long)self->leap.at.line;
        omissions_add(&found, &(skipped_cuts){self->leaps, line, line, self->leap.at.tick});
    }
    const skipped_cuts *longest = &found.longest;
    const extreme sum = {
        found.parts > 0, found.skipped, {longest->tick, PLACE_UNKNOWN, longest->first_line}, 0};
    check *judged =
        results_check(report, figure_worst(FIGURE_PATH_SKIPPED, meter_basis(meter), &sum), 0);
    judged->began.tick = longest->length == found.head.length ? 1 : self->last_at.tick - 1;
    if (found.parts > 0 && meter->along.high < meter->path->legs->next_cut) {
        judged->detail = results_text(
            report,
            "The tool never began the cut in line %ld; its tip came within %.4g mm. Check the "
            "columns and units in the notes, --machine, --offset, --tool-length and --coordinates.",
            longest->first_line, self->nearest.value);
    } else if (found.parts > 0) {
        const bool at_edge =
            meter->test->limits.first_line == 0 &&
            (longest->length == tail.length || longest->length == found.head.length);
        judged->detail =
            results_text(report, "From line %ld on, the tool left out %.4g mm of the cuts%s%s.%s",
                         longest->first_line, longest->length,
                         longest->last_line > longest->first_line
                             ? results_text(report, ", up to line %ld", longest->last_line)
                             : "",
                         found.parts > 1 ? ", and less elsewhere" : "",
                         at_edge ? " If the trace is an excerpt, give --lines." : "");
    }
    if (is_cut_off && tail.length > 0 && !part_is_excused(meter, &tail, true, last_line)) {
        results_undecided(report, figure_plain(FIGURE_PATH_UNSEEN, meter_basis(meter), tail.length),
                          0,
                          "The trace ends while the tool is still cutting. Record until it rests.");
    }
    return found.parts > 0;
}

static void miss_record(results *report, figure_id id, const motion_meter *meter,
                        const finding *found)
{
    check *failed = finding_record(report, id, meter_basis(meter), found, NULL);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "The tool missed the end of line %ld by %.4g %s; %.4g is allowed.",
            (long)found->told.at.line, found->told.value,
            id == FIGURE_CONTOUR_CORNER_AXIS || id == FIGURE_CONTOUR_END_AXIS ? "degrees" : "mm",
            found->told.limit);
    }
}

/* A tool that has passed the end and gone away was judged as it passed. */
static void end_record(results *report, const order *self, const motion_meter *meter)
{
    const course *path = meter->path;
    const motion_limits *limits = &meter->test->limits;
    const bool is_done = follower_is_done(&meter->along);
    const course_leg *leg = &path->legs[is_done ? path->count - 2 : meter->along.high];
    const position_error miss = step_miss(path, leg, &self->last.at, &self->last.at, 0);
    const double gained = step_miss(path, leg, &self->before, &self->before, 0).tip - miss.tip;
    const bool approaches = gained > 0 && miss.tip > fmax(gained, ARRIVED) + self->last.floor.tip;
    const bool may_end_within = limits->first_line > 0 && !is_done;
    if (self->has_left || !line_is_judged(limits, leg->line) || motion_is_excerpt(meter) ||
        (meter_ends_moving(meter) &&
         (may_end_within || tail_of(meter).length > 0 ||
          (is_done && !approaches && miss.rotary <= limits->reach / POSITION_LEVER)))) {
        return;
    }
    const place at = {self->last_at.tick, PLACE_UNKNOWN, leg->line};
    finding tip = {0};
    finding turn = {0};
    finding_add(&tip,
                (reading){miss.tip, isfinite(leg->tolerance) ? leg->tolerance : USUAL_END_MISS,
                          self->last.floor.tip, at, 0, 0});
    finding_add(&turn, (reading){fmax(miss.axis, miss.rotary) * DEGREES_PER_RADIAN,
                                 isfinite(limits->axis) ? limits->axis * DEGREES_PER_RADIAN
                                                        : USUAL_END_MISS,
                                 self->last.floor.axis * DEGREES_PER_RADIAN, at, 0, 0});
    if (meter_ends_moving(meter)) {
        const extreme left = finding_extreme(&tip);
        results_undecided(report, figure_worst(FIGURE_CONTOUR_END, meter_basis(meter), &left),
                          tip.worst.limit,
                          "The trace ends before the last move does. Record until the tool rests.");
        return;
    }
    miss_record(report, FIGURE_CONTOUR_END, meter, &tip);
    if (meter_shows_turns(meter)) {
        miss_record(report, FIGURE_CONTOUR_END_AXIS, meter, &turn);
    }
}

/* The first line to be judged that lies wholly before the trace or after it, or 0. */
static long line_unrecorded(const motion_meter *meter)
{
    const course *path = meter->path;
    const follower *along = &meter->along;
    for (size_t i = 0; i + 1 < path->count && !motion_is_excerpt(meter); i++) {
        const long line = path->legs[i].line;
        const bool before = i < along->left_out.joined_leg && line != along->left_out.joined_line;
        const bool after = i > along->high && line != path->legs[along->high].line;
        if ((before || after || !along->has_moved) && line_is_judged(&meter->test->limits, line)) {
            return line;
        }
    }
    return 0;
}

/* Why some of the program cannot be judged, or NULL. A tool change may come before its first move.
 */
static const char *unjudged_why(results *report, const motion_meter *meter)
{
    const omissions *found = &meter->along.left_out;
    const course *path = meter->path;
    const bool from_start = meter->test->limits.first_line <= path->legs->line;
    const long line = line_unrecorded(meter);
    if (path->blind.count > 0) {
        return results_text(report, "Line %ld %s, so it cannot be judged.", path->blind.line,
                            path->blind.what);
    }
    if (from_start && found->lead_in_unseen) {
        return "The trace begins at the first cut, and does not show the rapids before it. Record "
               "them too, or leave them out with --lines.";
    }
    if (from_start && found->program_from > 0 && path->start.stop_line == 0) {
        return results_text(
            report,
            "Before tick %" PRId64 " the tool went where the program does not, and then stood. "
            "If that was not the program's doing, leave its first move out with --lines.",
            found->program_from);
    }
    return line > 0 ? results_text(report, "The trace does not show line %ld.", line) : NULL;
}

static void unseen_record(results *report, const motion_meter *meter, bool skips)
{
    const omissions *found = &meter->along.left_out;
    const course_blind *blind = &meter->path->blind;
    const basis how = meter_basis(meter);
    const char *why = unjudged_why(report, meter);
    if (found->unseen.value > meter->test->limits.gap) {
        results_undecided(report, figure_worst(FIGURE_PATH_UNSEEN, how, &found->unseen),
                          meter->test->limits.gap,
                          "The rows are too far apart to show that the tool followed the path. "
                          "Record more often, or accept that with --max-gap.");
    }
    if (why != NULL && !skips) {
        const extreme count = {blind->count > 0,
                               fmax((double)blind->count, 1),
                               {PLACE_UNKNOWN, PLACE_UNKNOWN, blind->line},
                               0};
        results_undecided(report, figure_worst(FIGURE_PATH_UNJUDGED, how, &count), 0, why);
    }
    if (found->program_from > 0) {
        results_note(report,
                     "The program was taken to start at tick %" PRId64
                     ", after other motion and a rest.",
                     found->program_from);
    }
}

static void order_finish(void *state, const motion_meter *meter, results *report)
{
    const order *self = state;
    const omissions *found = &meter->along.left_out;
    results_section(
        report, "order", "Every move, in order",
        "The tool must pass the end of each move before it goes on to the next, never go "
        "back, and come to rest where the program ends.");
    const bool skips = skipped_record(report, self, meter);
    miss_record(report, FIGURE_CONTOUR_CORNER, meter, &found->corner);
    miss_record(report, FIGURE_CONTOUR_CORNER_AXIS, meter, &found->corner_axis);
    miss_record(report, FIGURE_CONTOUR_RAPID_CORNER, meter, &found->rapid_corner);
    if (self->detour.value > 0) {
        results_check(report, figure_worst(FIGURE_PATH_DETOUR, meter_basis(meter), &self->detour),
                      0)
            ->detail = self->back.seen
                           ? results_text(report, "In line %ld the tool went back by %.4g mm.",
                                          (long)self->back.at.line, self->back.value)
                           : results_text(report, "In line %ld the tool left the path.",
                                          (long)self->detour.at.line);
    }
    if (meter->path->count > 1) {
        end_record(report, self, meter);
    }
    unseen_record(report, meter, skips);
}

const check_type MOTION_ORDER = {.needs = NEEDS_PROGRAM | NEEDS_VERDICT,
                                 .size = sizeof(order),
                                 .observe = order_observe,
                                 .finish = order_finish};
