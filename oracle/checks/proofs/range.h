/* The extremes of one function over one cell, in doubles that are rounded outward. */
#ifndef ORACLE_CHECKS_PROOFS_RANGE_H
#define ORACLE_CHECKS_PROOFS_RANGE_H

#include <math.h>

#include "oracle/checks/proofs/model.h"

/* Of a maximum. The function is at least `lower` at the place `at`. Neither end is ever NaN. */
typedef struct {
    double lower, upper;
    double at;
} enclosure;

#define ENCLOSURE_UNKNOWN ((enclosure){-HUGE_VAL, HUGE_VAL, 0})

/* Places run from 0 to 1 along the cell. */
typedef struct {
    enclosure most;
    enclosure least; /* the maximum of the function's opposite */
} range;

/* Of the larger of two maxima. */
enclosure enclosure_join(enclosure a, enclosure b);

/* Of the largest size. */
enclosure range_size(range of);

/* Of a function that rises with this one. The map works in place. */
range range_map(range of, void (*map)(arb_t value));

/* A cell as a model's variable: middle + radius t, which covers it within |t| <= 1/2. */
typedef struct {
    model variable;
    double overhang; /* the most, as a share, by which that passes the cell; or infinity */
} window;

/* The cell from `first` to `last`, with a radius no less than the given one. */
void window_open(window *view, const arb_t first, const arb_t last, double least_radius);
void window_close(window *view);

/* Of a model that model_rate gave. */
range range_of_model(const model *f, const window *view);

/* Its rough value at a place. */
double model_estimate(const model *f, double at);

#endif
