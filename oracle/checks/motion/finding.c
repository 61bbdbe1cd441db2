#include "oracle/checks/motion/finding.h"

/* How many times its limit a failing value is. NaN is the worst. */
static double excess_of(const reading *one)
{
    const double allowed = one->limit + one->floor;
    return isnan(one->value) ? HUGE_VAL : allowed > 0 ? one->value / allowed : one->value;
}

bool finding_add(finding *self, reading next)
{
    const bool fails = !(next.value <= next.limit + next.floor);
    const bool worse = !self->seen || (fails != self->fails ? fails
                                       : fails ? excess_of(&next) > excess_of(&self->worst)
                                               : next.value > self->worst.value);
    self->coarse = self->coarse || (next.limit > 0 && next.floor > next.limit);
    const bool tells = fails && (!self->fails || (next.at.line == self->told.at.line &&
                                                  excess_of(&next) > excess_of(&self->told)));
    self->began = fails && !self->fails ? next.at : self->began;
    self->told = tells ? next : self->told;
    if (worse) {
        self->worst = next;
        self->fails = fails;
    }
    self->seen = true;
    return tells;
}

check *finding_record(results *report, figure_id id, basis how, const finding *self,
                      const series *curve)
{
    const extreme worst = finding_extreme(self);
    figure measured = figure_worst(id, how, &worst);
    if (!self->seen) {
        return NULL;
    }
    if (curve != NULL) {
        measured = figure_over(measured, series_curve(report, curve, (plot_curve){0}));
    }
    if (self->coarse && !self->fails) {
        results_undecided(report, measured, self->worst.limit,
                          results_text(report,
                                       "Rounding or noise moves %s by more than its limit. Record "
                                       "more digits.",
                                       measured.def->name));
        return NULL;
    }
    check *judged = results_limited(report, measured, self->worst.limit + self->worst.floor);
    if (judged == NULL || !self->fails) {
        return NULL;
    }
    judged->began = self->began;
    return judged;
}
