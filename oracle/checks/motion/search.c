/* Where a pose lies on the course. */
#include "oracle/base/vector.h"
#include "oracle/checks/motion/course.h"

/* mm. A leg may leave its chord, and so its box, by less. */
static const double BOX_MARGIN = 1e-2;

enum {
    TREE_DEPTH = 64
};

double chord_share(const sb_pose *from, const sb_pose *to, const sb_pose *pose, double lever)
{
    const sb_vec3 tip = vector_between(from->tip, to->tip);
    const sb_vec3 axis = vector_times(lever, vector_between(from->axis, to->axis));
    const double size = vector_dot(tip, tip) + vector_dot(axis, axis);
    const double along = vector_dot(tip, vector_between(from->tip, pose->tip)) +
                         lever * vector_dot(axis, vector_between(from->axis, pose->axis));
    return size > 0 ? fmin(fmax(along / size, 0), 1) : 0;
}

/* On a curve, one step of Newton's method along the chord corrects the share. */
static double share_refine(const course *self, const course_leg *leg, const sb_pose *pose,
                           double lever)
{
    const double share = chord_share(&leg->from, &leg->to, pose, lever);
    if (!leg->bends && lever == 0) {
        return share;
    }
    const sb_pose there = course_pose(self, leg, share);
    const sb_pose moved = {
        vector_step(vector_step(leg->from.tip, share, vector_between(leg->from.tip, leg->to.tip)),
                    1, vector_between(there.tip, pose->tip)),
        vector_step(
            vector_step(leg->from.axis, share, vector_between(leg->from.axis, leg->to.axis)), 1,
            vector_between(there.axis, pose->axis))};
    return chord_share(&leg->from, &leg->to, &moved, lever);
}

foot course_foot(const course *self, size_t leg, const sb_pose *pose, double not_before)
{
    const course_leg *on = &self->legs[leg];
    const double least = fmin(fmax((not_before - on->start) / on->length, 0), 1);
    double share = fmax(share_refine(self, on, pose, 0), least);
    sb_pose there = course_pose(self, on, share);
    foot found = {.leg = leg, .tip = vector_distance(there.tip, pose->tip)};
    if (on->pivots) {
        share = fmax(share_refine(self, on, pose, self->lever), least);
        there = course_pose(self, on, share);
    }
    found.progress = on->start + share * on->length;
    found.axis = self->lever > 0 ? vector_angle(there.axis, pose->axis) : 0;
    found.cost = course_apart(self, &there, pose);
    found.reach = on->pivots ? found.cost : found.tip;
    return found;
}

static course_box box_join(course_box a, course_box b)
{
    return (course_box){
        {fmin(a.low.x, b.low.x), fmin(a.low.y, b.low.y), fmin(a.low.z, b.low.z)},
        {fmax(a.high.x, b.high.x), fmax(a.high.y, b.high.y), fmax(a.high.z, b.high.z)}};
}

static double box_distance(const course_box *box, sb_vec3 point)
{
    const course_box both = box_join(*box, (course_box){point, point});
    const sb_vec3 out =
        vector_step(vector_between(both.low, box->low), 1, vector_between(box->high, both.high));
    return vector_length(out) - BOX_MARGIN;
}

void course_index(course *self)
{
    for (self->leaves = 1; self->leaves < self->count; self->leaves *= 2) {
    }
    self->boxes = memory_alloc(2 * self->leaves, sizeof *self->boxes);
    for (size_t i = 0; i < self->leaves; i++) {
        const course_leg *leg = &self->legs[i < self->count ? i : self->count - 1];
        self->boxes[self->leaves + i] = box_join((course_box){leg->from.tip, leg->from.tip},
                                                 (course_box){leg->to.tip, leg->to.tip});
    }
    for (size_t i = self->leaves - 1; i > 0; i--) {
        self->boxes[i] = box_join(self->boxes[2 * i], self->boxes[2 * i + 1]);
    }
}

size_t course_find(const course *self, double progress)
{
    size_t low = 0;
    for (size_t high = self->count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(self->legs[middle].start <= progress ? &low : &high) = middle;
    }
    return low;
}

/* A walk through the legs, in order, that passes over boxes out of reach. */
typedef struct {
    size_t nodes[TREE_DEPTH];
    size_t count;
} walk;

static bool walk_next(size_t *leg, walk *state, const course *self, sb_vec3 tip, double reach)
{
    while (state->count > 0) {
        const size_t node = state->nodes[--state->count];
        if (box_distance(&self->boxes[node], tip) > reach) {
            continue;
        }
        if (node >= self->leaves) {
            *leg = node - self->leaves;
            return *leg < self->count;
        }
        state->nodes[state->count++] = 2 * node + 1;
        state->nodes[state->count++] = 2 * node;
    }
    return false;
}

foot course_nearest(const course *self, const sb_pose *pose, size_t hint)
{
    foot best = course_foot(self, hint, pose, 0);
    walk state = {{1}, 1};
    for (size_t leg; walk_next(&leg, &state, self, pose->tip, best.tip);) {
        const foot found = course_foot(self, leg, pose, 0);
        best = found.tip < best.tip ? found : best;
    }
    return best;
}

bool course_first(foot *found, const course *self, const sb_pose *pose, double reach,
                  foot_test *accepts, const void *context)
{
    walk state = {{1}, 1};
    for (size_t leg; walk_next(&leg, &state, self, pose->tip, reach);) {
        const foot tried = course_foot(self, leg, pose, 0);
        if (tried.reach <= reach && accepts(context, &tried)) {
            *found = tried;
            return true;
        }
    }
    return false;
}
