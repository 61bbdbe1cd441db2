/* A value with its first three derivatives along the path. The planner needs those of each joint
 * to know what a speed along the path asks of it. */
#ifndef TESTS_CONTROLLER_JET_H
#define TESTS_CONTROLLER_JET_H

#include <math.h>

typedef struct {
    double value, first, second, third;
} jet;

/* scale * a + offset */
static inline jet jet_linear(jet a, double scale, double offset)
{
    return (jet){scale * a.value + offset, scale * a.first, scale * a.second, scale * a.third};
}

static inline jet jet_add(jet a, jet b)
{
    return (jet){a.value + b.value, a.first + b.first, a.second + b.second, a.third + b.third};
}

static inline jet jet_sub(jet a, jet b)
{
    return jet_add(a, jet_linear(b, -1, 0));
}

static inline jet jet_mul(jet a, jet b)
{
    return (jet){a.value * b.value, a.first * b.value + a.value * b.first,
                 a.second * b.value + 2 * a.first * b.first + a.value * b.second,
                 a.third * b.value + 3 * (a.second * b.first + a.first * b.second) +
                     a.value * b.third};
}

/* f(a), where f'' = -f: a sine or a cosine with this value and slope at a. */
static inline jet jet_wave(jet a, double value, double slope)
{
    return (jet){value, slope * a.first, slope * a.second - value * a.first * a.first,
                 slope * (a.third - a.first * a.first * a.first) - 3 * value * a.first * a.second};
}

/* Turn the point (x, y) anticlockwise about the origin. */
static inline void jet_turn(jet *x, jet *y, jet radians)
{
    const double sine = sin(radians.value), cosine = cos(radians.value);
    const jet s = jet_wave(radians, sine, cosine), c = jet_wave(radians, cosine, -sine);
    const jet turned_x = jet_sub(jet_mul(c, *x), jet_mul(s, *y));

    *y = jet_add(jet_mul(s, *x), jet_mul(c, *y));
    *x = turned_x;
}

#endif
