/* Finds the legs of a course that are near a point. */
#include "oracle/checks/motion/course.h"

/* mm. A leg may leave its chord, and so its box, by less. */
static const double BOX_MARGIN = 1e-2;

course_box box_join(course_box a, course_box b)
{
    return (course_box){
        {fmin(a.low.x, b.low.x), fmin(a.low.y, b.low.y), fmin(a.low.z, b.low.z)},
        {fmax(a.high.x, b.high.x), fmax(a.high.y, b.high.y), fmax(a.high.z, b.high.z)}};
}

double box_distance(const course_box *box, sb_vec3 point)
{
    const course_box both = box_join(*box, (course_box){point, point});
    return vector_length(
        vector_step(vector_between(both.low, box->low), 1, vector_between(box->high, both.high)));
}

void course_index(course *self)
{
    for (self->leaves = 1; self->leaves < self->count; self->leaves *= 2) {
    }
    self->boxes = memory_alloc(2 * self->leaves, sizeof *self->boxes);
    for (size_t i = 0; i < self->leaves; i++) {
        const course_leg *leg = &self->legs[i < self->count ? i : self->count - 1];
        const course_box box = box_join((course_box){leg->from.pose.tip, leg->from.pose.tip},
                                        (course_box){leg->to.pose.tip, leg->to.pose.tip});
        self->boxes[self->leaves + i] = box;
        if (!leg->boxed) {
            self->work = self->has_cuts ? box_join(self->work, box) : box;
            self->has_cuts = true;
        }
    }
    for (size_t i = self->leaves - 1; i > 0; i--) {
        self->boxes[i] = box_join(self->boxes[2 * i], self->boxes[2 * i + 1]);
    }
}

bool course_walk_next(size_t *leg, course_walk *walk, const course *self, sb_vec3 tip, double reach)
{
    while (walk->count > 0) {
        const size_t node = walk->nodes[--walk->count];
        if (box_distance(&self->boxes[node], tip) > reach + BOX_MARGIN) {
            continue;
        }
        if (node >= self->leaves) {
            *leg = node - self->leaves;
            return *leg < self->count;
        }
        walk->nodes[walk->count++] = 2 * node + 1;
        walk->nodes[walk->count++] = 2 * node;
    }
    return false;
}
