#include "oracle/checks/motion/ends.h"

#include "oracle/base/vector.h"

/* rad. One direction in 500 is this near to the cut's by chance. */
static const double OWN_CONE = 5 * M_PI / 180;

/* rad. A tool that has overshot is followed round an arc or a blend as far as this, and one that
 * is within this of straight down from a start is below it. */
static const double WIDE_CONE = M_PI / 4;

/* mm. A tip that is lower by less is level: positions are seldom recorded more coarsely. */
static const double LEVEL = 1e-3;

/* mm. A shorter chord has no direction to speak of. */
static const double LEAST_CHORD = 1e-6;

static bool cone_holds(sb_vec3 apex, sb_vec3 heading, double angle, sb_vec3 tip)
{
    const sb_vec3 out = vector_between(apex, tip);
    return vector_dot(out, heading) > cos(angle) * vector_length(out);
}

static double step_distance(const sb_pose *from, const sb_pose *to, const sb_pose *point)
{
    const sb_vec3 step = vector_between(from->tip, to->tip);
    return vector_distance(vector_step(from->tip, chord_share(from, to, point, 0), step),
                           point->tip);
}

static double leg_chord(const course_leg *leg)
{
    return vector_distance(leg->from.tip, leg->to.tip);
}

/* There is nothing to watch if the program itself goes straight on. */
static runout runout_make(const course *path, size_t closes, sb_vec3 left)
{
    const course_leg *last = &path->legs[closes];
    const course_leg *moving = last;
    while (moving > &path->legs[last->opens] && leg_chord(moving) < LEAST_CHORD) {
        moving--;
    }
    if (leg_chord(moving) < LEAST_CHORD) {
        return (runout){0};
    }
    const sb_vec3 heading = vector_unit(vector_between(moving->from.tip, moving->to.tip));
    const bool final = closes + 1 == path->stored;
    const bool rises = fmax(vector_dot(heading, last->to.axis), heading.z) > cos(OWN_CONE);
    return (runout){.watched =
                        final || !cone_holds(last->to.tip, heading, OWN_CONE, last[1].to.tip),
                    .withdraws = final && rises,
                    .leg = closes,
                    .heading = heading,
                    .left = left};
}

/* From the last cut and the rapids that follow it. A later pass does not excuse an overshoot. */
static double onward_distance(const course *path, size_t closes, const sb_pose *pose)
{
    double least = course_foot(path, closes, pose, 0).tip;
    for (size_t i = closes + 1; i < path->stored && path->legs[i].rapid; i++) {
        least = fmin(least, course_foot(path, i, pose, 0).tip);
    }
    return least;
}

static double runout_step(runout *self, const follower *along)
{
    const sb_vec3 tip = along->pose.tip;
    const sb_vec3 end = along->path->legs[self->leg].to.tip;
    const double angle = self->certain ? WIDE_CONE : OWN_CONE;
    const bool carries_on = cone_holds(end, self->heading, angle, tip) ||
                            (cone_holds(self->left, self->heading, angle, tip) &&
                             cone_holds(end, self->heading, M_PI / 2, tip));
    if (!carries_on) {
        self->certain = false;
        self->watched = vector_distance(end, tip) <= along->reach;
        return 0;
    }
    const double past = vector_dot(vector_between(end, tip), self->heading);
    const double error = fmin(past, onward_distance(along->path, self->leg, &along->pose));
    self->certain = (self->certain || error > along->slack) && past <= along->reach;
    return error;
}

static void overshoot_find(stray *found, ends *self, const follower *along)
{
    const course_leg *legs = along->path->legs;
    const bearing *now = &along->last;
    const size_t closes = legs[self->leg].closes;
    runout *out = &self->out;
    if (self->last.phase == PHASE_CUT && now->phase != PHASE_CUT &&
        step_distance(&self->pose, &along->pose, &legs[closes].to) <= along->reach) {
        *out = runout_make(along->path, closes, self->pose.tip);
    }
    out->watched = out->watched && now->phase != PHASE_CUT;
    if (!out->watched) {
        return;
    }
    const double error = runout_step(out, along);
    *(out->withdraws ? &found->withdrawal : &found->overshoot) = error;
    found->withdrawn = out->withdraws && (!out->watched || error > along->reach);
    out->watched = out->watched && !found->withdrawn;
    found->line = legs[out->leg].line;
}

/* Whether the tool has come by a start from before it, and is now in a cone beyond it. */
static bool start_is_passed(bool *came, const ends *self, const follower *along,
                            const sb_pose *start, sb_vec3 heading, double angle)
{
    const bool near = step_distance(&self->pose, &along->pose, start) <= along->reach;
    const bool beyond = cone_holds(start->tip, heading, angle, along->pose.tip);
    const bool before = vector_dot(vector_between(start->tip, self->pose.tip), heading) < LEVEL;
    *came = (near && before) || (*came && (near || beyond));
    return *came && beyond;
}

/* What the follower takes for the way to the first cut is forgotten, so that is watched too. */
static void dive_find(stray *found, ends *self, const follower *along)
{
    const course *path = along->path;
    const course_leg *now = &path->legs[along->leg];
    const course_leg *first = &path->legs[now->rapid ? now->closes + 1 : now->opens];
    const bool early = now->opens == 0 && along->progress <= along->reach;
    if (along->ended || (along->last.phase == PHASE_CUT && !early)) {
        self->descends = self->arrives = false;
        return;
    }
    const sb_pose *start = &first->from;
    const sb_vec3 down = vector_times(-1, start->axis);
    const sb_vec3 in =
        first == path->legs ? path->way_in : vector_between(first[-1].from.tip, start->tip);
    const bool below = vector_dot(in, down) > -LEVEL &&
                       start_is_passed(&self->descends, self, along, start, down, WIDE_CONE);
    const bool beyond =
        vector_length(in) >= LEAST_CHORD &&
        start_is_passed(&self->arrives, self, along, start, vector_unit(in), OWN_CONE);
    if (below || beyond) {
        const bool followed = along->last.phase == PHASE_RAPID;
        found->dive =
            followed ? along->last.at.tip : course_nearest(path, &along->pose, along->leg).tip;
        found->line = found->dive > found->overshoot ? first->line : found->line;
    }
}

/* A waypoint is missed if the tool is on a later cut and has not passed it. */
static void waypoints_step(waypoints *self, const follower *along, const sb_pose *before,
                           int64_t tick, double slack)
{
    const course *path = along->path;
    const double step = vector_distance(before->tip, along->pose.tip);
    const course_leg *now = &path->legs[along->leg];
    while (self->leg < path->count) {
        const course_leg *leg = &path->legs[self->leg];
        if (!leg->rapid && along->progress < path->legs[leg->closes].start) {
            return;
        }
        if (leg->rapid) {
            const double off = fmax(step_distance(before, &along->pose, &leg->to) - step / 2, 0);
            self->came = off < self->came.distance ? (approach){off, tick} : self->came;
            const bool late = !now->rapid && along->leg > self->leg &&
                              along->progress > path->legs[now->opens].start +
                                                    fmin(along->reach, now->length / 2);
            if (off > slack && !late && !along->ended) {
                return;
            }
            if (self->came.distance > fmax(slack, self->worst.distance)) {
                self->worst = self->came;
                self->worst_leg = self->leg;
            }
        }
        self->leg = leg->rapid ? self->leg + 1 : leg->closes + 1;
        self->came.distance = HUGE_VAL;
    }
}

stray ends_step(ends *self, const follower *along, int64_t tick, double rapid_slack)
{
    stray found = {0};
    if (along->last.restarted) {
        self->rapids = (waypoints){0};
    }
    if (isfinite(rapid_slack) && along->joined) {
        waypoints_step(&self->rapids, along, &self->pose, tick, rapid_slack);
    }
    overshoot_find(&found, self, along);
    dive_find(&found, self, along);
    self->pose = along->pose;
    self->last = along->last;
    self->leg = along->leg;
    return found;
}
