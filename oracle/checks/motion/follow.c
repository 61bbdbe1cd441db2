#include "oracle/checks/motion/follow.h"

/* s. Controls take some tens of milliseconds to settle or to read ahead. */
static const double USUAL_LONGEST_PAUSE = 0.25;

/* A step may be on any leg that fits within this many times the best. */
static const double LIKELY_MISFITS = 3;

/* A tool that is within 8 degrees of heading for the program's start is on its way there. */
static const double HEADING_COSINE = 0.99;

enum {
    MOST_TRIED = 64 /* legs outside the window, for each row and each way of looking */
};

double longest_pause(const machine *tool)
{
    return tool->allows.longest_pause > 0 ? tool->allows.longest_pause : USUAL_LONGEST_PAUSE;
}

void follower_start(follower *self, course *path, bool anchors)
{
    self->path = path;
    self->anchors = anchors;
    self->fallback = SIZE_MAX;
    window_reset(self, 0);
}

skipped_cuts cuts_between(const course *path, size_t leg, double from, double to)
{
    skipped_cuts found = {0};
    for (const course_leg *on = &path->legs[leg]; on < path->legs + path->count && on->start < to;
         on++) {
        const double part = fmin(to, on->start + on->length) - fmax(from, on->start);
        if (!on->boxed && part > 0 && line_is_judged(&path->test->limits, on->line)) {
            found.first_line = found.length > 0 ? found.first_line : on->line;
            found.last_line = on->line;
            found.length += part;
        }
    }
    return found;
}

void omissions_add(omissions *self, const skipped_cuts *part)
{
    self->longest = part->length > self->longest.length ? *part : self->longest;
    self->skipped += part->length;
    self->parts += part->length > 0;
}

static double foot_progress(const course *path, const foot *at)
{
    return path->legs[at->leg].start + at->share * path->legs[at->leg].length;
}

/* ---- Before the first cut ---- */

static void anchor_set(follower *self, const tool_position *at)
{
    self->anchor = *at;
    if (self->anchors) {
        course_anchor(self->path, at);
    }
}

static bool tool_stays(const tool_position *from, const tool_fix *tool)
{
    const position_error *floor = &tool->floor;
    return position_apart(from, &tool->at) <= 2 * (floor->tip + POSITION_LEVER * floor->rotary);
}

/* A tool that has gone where the program does not say, and then stands, is being set up. */
static bool program_starts_anew(follower *self, const follow_row *row)
{
    if (!tool_stays(&self->rest, &row->tool)) {
        self->rest = row->tool.at;
        self->rest_since = row->time;
    }
    if (self->has_cut || !self->strayed ||
        !(row->time - self->rest_since > longest_pause(self->path->tool))) {
        return false;
    }
    anchor_set(self, &row->tool.at);
    window_reset(self, 0);
    self->strayed = false;
    self->fallback = SIZE_MAX;
    self->left_out = (omissions){.program_from = row->tick};
    return true;
}

/* ---- Finding the tool again ---- */

static bool leg_fits(const follower *self, const follow_row *row, const foot *tried)
{
    const course_leg *leg = &self->path->legs[tried->leg];
    const position_error gauge = leg_gauge(self->path, leg, &row->tool.floor);
    const position_error limits = leg_limits(self->path, leg);
    const double off =
        leg->boxed ? leg_tip_distance(self->path, leg, row->tool.at.pose.tip) : tried->error.tip;
    return off <= 2 * gauge.tip &&
           tried->error.axis <= fmax(limits.axis, gauge.axis) + row->tool.floor.axis &&
           (row->after_gap || step_advances(self, row, tried));
}

/* The earliest leg from some one on that the tool is going along. */
static bool leg_find(foot *found, const follower *self, const follow_row *row, size_t from,
                     bool rapids_too)
{
    const course *path = self->path;
    const motion_limits *given = &path->test->limits;
    course_walk walk = COURSE_WALK_START;
    const double radius =
        fmax(4 * leg_gauge(path, &path->legs[self->high], &row->tool.floor).tip, given->reach / 2);
    bool any = false;
    for (size_t i; course_walk_next(&i, &walk, path, row->tool.at.pose.tip, radius);) {
        const course_leg *leg = &path->legs[i];
        if (i < from || !leg_is_known(leg) || (leg->boxed && !rapids_too)) {
            continue;
        }
        const foot tried = foot_find(path, i, &row->tool, 0);
        if (!leg_fits(self, row, &tried)) {
            continue;
        }
        *found = !any || line_is_judged(given, leg->line) || leg->line < given->first_line ? tried
                                                                                           : *found;
        any = true;
        if (leg->line >= given->first_line) {
            break;
        }
    }
    return any;
}

/* What is passed in a gap is unseen, and not skipped. */
static void skip_add(follower *self, const follow_row *row, const foot *to)
{
    const course *path = self->path;
    skipped_cuts part =
        cuts_between(path, self->has_cut ? self->low : 0, self->has_cut ? self->last.progress : 0,
                     foot_progress(path, to));
    part.tick = self->fitted_tick;
    if (part.length <= leg_gauge(path, &path->legs[to->leg], &row->tool.floor).tip +
                           position_apart(&self->last_row.tool.at, &row->tool.at)) {
        part = (skipped_cuts){0};
    }
    if (!self->has_cut) {
        self->left_out = (omissions){
            .head = part, .joined_line = path->legs[to->leg].line, .joined_leg = to->leg};
    } else if (!row->after_gap) {
        omissions_add(&self->left_out, &part);
    }
}

static void window_move(follower *self, bearing *now, const follow_row *row, size_t leg)
{
    window_reset(self, leg);
    now->jumped = true;
    now->best = window_extend(self, row);
}

static bool tool_rejoin(follower *self, bearing *now, const follow_row *row, bool rapids_too)
{
    foot found = {0};
    if ((!row->after_gap && tool_stays(&self->last_row.tool.at, &(tool_fix){.at = row->tool.at})) ||
        !leg_find(&found, self, row, self->high + 1, rapids_too)) {
        return false;
    }
    now->restarted =
        !self->has_cut && (self->starts_moving || self->path->test->limits.first_line > 0);
    skip_add(self, row, &found);
    self->has_cut = true;
    self->fallback = SIZE_MAX;
    window_move(self, now, row, found.leg);
    return true;
}

/* A trace may begin at the first cut, without the rapids before it. */
static bool lead_in_skip(follower *self, bearing *now, const follow_row *row)
{
    const course *path = self->path;
    const size_t first = path->legs[0].next_cut;
    const course_leg *cut = &path->legs[first];
    if (self->high >= first || cut->boxed ||
        foot_find(path, first, &(tool_fix){self->anchor, row->tool.floor}, 0).misfit > 1 ||
        vector_distance(self->anchor.pose.tip, cut->from.pose.tip) >
            leg_gauge(path, cut, &row->tool.floor).tip) {
        return false;
    }
    const follower before = *self;
    window_reset(self, first);
    self->last_row.tool.at = self->anchor;
    const foot best = window_extend(self, row);
    if (best.misfit > 1) {
        *self = before;
        return false;
    }
    self->last_row = before.last_row;
    self->left_out = (omissions){.lead_in_unseen = true};
    self->has_cut = true;
    *now = (bearing){.best = best, .jumped = true, .restarted = true};
    return true;
}

static bool tool_heads_for_start(const follower *self, const follow_row *row)
{
    const sb_vec3 from = self->last_row.tool.at.pose.tip;
    const course_leg *first = &self->path->legs[self->path->legs[0].next_cut];
    return self->high == (size_t)(first - self->path->legs) ||
           cos(vector_angle(vector_between(from, row->tool.at.pose.tip),
                            vector_between(from, self->path->legs[self->high].to.pose.tip))) >
               HEADING_COSINE;
}

static bool foot_is_lost(const follower *self, const foot *at, const follow_row *row)
{
    const course_leg *leg = &self->path->legs[at->leg];
    const double reach = fmax(self->path->test->limits.reach,
                              2 * leg_limits(self->path, leg).tip * isfinite(leg->tolerance)) +
                         row->tool.floor.tip;
    const double off = foot_distance(self->path, at);
    return !(off <= reach) || (!leg->boxed && !leg->pivots && at->behind > reach);
}

/* A port starts on its path, and has no other way to take. */
static bool foot_is_beyond_limits(const follower *self, const foot *at, const follow_row *row)
{
    const course_leg *leg = &self->path->legs[at->leg];
    const position_error limits = leg_limits(self->path, leg);
    const double off = foot_distance(self->path, at);
    return self->path->test->scope == CASE_JUDGE &&
           (off > limits.tip + row->tool.floor.tip || turn_ratio(&at->error, &limits) > 1);
}

/* Where the window does not hold the tool, find what does. */
static void tool_recover(follower *self, bearing *now, const follow_row *row)
{
    const bool first_step = !self->has_moved && !tool_stays(&self->anchor, &row->tool);
    const bool fits = now->best.misfit <= 1;
    if (first_step) {
        self->has_moved = true;
        self->starts_moving = self->rows <= MOVING_ROWS;
    }
    if (!fits && self->fallback < self->high && foot_is_beyond_limits(self, &now->best, row)) {
        window_move(self, now, row, self->fallback);
        self->fallback = self->high > self->fallback ? self->fallback : SIZE_MAX;
        return;
    }
    const bool is_excerpt = first_step && !tool_heads_for_start(self, row) &&
                            (self->starts_moving || self->path->test->limits.first_line > 0);
    if ((is_excerpt && tool_rejoin(self, now, row, true)) ||
        (!fits && !self->has_cut && lead_in_skip(self, now, row))) {
        return;
    }
    now->lost = foot_is_lost(self, &now->best, row);
    if ((now->lost || (row->after_gap && !fits)) && tool_rejoin(self, now, row, row->after_gap)) {
        now->lost = false;
    }
    self->strayed = self->strayed || now->lost;
}

/* ---- What a row shows ---- */

/* A leg outside the window may be nearer to the tip; and a tool that has gone back may be on one.
 */
static void outside_try(follower *self, bearing *now, const follow_row *row, size_t index)
{
    const course *path = self->path;
    const course_leg *leg = &path->legs[index];
    if (leg->boxed) {
        return;
    }
    if (leg->in_joints || now->lost) {
        now->tip = fmin(now->tip, leg_tip_distance(path, leg, row->tool.at.pose.tip));
    }
    if (index >= self->low || now->best.misfit <= 1) {
        return;
    }
    const foot tried = foot_find(path, index, &row->tool, 0);
    if (tried.misfit <= 1) {
        now->best.behind =
            fmax(now->best.behind, self->last.progress - foot_progress(path, &tried));
        now->best.error = tried.error;
        foot_rate(&now->best, path, &row->tool);
        now->own = fmin(now->own, tried.error.tip);
        now->tip = leg->in_joints ? now->tip : fmin(now->tip, tried.error.tip);
    }
}

static void distances_find(follower *self, bearing *now, const follow_row *row)
{
    const course *path = self->path;
    const course_leg *legs = path->legs;
    const sb_vec3 tip = row->tool.at.pose.tip;
    now->tip = now->own = HUGE_VAL;
    for (size_t i = self->low; i <= self->high; i++) {
        const double own = foot_of(self, i)->error.tip;
        if (!legs[i].boxed) {
            now->own = fmin(now->own, own);
            now->tip =
                fmin(now->tip, legs[i].in_joints ? leg_tip_distance(path, &legs[i], tip) : own);
        }
    }
    if (!now->cuts || (now->best.misfit <= 1 && !legs[now->best.leg].in_joints)) {
        return;
    }
    const double near = 2 * fmin(path->test->limits.reach, now->tip + now->best.behind);
    for (size_t i = self->low;
         i > 0 && self->low - i < MOST_TRIED && legs[self->low].start - legs[i].start <= near;
         i--) {
        outside_try(self, now, row, i - 1);
    }
    for (size_t i = self->high + 1; i < path->count && i - self->high < MOST_TRIED &&
                                    legs[i].start - legs[self->high + 1].start <= near;
         i++) {
        outside_try(self, now, row, i);
    }
    course_walk walk = COURSE_WALK_START;
    for (size_t i, tried = 0;
         now->lost && tried < MOST_TRIED && course_walk_next(&i, &walk, path, tip, now->tip);
         tried++) {
        outside_try(self, now, row, i);
    }
}

static void likely_find(follower *self, bearing *now, const follow_row *row)
{
    const position_error *floor = &row->tool.floor;
    const position_error gauge = leg_gauge(self->path, &self->path->legs[now->best.leg], floor);
    const double most = LIKELY_MISFITS * now->best.misfit +
                        2 * fmax(floor->tip / gauge.tip, turn_ratio(floor, &gauge));
    size_t first = now->best.leg;
    size_t last = first;
    for (size_t i = self->low; i <= self->high; i++) {
        if (foot_of(self, i)->misfit <= most) {
            first = i < first ? i : first;
            last = i > last ? i : last;
        }
    }
    now->crossed = self->last_likely + 1;
    now->crossed_end = first;
    now->first = first < self->first_likely ? first : self->first_likely;
    now->last = last > self->last_likely ? last : self->last_likely;
    while (first < last && self->path->legs[first].boxed &&
           !leg_is_open(&self->path->legs[first]) &&
           visit_of(self, first)->least <= 2 * floor->tip) {
        first++; /* this rapid is done, so the next step is not in it */
    }
    self->first_likely = first;
    self->last_likely = last;
}

/* A later leg may be a retrace that the tool has not yet turned onto, so only the first counts. */
static void progress_keep(follower *self, bearing *now)
{
    leg_visit *first = visit_of(self, self->low);
    leg_visit *best = visit_of(self, now->best.leg);
    now->advances = now->best.share > best->furthest;
    if (self->path->legs[now->best.leg].pecks) {
        best->furthest = fmax(best->furthest, now->best.share);
    }
    first->furthest = fmax(first->furthest, foot_of(self, self->low)->share);
    now->progress =
        fmax(now->jumped ? 0 : self->last.progress, foot_progress(self->path, &now->best));
}

bearing follower_step(follower *self, const follow_row *row)
{
    const course *path = self->path;
    if (self->rows == 0) {
        self->last_row = *row;
        self->rest = row->tool.at;
        anchor_set(self, &row->tool.at);
    }
    bearing now = {.restarted = program_starts_anew(self, row)};
    now.jumped = now.restarted;
    now.best = window_extend(self, row);
    tool_recover(self, &now, row);
    now.cuts = !path->legs[now.best.leg].boxed;
    now.due = now.best.misfit <= 1 ? now.best.leg : window_due(self, &row->tool.floor);
    now.low = self->low;
    now.high = self->high;
    now.progress = self->last.progress;
    distances_find(self, &now, row);
    likely_find(self, &now, row);
    if (!now.lost) {
        progress_keep(self, &now);
        window_shrink(self, row, &now.best);
    }
    self->has_cut = self->has_cut || self->low >= path->legs[0].next_cut;
    if (self->fallback != SIZE_MAX && self->low >= path->legs[self->fallback].next_cut) {
        self->fallback = SIZE_MAX;
    }
    now.fallback = self->fallback;
    now.tentative = self->fallback != SIZE_MAX;
    self->fitted_tick = now.best.misfit <= 1 ? row->tick : self->fitted_tick;
    self->last_step = position_apart(&self->last_row.tool.at, &row->tool.at);
    self->last_row = *row;
    self->last = now;
    self->rows++;
    return now;
}

void follower_finish(follower *self, bool at_rest)
{
    const size_t low = self->low;
    for (; self->low < self->high + at_rest; self->low++) {
        window_judge_first(self, &self->last_row.tool.floor);
    }
    self->low = low;
}
