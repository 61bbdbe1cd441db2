/* Rapids. Straight, dog's-leg and joint-linear ones all stay within the box that their ends span,
 * at the tip or in the joints; one that leaves both fails. */
#include "oracle/checks/motion/checks.h"

typedef struct {
    size_t leg;
    finding at_tip, in_joints; /* outside each box, in that one rapid */
    finding box, turn, line;
} rapids;

static void rapid_close(rapids *self)
{
    if (self->at_tip.seen) {
        const bool by_joints = self->in_joints.worst.value < self->at_tip.worst.value;
        const finding *less = by_joints ? &self->in_joints : &self->at_tip;
        if (less->fails) {
            const bool is_first = !self->box.fails;
            finding_add(&self->box, less->told);
            self->box.began = is_first ? less->began : self->box.began;
        }
        finding_add(&self->box, less->worst);
    }
    self->at_tip = self->in_joints = (finding){0};
}

static double line_distance(const course *path, const motion_sample *now)
{
    double least = now->found.tip;
    for (size_t i = now->found.low; i <= now->found.high; i++) {
        if (path->legs[i].boxed && leg_is_known(&path->legs[i])) {
            least = fmin(least, rapid_line_distance(path, &path->legs[i], &now->tool.at));
        }
    }
    return least;
}

static void rapids_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    rapids *self = state;
    const course *path = meter->path;
    const foot *best = &now->found.best;
    const course_leg *leg = &path->legs[best->leg];
    if (now->found.restarted) {
        *self = (rapids){0};
    }
    const stray *off = &now->strayed;
    const bool is_contour = off->kind != STRAY_NONE &&
                            (off->kind < STRAY_DEPTH || off->size >= foot_distance(path, best));
    if (!leg->boxed || leg->move == NULL || !now->judged || is_contour) {
        return;
    }
    if (best->leg != self->leg) {
        rapid_close(self);
        self->leg = best->leg;
    }
    const position_error limits = leg_limits(path, leg);
    /* A row that may belong to a neighbour too cannot say which box this rapid keeps to. */
    const double shared = now->found.low < now->found.high ? foot_distance(path, best) : HUGE_VAL;
    reading next = {
        fmin(best->error.tip, shared), limits.tip, now->tool.floor.tip, now->at, now->time, 0};
    finding_add(&self->at_tip, next);
    next.value = fmin(best->joint_excess, shared);
    finding_add(&self->in_joints, next);
    if (leg_is_known(leg) && best->leg > path->legs->next_cut && leg->next_cut + 1 < path->count) {
        next.value = line_distance(path, now);
        next.limit = meter->test->limits.rapid;
        finding_add(&self->line, next);
    }
    if (meter_shows_turns(meter)) {
        const bool by_axis = best->error.axis / limits.axis > best->error.rotary / limits.rotary;
        next.value = DEGREES_PER_RADIAN * (by_axis ? best->error.axis : best->error.rotary);
        next.limit = DEGREES_PER_RADIAN * (by_axis ? limits.axis : limits.rotary);
        next.floor = DEGREES_PER_RADIAN * now->tool.floor.axis;
        finding_add(&self->turn, next);
    }
}

static void rapid_record(results *report, figure_id id, basis how, const finding *found,
                         const char *what)
{
    check *failed = finding_record(report, id, how, found, NULL);
    if (failed != NULL) {
        failed->detail =
            results_text(report, "The rapid in line %ld went %.4g %s; %.4g is allowed.",
                         (long)found->told.at.line, found->told.value, what, found->told.limit);
    }
}

static void rapids_finish(void *state, const motion_meter *meter, results *report)
{
    rapids *self = state;
    const basis how = meter_basis(meter);
    rapid_close(self);
    if (!self->line.seen && isfinite(meter->test->limits.rapid)) {
        results_note(report,
                     "No row lies in a rapid between cuts, for --rapid-tolerance to judge.");
    }
    if (!self->box.seen) {
        return;
    }
    results_section(
        report, "rapids", "Rapids",
        "Each stays within the box that its ends span, at the tip or in the joints. The "
        "first starts where the tool stood.");
    rapid_record(report, FIGURE_CONTOUR_RAPID_BOX, how, &self->box,
                 "mm outside the box of its ends");
    rapid_record(report, FIGURE_CONTOUR_RAPID_TURN, how, &self->turn, "degrees beyond its angles");
    rapid_record(report, FIGURE_CONTOUR_RAPID, how, &self->line, "mm from its line");
}

const check_type MOTION_RAPIDS = {.needs = NEEDS_PROGRAM | NEEDS_VERDICT,
                                  .size = sizeof(rapids),
                                  .observe = rapids_observe,
                                  .finish = rapids_finish};
