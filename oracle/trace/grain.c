#include "oracle/trace/grain.h"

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

numeral numeral_of(double value, const char *text)
{
    numeral found = {.value = value};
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

/* Euclid's algorithm, on numbers that are each off by the slack. */
static void lattice_divide(grain *self, double size, double slack)
{
    while (size > slack && self->lattice >= 0) {
        const double times = self->lattice > 0 ? round(size / self->lattice) : 0;
        const double rest = fabs(size - times * self->lattice);
        if (rest <= slack * (1 + times)) {
            return;
        }
        size = self->lattice;
        self->lattice = rest > 4 * slack ? rest : -1;
    }
}

static void steps_add(grain *self, double step)
{
    const double slack = 2.01 * self->finest + 8 * DBL_EPSILON * self->largest;
    const double bend = step - self->step;
    if (self->moves < LEAST_DITHERS && self->lattice < 0) {
        self->lattice = 0; /* the first values may have shown too few decimals */
    }
    lattice_divide(self, fabs(bend), slack);
    lattice_divide(self, fabs(step), slack);
    self->dithers += bend * self->bend < 0 && fabs(bend) > slack && fabs(self->bend) > slack &&
                     fabs(bend) < 1.5 * self->lattice;
    self->bend = bend;
    self->moves += step != 0;
    self->step = step;
}

void grain_add(grain *self, numeral next)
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

double grain_lattice(const grain *self)
{
    const bool shown =
        self->dithers >= LEAST_DITHERS && self->dithers * MOVES_PER_DITHER >= self->moves;
    return shown ? fmax(self->lattice, 0) : 0;
}

double grain_print_error(const grain *self, double place, int digits)
{
    const double at_largest =
        self->largest > 0 ? pow(10, floor(log10(self->largest)) + 1 - digits) : 0;
    return fmax(place, at_largest) / 2;
}

bool grain_is_cut(const grain *self, numeral next)
{
    const double bend = next.value - self->last.value - self->step;
    const bool fixed = self->finest == self->coarsest;
    return self->count > 1 && next.length < self->last.length &&
           (fixed && self->finest < 1 ? next.place > self->finest
                                      : fabs(bend) > fabs(self->step) + 2 * self->finest);
}
