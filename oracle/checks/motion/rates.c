#include "oracle/checks/motion/rates.h"

#include "oracle/checks/motion/strip.h"

static const size_t STRIDES[] = {1, 2, 4, 8, 16, 32, 64, 256};

enum {
    GAIN_OF_ONE = 24 /* its place among the gains */
};

static void difference_keep(difference *kept, const difference *found)
{
    if (!kept->size.seen || found->size.value > kept->size.value) {
        *kept = *found;
    }
}

/* order! times the divided difference, of rows from the newest back. */
static void order_add(rates *self, const rate_sample *const *rows, int order, bool adjacent)
{
    double weights[SB_ORDERS];
    difference found = {.span = rows[0]->time - rows[order]->time};
    for (int i = 0; i <= order; i++) {
        double product = 1;
        for (int k = 0; k <= order; k++) {
            product *= k == i ? 1 : rows[i]->time - rows[k]->time;
        }
        weights[i] = (order == 3 ? 6 : order) / product;
        found.gain += fabs(weights[i]);
    }
    const rate_sample *middle = rows[order / 2];
    const int slot = (int)fmin(fmax(logb(1.1 * found.gain) + GAIN_OF_ONE, 0), RATES_GAINS - 1);
    for (int j = 0; j < SB_JOINTS; j++) {
        rate_record *record = &self->of[order][j];
        double sum = 0;
        for (int i = 1; i <= order; i++) {
            sum += weights[i] * (rows[i]->joints.at[j] - rows[0]->joints.at[j]);
        }
        found.size = (extreme){true, fabs(sum), middle->at, middle->time};
        difference_keep(&record->by_gain[slot], &found);
        if (adjacent) {
            difference_keep(&record->adjacent, &found);
            strip_add(&record->curve, middle->time, fabs(sum));
        }
    }
}

/* A wide difference changes slowly, so it is taken eight times a stride. */
void rates_add(rates *self, rate_sample sample)
{
    const size_t newest = self->count++;
    self->ring[newest % RATES_RING] = sample;
    for (size_t s = 0; s < COUNT_OF(STRIDES) && newest % ((STRIDES[s] + 7) / 8) == 0; s++) {
        const rate_sample *rows[SB_ORDERS] = {&self->ring[newest % RATES_RING]};
        for (size_t k = 1; k < SB_ORDERS && k * STRIDES[s] <= newest; k++) {
            rows[k] = &self->ring[(newest - k * STRIDES[s]) % RATES_RING];
            order_add(self, rows, (int)k, s == 0);
        }
    }
}

difference rates_surest(const rate_record *record, double rounding)
{
    difference best = record->adjacent;
    for (const difference *one = record->by_gain; one < record->by_gain + RATES_GAINS; one++) {
        if (one->size.seen &&
            one->size.value - one->gain * rounding > best.size.value - best.gain * rounding) {
            best = *one;
        }
    }
    return best;
}

double rates_least_gain(const rate_record *record)
{
    for (const difference *one = record->by_gain; one < record->by_gain + RATES_GAINS; one++) {
        if (one->size.seen) {
            return one->gain;
        }
    }
    return HUGE_VAL;
}
