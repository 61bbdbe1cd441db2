/* Whether G73 and G83 drew back after each peck. */
#include "oracle/checks/motion/checks.h"

/* mm that a peck may be deeper than its word. Controls return a little above the last depth. */
static const double PECK_MARGIN = 0.1;

typedef struct {
    double peck_top; /* progress at which the tool last drew back */
    finding peck;
} pecks;

static void pecks_observe(void *state, const motion_meter *meter, const motion_sample *now)
{
    pecks *self = state;
    const course_leg *leg = &meter->path->legs[now->found.best.leg];
    const program_hole *hole = leg->pecks ? leg->move->hole : NULL;
    if (hole == NULL || (hole->code != 73 && hole->code != 83) || hole->peck == 0 || !now->judged) {
        self->peck_top = now->found.progress;
        return;
    }
    const double depth = leg->start + now->found.best.share * leg->length;
    self->peck_top = fmax(self->peck_top, leg->start);
    const bool is_out = hole->code == 73 ||
                        depth - leg->start <= meter->test->limits.reach; /* G83 clears the hole */
    if (is_out && now->found.progress - depth > 2 * now->tool.floor.tip) {
        self->peck_top = now->found.progress;
    }
    finding_add(&self->peck,
                (reading){now->found.progress - self->peck_top, hole->peck + PECK_MARGIN,
                          2 * now->tool.floor.tip, now->at, now->time, hole->peck});
}

static void pecks_finish(void *state, const motion_meter *meter, results *report)
{
    const pecks *self = state;
    const basis how = meter_basis(meter);
    if (!self->peck.seen) {
        return;
    }
    results_section(report, "pecks", "Pecks",
                    "The depth that is drilled before the tool draws back.");
    check *failed = finding_record(report, FIGURE_PATH_PECK, how, &self->peck, NULL);
    if (failed != NULL) {
        failed->detail = results_text(
            report, "In line %ld the tool drilled %.4g mm at once; pecks of %g were programmed.",
            (long)self->peck.told.at.line, self->peck.told.value, self->peck.told.programmed);
    }
}

const check_type MOTION_PECKS = {.needs = NEEDS_PROGRAM | NEEDS_VERDICT,
                                 .size = sizeof(pecks),
                                 .observe = pecks_observe,
                                 .finish = pecks_finish};
