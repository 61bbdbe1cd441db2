#include "oracle/trace/resolution.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "oracle/base/ascii.h"

/* Steps of exact motion may share a divisor too, but only counts go up and down by it this often.
 */
enum {
    LEAST_DITHERS = 16,
    MOVES_PER_DITHER = 200
};

printed_number printed_number_of(double value, const char *text)
{
    printed_number found = {.value = value};
    double places = 0;
    bool fraction = false;
    for (; *text != '\0' && ascii_lower(*text) != 'e'; text++, found.length++) {
        fraction = fraction || *text == '.' || *text == ',';
        if (ascii_is_digit(*text)) {
            places += fraction;
            found.digits += found.digits > 0 || *text != '0';
        }
    }
    const double exponent = *text != '\0' ? (double)strtol(text + 1, NULL, 10) : 0;
    found.place = pow(10, fmin(fmax(exponent - places, -300), 300));
    return found;
}

/* Euclid's algorithm, on numbers that are each off by up to the rounding. */
static void divisor_update(column_statistics *self, double size, double rounding)
{
    while (size > rounding && self->divisor >= 0) {
        const double times = self->divisor > 0 ? round(size / self->divisor) : 0;
        const double rest = fabs(size - times * self->divisor);
        if (rest <= rounding * (1 + times)) {
            return;
        }
        size = self->divisor;
        self->divisor = rest > 4 * rounding ? rest : -1;
    }
}

static void least_step_update(column_statistics *self, double size)
{
    if (self->moves == 0 || 1.5 * size < self->least_step) {
        self->least_step = size;
        self->least_steps = 0;
    }
    self->least_step = fmin(self->least_step, size);
    self->least_steps += size < 1.5 * self->least_step;
}

static void steps_add(column_statistics *self, double step)
{
    const double rounding = 2.01 * self->finest + 8 * DBL_EPSILON * self->largest;
    const double second_difference = step - self->step;
    if (self->moves < LEAST_DITHERS && self->divisor < 0) {
        self->divisor = 0; /* the first values may have shown too few decimals */
    }
    divisor_update(self, fabs(second_difference), rounding);
    divisor_update(self, fabs(step), rounding);
    self->dithers +=
        second_difference * self->second_difference < 0 && fabs(second_difference) > rounding &&
        fabs(self->second_difference) > rounding && fabs(second_difference) < 1.5 * self->divisor;
    self->second_difference = second_difference;
    if (step != 0) {
        least_step_update(self, fabs(step));
    }
    self->moves += step != 0;
    self->step = step;
}

void statistics_add(column_statistics *self, printed_number next)
{
    const double size = fabs(next.value);
    self->finest = self->count > 0 ? fmin(self->finest, next.place) : next.place;
    self->coarsest = fmax(self->coarsest, next.place);
    self->largest = fmax(self->largest, size);
    self->digits = next.digits > self->digits ? next.digits : self->digits;
    self->beyond_single =
        self->beyond_single || size > (double)FLT_MAX ||
        fabs(size - (double)(float)size) > 0.501 * next.place + DBL_EPSILON * size;
    if (self->count++ > 0) {
        steps_add(self, next.value - self->last.value);
    }
    self->last = next;
}

double statistics_count_size(const column_statistics *self)
{
    const bool shown =
        self->dithers >= LEAST_DITHERS && self->dithers * MOVES_PER_DITHER >= self->moves;
    return shown ? fmax(self->divisor, 0) : 0;
}

double statistics_print_error(const column_statistics *self, double place, int digits)
{
    const double at_largest =
        self->largest > 0 ? pow(10, floor(log10(self->largest)) + 1 - digits) : 0;
    return fmax(place, at_largest) / 2;
}

bool statistics_is_truncated(const column_statistics *self, printed_number next)
{
    const double second_difference = next.value - self->last.value - self->step;
    const bool fixed = self->finest == self->coarsest;
    return self->count > 1 && next.length < self->last.length &&
           (fixed && self->finest < 1
                ? next.place > self->finest
                : fabs(second_difference) > fabs(self->step) + 2 * self->finest);
}
