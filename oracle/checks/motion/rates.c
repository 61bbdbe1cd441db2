#include "oracle/checks/motion/rates.h"

static const size_t STRIDES[RATES_STRIDES] = {1, 2, 4, 8, 16, 32, 64, 256};

/* A step within this share of the interval is even: a time of many hours is rounded by less. */
static const double EVEN_SHARE = 1e-7;

enum {
    GAIN_OF_ONE = 24 /* its place among the gains */
};

/* order! times the divided difference, for times from the newest back. */
static difference_rule rule_make(const double times[SB_ORDERS], int order)
{
    difference_rule rule = {.gain = 0};
    for (int i = 0; i <= order; i++) {
        double product = 1;
        for (int k = 0; k <= order; k++) {
            product *= k == i ? 1 : times[i] - times[k];
        }
        rule.weights[i] = (order == 3 ? 6 : order) / product;
        rule.gain += fabs(rule.weights[i]);
    }
    rule.slot = (int)fmin(fmax(logb(1.1 * rule.gain) + GAIN_OF_ONE, 0), RATES_GAINS - 1);
    return rule;
}

static void even_rules_make(joint_rates *self)
{
    for (size_t s = 0; s < RATES_STRIDES; s++) {
        const double step = (double)STRIDES[s] * self->interval;
        for (int order = 1; order < SB_ORDERS; order++) {
            self->even_rules[s][order] =
                rule_make((const double[]){0, -step, -2 * step, -3 * step}, order);
        }
    }
}

static inline void difference_keep(rate_difference *kept, double size,
                                   const rate_sample *const *rows, int order, double gain)
{
    const rate_sample *middle = rows[order / 2];
    if (extreme_raise(&kept->size, size, middle->at, middle->time)) {
        kept->gain = gain;
        kept->span = rows[0]->time - rows[order]->time;
    }
}

/* What a jump of 1 in the velocity at each corner can add to a difference: no more than if the
 * positions were off a straight line by an eighth of the span each way. */
static double jump_gain(const joint_rates *self, const rate_sample *const *rows, int order,
                        const difference_rule *rule)
{
    return fmax((double)(self->corners_reached - rows[order]->corners), 0) * rule->gain *
           (rows[0]->time - rows[order]->time) / 8;
}

static inline void order_add(joint_rates *self, const rate_sample *const *rows, size_t stride,
                             int order)
{
    const difference_rule *rule = &self->even_rules[stride][order];
    difference_rule uneven;
    if (self->even < (size_t)order * STRIDES[stride]) {
        double times[SB_ORDERS] = {0};
        for (int i = 0; i <= order; i++) {
            times[i] = rows[i]->time;
        }
        uneven = rule_make(times, order);
        rule = &uneven;
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        rate_record *record = &self->of[order][j];
        double sum = 0;
        for (int i = 1; i <= order; i++) {
            sum += rule->weights[i] * (rows[i]->joints.at[j] - rows[0]->joints.at[j]);
        }
        if (self->allowed != NULL && order > 1) {
            sum = fmax(fabs(sum) - self->allowed[j].jump * jump_gain(self, rows, order, rule), 0);
        }
        difference_keep(&record->by_gain[rule->slot], fabs(sum), rows, order, rule->gain);
        if (stride == 0) {
            self->latest[order].at[j] = fabs(sum);
            difference_keep(&record->adjacent, fabs(sum), rows, order, rule->gain);
            series_append(&record->curve, rows[0]->time, fabs(sum));
        }
    }
}

static void stride_add(joint_rates *self, size_t stride, size_t newest)
{
    const rate_sample *last = &self->ring[newest % RATES_RING];
    const rate_sample *rows[SB_ORDERS] = {last, last, last, last};
#pragma GCC unroll 3
    for (int order = 1; order < SB_ORDERS; order++) {
        if ((size_t)order * STRIDES[stride] <= newest) {
            rows[order] = &self->ring[(newest - (size_t)order * STRIDES[stride]) % RATES_RING];
            order_add(self, rows, stride, order);
        }
    }
}

/* A wide difference changes slowly, so it is taken eight times a stride. */
void rates_add(joint_rates *self, double time, const sb_joints *joints, place at)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        extreme_lower(&self->least[j], joints->at[j], at, time);
        extreme_raise(&self->most[j], joints->at[j], at, time);
    }
    if (self->positions_only) {
        return;
    }
    const size_t newest = self->count++;
    if (newest == 0) {
        even_rules_make(self);
    }
    const double step = time - self->ring[(newest - 1) % RATES_RING].time;
    self->even = fabs(step - self->interval) <= EVEN_SHARE * self->interval ? self->even + 1 : 0;
    self->ring[newest % RATES_RING] = (rate_sample){time, *joints, at, self->corners_behind};
    for (size_t s = 0; s < RATES_STRIDES && (newest & ((STRIDES[s] - 1) / 8)) == 0; s++) {
        stride_add(self, s, newest);
    }
}

rate_difference rates_surest(const rate_record *record, double rounding)
{
    rate_difference best = record->adjacent;
    for (const rate_difference *one = record->by_gain; one < record->by_gain + RATES_GAINS; one++) {
        if (one->size.seen &&
            one->size.value - one->gain * rounding > best.size.value - best.gain * rounding) {
            best = *one;
        }
    }
    return best;
}

double rates_least_gain(const rate_record *record)
{
    for (const rate_difference *one = record->by_gain; one < record->by_gain + RATES_GAINS; one++) {
        if (one->size.seen) {
            return one->gain;
        }
    }
    return HUGE_VAL;
}

void rates_plot(results *report, plot *drawing, const joint_rates *self, const machine *tool,
                int order)
{
    bool limited = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        limited = limited || isfinite(tool->limits[j].rate[order]);
    }
    const char *label = limited ? results_text(report, "%s / limit", ORDER_NAMES[order])
                                : results_text(report, "%s, %s", joint_unit(SB_X, order),
                                               joint_unit(SB_INNER, order));
    plot_panel *panel = panel_add(drawing, TIME_AXIS, LINEAR_AXIS(label));
    extreme worst = {0};
    panel_limit(panel, "limit", limited ? 1 : HUGE_VAL);
    for (int j = 0; j < SB_JOINTS; j++) {
        const rate_record *record = &self->of[order][j];
        const double scale = limited ? 1 / tool->limits[j].rate[order] : joint_scale(j);
        series scaled = record->curve;
        for (series_bin *bin = scaled.bins; bin < scaled.bins + SERIES_BINS; bin++) {
            bin->low.y *= scale;
            bin->high.y *= scale;
        }
        if (scale > 0 && machine_has(tool, j)) {
            const char *letter = results_text(report, "%c", tool->geometry.letters[j]);
            panel_series(panel, report, &scaled, LOOK(letter, ROLE_OTHER, DRAW_LINE));
            extreme_raise(&worst, record->adjacent.size.value * scale, NOWHERE,
                          record->adjacent.size.x);
        }
    }
    panel_mark(panel, "largest", &worst);
}
