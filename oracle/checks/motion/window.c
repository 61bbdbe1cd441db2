/* The follower's window: which legs enter and leave it, and how nearly their ends were passed. */
#include "oracle/checks/motion/follow.h"

/* Between two rows the tool may have turned a corner up to half their distance from the chord. */
static const double CORNER_IN_STEP = 0.5;

/* The ends that one step passes in that way are at most this many steps apart. */
static const double ENDS_IN_STEP = 1.5;

static void visit_open(follower *self, size_t leg)
{
    *visit_of(self, leg) = (leg_visit){.least = HUGE_VAL, .rank = HUGE_VAL, .coarse = HUGE_VAL};
}

void window_reset(follower *self, size_t leg)
{
    self->low = self->high = self->first_likely = self->last_likely = leg;
    visit_open(self, leg);
}

static position_error end_limits(const course_leg *leg, const position_error *floor)
{
    return (position_error){leg->end.miss + floor->tip, leg->end.axis_miss + floor->axis,
                            rotary_limit(leg->end.axis_miss) + floor->rotary};
}

static bool miss_is_within(const position_error *miss, const position_error *limits)
{
    return miss->tip <= limits->tip && turn_ratio(miss, limits) <= 1;
}

static void miss_update(follower *self, size_t index, const follow_row *row, double share)
{
    const course_leg *leg = &self->path->legs[index];
    leg_visit *visit = visit_of(self, index);
    const tool_position *from = &self->last_row.tool.at;
    const position_error limits = end_limits(leg, &row->tool.floor);
    const position_error miss = step_miss(self->path, leg, from, &row->tool.at, share);
    const double rank = ratios_rank(miss.tip / limits.tip, turn_ratio(&miss, &limits));
    visit->improved = rank < visit->rank;
    if (visit->improved) {
        visit->miss = miss;
        visit->rank = rank;
        visit->tick = row->tick;
        visit->time = row->time;
    }
    if (miss.tip <= limits.tip && visit->coarse > self->path->test->limits.reach) {
        visit->coarse = fmin(visit->coarse, step_miss(self->path, leg, from, &row->tool.at, 0).tip);
    }
}

/* In mm, with a turn counted so that its gauge is the tip's. */
static double end_distance(const follower *self, const course_leg *leg, const tool_fix *tool)
{
    const position_error gauge = leg_gauge(self->path, leg, &tool->floor);
    const position_error off = step_miss(self->path, leg, &tool->at, &tool->at, 0);
    return fmax(off.tip, gauge.tip * turn_ratio(&off, &gauge));
}

/* Where the limits are wide, the tool is first given the chance to come nearer. */
static bool end_is_passed(follower *self, const follow_row *row)
{
    const course_leg *leg = &self->path->legs[self->high];
    const leg_visit *visit = visit_of(self, self->high);
    const position_error gauge = leg_gauge(self->path, leg, &row->tool.floor);
    position_error near = end_limits(leg, &row->tool.floor);
    if (self->high + 1 == self->path->count || !miss_is_within(&visit->miss, &near)) {
        return false;
    }
    const double times = leg->boxed ? 1 : 2;
    near.tip = times * gauge.tip;
    if (leg->pivots || leg->boxed) {
        near.axis = times * gauge.axis;
        near.rotary = times * gauge.rotary;
    }
    return miss_is_within(&visit->miss, &near) ||
           (leg->boxed && turn_ratio(&visit->miss, &gauge) <= 1 &&
            end_distance(self, leg, &row->tool) > visit->least + gauge.tip);
}

static void window_grow(follower *self, const follow_row *row, double share)
{
    const course_leg *left = &self->path->legs[self->high];
    if (self->high - self->low + 1 == FOLLOW_WINDOW) {
        window_judge_first(self, &row->tool.floor);
        self->low++;
    }
    const unsigned held =
        self->fallback != SIZE_MAX ? self->path->legs[self->fallback].unknown_to : 0;
    const bool is_as_free = self->fallback == SIZE_MAX
                                ? (left->unknown_from | left->unknown_to) != 0
                                : left->unknown_to != 0 && (held & ~left->unknown_to) == 0;
    if (left->boxed && !left->anchored && is_as_free) {
        self->fallback = self->high;
    }
    visit_open(self, ++self->high);
    miss_update(self, self->high, row, share);
}

/* A rapid whose end is passed fits only until the tool draws away from there. While an earlier leg
 * fits, the tool may yet have to begin it. */
static const foot *foot_update(follower *self, size_t index, const follow_row *row)
{
    const course_leg *leg = &self->path->legs[index];
    leg_visit *visit = visit_of(self, index);
    foot *found = foot_of(self, index);
    *found = foot_find(self->path, index, &row->tool, visit->furthest);
    if (leg->boxed) {
        const double distance = end_distance(self, leg, &row->tool);
        visit->least = index == self->low ? fmin(visit->least, distance) : distance;
        const double drawn = index < self->high ? distance - visit->least : 0;
        found->error.tip = fmax(found->error.tip, drawn);
        found->joint_excess = fmax(found->joint_excess, drawn);
        foot_rate(found, self->path, &row->tool);
    }
    return found;
}

/* Of two that fit alike the earlier is taken, unless it is open; of two that do not, the later. */
static foot feet_update(follower *self, const follow_row *row)
{
    foot best = *foot_update(self, self->low, row);
    for (size_t i = self->low + 1; i <= self->high; i++) {
        const foot *found = foot_update(self, i, row);
        const bool yields = best.misfit > 1 || leg_is_open(&self->path->legs[best.leg]);
        best = found->rank < best.rank || (found->rank == best.rank && yields) ? *found : best;
    }
    return best;
}

bool step_advances(const follower *self, const follow_row *row, const foot *now)
{
    const tool_fix before = {self->last_row.tool.at, row->tool.floor};
    return now->share > foot_find(self->path, now->leg, &before, 0).share;
}

/* The leg ahead of the window on which the tool is, having missed the ends between; or else the
 * window's last. A box holds much, so it is tried only when nothing in the window fits. */
static size_t leg_ahead(follower *self, const follow_row *row, const foot *best, double step)
{
    const course *path = self->path;
    const double near = 2 * path->test->limits.reach + step;
    const tool_position *at = &row->tool.at;
    double rank = best->rank;
    double passed = 0;
    size_t found = self->high;
    for (size_t i = self->high + 1; i + 1 < path->count && i < self->high + FOLLOW_WINDOW / 2;
         i++) {
        const course_leg *leg = &path->legs[i];
        if (passed > near || !leg_is_known(leg) || (best->misfit <= 1 && leg->boxed) ||
            !(step_miss(path, &leg[-1], at, at, 0).tip <= near)) {
            break;
        }
        const foot tried = foot_find(path, i, &row->tool, 0);
        const bool is_nearer =
            best->misfit > 1 || tried.error.tip + 2 * row->tool.floor.tip < best->error.tip;
        if (tried.rank < rank && is_nearer &&
            (leg->boxed
                 ? tried.rank < WORST_TURN_RANK && 2 * foot_distance(path, &tried) < best->error.tip
                 : step_advances(self, row, &tried))) {
            rank = tried.rank;
            found = i;
        }
        if (best->misfit <= 1 || (found == i && tried.misfit <= 1)) {
            break;
        }
        passed += vector_distance(leg->from.pose.tip, leg->to.pose.tip);
    }
    return found;
}

foot window_extend(follower *self, const follow_row *row)
{
    const double step = position_apart(&self->last_row.tool.at, &row->tool.at);
    /* A sharp corner shortens the chord, so the step before it is the better measure. */
    const double share =
        CORNER_IN_STEP * (self->last_step > step && step > 0 ? self->last_step / step : 1);
    for (size_t i = self->low; i <= self->high; i++) {
        miss_update(self, i, row, share);
    }
    for (double passed = 0; end_is_passed(self, row);) {
        passed += self->path->legs[self->high + 1].length;
        window_grow(self, row, passed <= ENDS_IN_STEP * step ? CORNER_IN_STEP : 0);
    }
    const foot best = feet_update(self, row);
    const bool is_exact = best.error.tip <= 2 * row->tool.floor.tip && best.misfit <= 1;
    const size_t ahead = is_exact || step == 0 ? self->high : leg_ahead(self, row, &best, step);
    if (ahead == self->high) {
        return best;
    }
    while (self->high < ahead) {
        window_grow(self, row, 0);
    }
    return feet_update(self, row);
}

size_t window_due(follower *self, const position_error *floor)
{
    size_t leg = self->low;
    for (; leg < self->high && leg + 2 < self->path->count; leg++) {
        const position_error limits = end_limits(&self->path->legs[leg], floor);
        if (!miss_is_within(&visit_of(self, leg)->miss, &limits)) {
            break;
        }
    }
    return leg;
}

/* The miss is known, and so begins to fail, only now that the tool has gone on. */
static void miss_add(follower *self, finding *into, reading miss)
{
    const bool failed = into->fails;
    finding_add(into, miss);
    into->began.tick = failed ? into->began.tick : self->last_row.tick;
}

void window_judge_first(follower *self, const position_error *floor)
{
    const course_leg *leg = &self->path->legs[self->low];
    const motion_limits *given = &self->path->test->limits;
    const leg_visit *visit = visit_of(self, self->low);
    const position_error limits = end_limits(leg, floor);
    const place at = {visit->tick, PLACE_UNKNOWN, leg->line};
    omissions *found = &self->left_out;
    if (leg->move == NULL || !line_is_judged(given, leg->line) || isinf(visit->rank)) {
        return;
    }
    miss_add(self, leg->boxed ? &found->rapid_corner : &found->corner,
             (reading){visit->miss.tip, limits.tip, 0, at, visit->time, 0});
    const bool by_axis = visit->miss.axis / limits.axis >= visit->miss.rotary / limits.rotary;
    if (self->path->form != TRACE_TIP && self->path->tool->absent != JOINTS_ROTARY &&
        visit->miss.tip <= limits.tip) {
        miss_add(self, &found->corner_axis,
                 (reading){(by_axis ? visit->miss.axis : visit->miss.rotary) * DEGREES_PER_RADIAN,
                           (by_axis ? limits.axis : limits.rotary) * DEGREES_PER_RADIAN, 0, at,
                           visit->time, 0});
    }
    if (!leg->boxed && visit->miss.tip <= limits.tip && visit->coarse > given->reach &&
        isfinite(visit->coarse)) {
        extreme_raise(&found->unseen, visit->coarse, at, visit->time);
    }
}

void window_shrink(follower *self, const follow_row *row, const foot *best)
{
    while (self->low < best->leg) {
        const course_leg *leg = &self->path->legs[self->low];
        const leg_visit *visit = visit_of(self, self->low);
        const position_error limits = end_limits(leg, &row->tool.floor);

        if ((!leg_is_open(leg) && foot_of(self, self->low)->misfit <= 1) ||
            (visit->improved && !miss_is_within(&visit->miss, &limits))) {
            return;
        }
        window_judge_first(self, &row->tool.floor);
        self->low++;
    }
}
