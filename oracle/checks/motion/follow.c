#include "oracle/checks/motion/follow.h"

#include <stdlib.h>

#include "oracle/base/vector.h"

/* Progress may outrun the tool's step on the inside of a bend, and where it cuts a corner. These
 * pass a corner of 150 degrees at once; a sharper one is passed as the tool draws away from it. */
static const double WINDOW_STEPS = 2;
static const double WINDOW_OFFSETS = 4;

/* mm. Of two legs that are this nearly as near, the earlier is taken. */
static const double TIE = 1e-9;

/* Faster than so many times both the feed and the rapid feed, the tool did not travel. */
static const double JUMP_FEEDS = 10;

/* A tool that only passes by may seem to follow a small path for this many times its reach. */
static const double PASSING_REACHES = 20;

static void corners_forget(follower *self)
{
    for (size_t i = 0; i < self->path->count; i++) {
        self->corners[i].distance = HUGE_VAL;
    }
}

void follower_start(follower *self, const course *path, double reach, double slack)
{
    *self = (follower){.path = path, .reach = reach, .slack = slack, .from_start = HUGE_VAL};
    self->corners = memory_alloc(path->count, sizeof *self->corners);
    corners_forget(self);
    cover_start(&self->covered, path);
}

void follower_clear(follower *self)
{
    cover_clear(&self->covered);
    free(self->corners);
}

/* To the start or the end of a leg. The axis counts only on a pivot. */
static double end_distance(const follower *self, const course_leg *leg, const sb_pose *end,
                           const sb_pose *pose)
{
    return leg->pivots ? course_apart(self->path, end, pose) : vector_distance(end->tip, pose->tip);
}

/* From the end of a leg to the tool's last step. */
static double corner_distance(const follower *self, const course_leg *leg, const sb_pose *pose)
{
    const double lever = leg->pivots ? self->path->lever : 0;
    const sb_pose passing =
        pose_between(&self->pose, pose, chord_share(&self->pose, pose, &leg->to, lever));
    return end_distance(self, leg, &leg->to, &passing);
}

/* Whatever the tool did before it came this near to the start was its way there. Once it has set
 * off from the start, or done a quarter of the path, coming back is part of the job. */
static bool start_is_reached(follower *self, const sb_pose *pose)
{
    const course_leg *first = self->path->legs;
    const double distance = end_distance(self, first, &first->from, pose);
    const double done = self->covered.seen;
    const bool early =
        (done < PASSING_REACHES * self->reach ? self->closely : done) < self->path->length / 4;
    const bool fresh =
        done < self->path->length / 4 && done <= self->slack + 2 * self->covered.size;
    if (fresh && self->last.lost) {
        self->from_start = HUGE_VAL;
    }
    if (distance > self->reach ||
        !(fresh || !self->joined ? distance < self->from_start
                                 : early && distance < self->from_start - self->slack)) {
        return false;
    }
    self->from_start = distance;
    return true;
}

/* The axis chooses the branch, but may not draw the foot along it, which would hide its own error.
 * So a foot at the end of a leg goes on to the next while that brings it nearer to the tip. */
static foot foot_settle(const course *path, foot found, const sb_pose *pose, double not_before)
{
    for (;;) {
        const course_leg *leg = &path->legs[found.leg];
        const bool back = found.progress <= leg->start && leg->start > not_before;
        const bool on = found.progress >= leg->start + leg->length && found.leg + 1 < path->count;
        const size_t next = back ? found.leg - 1 : found.leg + 1;
        if (!(back || on) || leg->pivots || path->legs[next].pivots) {
            return found;
        }
        const foot tried = course_foot(path, next, pose, not_before);
        if (!(tried.tip < found.tip - TIE)) {
            return found;
        }
        found = tried;
    }
}

/* The legs about the present progress. `ahead` never goes back; `beside` may. */
static void window_search(foot *ahead, foot *beside, follower *self, const sb_pose *pose,
                          double step, int64_t tick)
{
    const course *path = self->path;
    /* A step that doubles back at a corner is shorter than the way that it went. */
    const double travel = fmax(step, fmin(self->stride, self->reach));
    const double width =
        WINDOW_STEPS * travel + WINDOW_OFFSETS * fmin(self->off, self->reach) + TIE;
    double tip = HUGE_VAL;
    *ahead = *beside = (foot){.cost = HUGE_VAL, .reach = HUGE_VAL};
    for (size_t i = course_find(path, self->progress - width);
         i < path->count && path->legs[i].start <= self->progress + width; i++) {
        foot found = course_foot(path, i, pose, 0);
        tip = fmin(tip, found.tip);
        *beside = found.cost < beside->cost - TIE ? found : *beside;
        if (i >= self->leg) {
            found = found.progress < self->progress ? course_foot(path, i, pose, self->progress)
                                                    : found;
            const int nearer = (found.reach <= self->reach) - (ahead->reach <= self->reach);
            *ahead = nearer > 0 || (nearer == 0 && found.cost < ahead->cost - TIE) ? found : *ahead;
        }
        const double passed = fmax(corner_distance(self, &path->legs[i], pose) - step / 2, 0);
        if (passed < self->corners[i].distance) {
            self->corners[i] = (approach){passed, tick};
        }
    }
    *ahead = isfinite(ahead->cost) ? foot_settle(path, *ahead, pose, self->progress) : *ahead;
    *beside = foot_settle(path, *beside, pose, 0);
    beside->tip = fmin(tip, beside->tip);
    if (path->stored > path->count && self->progress + width >= path->length) {
        /* The row nearest to the last cut's end may already lie on the rapid that follows. */
        beside->tip = fmin(beside->tip, course_foot(path, path->count, pose, 0).tip);
    }
}

/* A lost tool joins a cut that is still to do, or the rest of its rapids. Between cuts it may pass
 * close over the part, so there it must come to the start of a cut, or right on to one. */
static bool foot_may_join(const void *context, const foot *found)
{
    const follower *self = context;
    const course_leg *leg = &self->path->legs[found->leg];
    const course_leg *now = &self->path->legs[self->leg];
    if (leg->rapid) {
        return self->joined && found->progress > self->progress &&
               (leg->opens == now->opens || leg->opens == now->closes + 1);
    }
    const bool between = self->joined && (now->rapid || self->ended);
    const bool at_next =
        found->leg == now->closes + 1 && found->progress <= leg->start + self->reach;
    return cover_at(&self->covered, found->progress) == COVER_NONE &&
           (!between || at_next || found->reach <= self->slack);
}

/* What a step shows of the course that it passed. */
static cover_state step_cover(const follower *self, const foot *to, const sb_pose *pose,
                              double time)
{
    const course *path = self->path;
    const double travel = vector_distance(self->pose.tip, pose->tip);
    const double fastest = fmax(path->legs[self->leg].feed, path->settings->tool.rapid_feed);
    if (travel > self->reach && travel > JUMP_FEEDS * fastest / SECONDS_PER_MINUTE * time) {
        return COVER_NONE;
    }
    for (size_t i = self->leg; i < to->leg && travel > self->reach; i++) {
        if (corner_distance(self, &path->legs[i], pose) > self->reach) {
            return COVER_HIDDEN;
        }
    }
    return COVER_SEEN;
}

static void place_take(follower *self, const foot *at)
{
    const course_leg *legs = self->path->legs;
    self->arriving = self->arriving || (legs[self->leg].rapid && !legs[at->leg].rapid);
    self->leg = at->leg;
    self->progress = at->progress;
    self->off = at->cost;
    self->joined = true;
}

/* Whether the tool is still closing on the start of the stretch of cuts that it has come to. */
static bool tool_arrives(follower *self, const sb_pose *pose)
{
    const size_t opens = self->path->legs[self->leg].opens;
    const course_leg *first = &self->path->legs[opens];
    const double distance = end_distance(self, first, &first->from, pose);
    self->arriving = self->arriving && !first->rapid &&
                     distance < end_distance(self, first, &first->from, &self->pose);
    if (self->arriving) {
        self->leg = opens;
        self->progress = first->start;
    }
    return self->arriving;
}

/* A rapid that turns aside before it gets to the cut is still a rapid. */
static void arrival_end(follower *self)
{
    const course_leg *first = &self->path->legs[self->leg];
    if (self->leg > 0 && end_distance(self, first, &first->from, &self->pose) > self->reach) {
        self->leg--;
    }
}

/* Whether the tool has been to the end of a stretch of cuts, and now draws away from it. */
static bool tool_leaves(follower *self, const sb_pose *pose)
{
    const course_leg *last = &self->path->legs[self->path->legs[self->leg].closes];
    const double end = last->start + last->length;
    if (last->rapid || self->progress < end - self->slack ||
        end_distance(self, last, &last->to, pose) <=
            end_distance(self, last, &last->to, &self->pose) + TIE ||
        course_foot(self->path, last->closes, pose, self->progress).progress >
            self->progress + TIE + (self->progress < end - self->slack / 2 ? 0 : self->slack)) {
        return false;
    }
    cover_mark(&self->covered, self->progress, end, COVER_SEEN);
    self->ended = last->closes + 1 == self->path->count;
    self->leg = last->closes + !self->ended;
    self->progress = end;
    return true;
}

static bearing bearing_lost(follower *self, const sb_pose *pose)
{
    const bool rapid = self->path->legs[self->leg].rapid;
    const follow_phase phase =
        !self->joined || self->ended ? PHASE_AWAY : (rapid ? PHASE_RAPID : PHASE_CUT);
    self->off = self->reach;
    return (bearing){phase, course_nearest(self->path, pose, self->last.at.leg), true, false};
}

static bearing bearing_find(follower *self, const sb_pose *pose, int64_t tick, double time,
                            bool after_gap)
{
    const course *path = self->path;
    foot ahead = {.reach = HUGE_VAL};
    foot beside;
    if (self->arriving) {
        if (tool_arrives(self, pose)) {
            return (bearing){PHASE_AWAY, course_foot(path, self->leg, pose, 0), false, false};
        }
        arrival_end(self);
    }
    if (self->joined && !self->ended && (after_gap || !tool_leaves(self, pose) || !self->ended)) {
        window_search(&ahead, &beside, self, pose, course_apart(path, &self->pose, pose), tick);
    }
    cover_state passed = COVER_NONE;
    if (ahead.reach <= self->reach) {
        passed = self->last.lost ? COVER_NONE : step_cover(self, &ahead, pose, time);
    } else if (course_first(&ahead, path, pose, self->reach, foot_may_join, self)) {
        beside = course_nearest(path, pose, ahead.leg);
        self->ended = false;
    } else {
        return bearing_lost(self, pose);
    }
    const double from = self->progress;
    place_take(self, &ahead);
    if (tool_arrives(self, pose)) {
        return (bearing){PHASE_AWAY, beside, false, false};
    }
    cover_mark(&self->covered, from, self->progress, after_gap ? COVER_HIDDEN : passed);
    self->closely += passed == COVER_SEEN && ahead.reach <= self->slack ? self->progress - from : 0;
    const bool rapid = path->legs[self->leg].rapid;
    return (bearing){rapid ? PHASE_RAPID : PHASE_CUT, beside, false, false};
}

bearing follower_step(follower *self, const sb_pose *pose, int64_t tick, double time,
                      bool after_gap)
{
    if (self->begun && course_apart(self->path, &self->pose, pose) == 0) {
        self->last.restarted = false;
        return self->last;
    }
    if (!self->begun) {
        self->pose = *pose;
        self->begun = true;
    }
    if (start_is_reached(self, pose)) {
        const foot start = course_foot(self->path, 0, pose, 0);
        if (self->covered.seen > self->slack) {
            corners_forget(self);
        }
        cover_reset(&self->covered);
        self->closely = 0;
        place_take(self, &(foot){.cost = self->from_start});
        self->ended = self->arriving = false;
        self->last = (bearing){PHASE_CUT, start, false, true};
    } else {
        self->last = bearing_find(self, pose, tick, time, after_gap);
    }
    self->stride = course_apart(self->path, &self->pose, pose);
    self->pose = *pose;
    return self->last;
}
