/* A plain port of docs/math.md, with a switch for each mistake (docs/diagnosis.md). */
#ifndef TESTS_ZOO_ZOO_H
#define TESTS_ZOO_ZOO_H

#include "impl/servo/motion.h"
#include "impl/servo/vec.h"

/* Whether this is the mistake that SINEBAR_MISTAKE names. */
bool zoo_makes(const char *mistake);

static inline sb_vec3 zoo_as_float(sb_vec3 a)
{
    /* Volatile, since gcc 12 drops a vectorised round trip through float. */
    const volatile float x = (float)a.x;
    const volatile float y = (float)a.y;
    const volatile float z = (float)a.z;
    return (sb_vec3){(double)x, (double)y, (double)z};
}

/* ---- The fit ---- */

typedef struct {
    sb_pace *paces;
    sb_curve *curves;
    sb_piece *pieces;
    sb_coefficients view;
} zoo_fit;

/* It takes no pivots. Clear it after a failure too. */
sb_status zoo_fit_job(zoo_fit *fit, const sb_job *job);
void zoo_fit_clear(zoo_fit *fit);

/* Each of these fills in its part of a run's curves, in this order. */
sb_status zoo_fit_tips(sb_curve *curves, const sb_run *run);
sb_status zoo_fit_axes(sb_curve *curves, const sb_run *run);

/* Gives the number of pieces, whose segments count from the run's first. */
size_t zoo_fit_feed(sb_piece *pieces, const sb_curve *curves, const sb_run *run);

/* ---- A tick ---- */

typedef struct {
    const sb_coefficients *fitted;
    size_t run, first_piece, piece;
    int64_t tick; /* from the start of the run */
    float summed_time;
} zoo_clock;

typedef struct {
    size_t segment;
    double u;     /* from the start of the segment */
    double run_u; /* of the run's start */
} zoo_place;

/* False after the last tick. */
bool zoo_clock_next(zoo_place *place, zoo_clock *clock);

void zoo_sample(sb_sample *sample, const sb_coefficients *fitted, zoo_place place);

/* For table-ac and table-ab, nearest the joints that the sample holds. If those are NaN, the first
 * solution. */
void zoo_inverse(sb_sample *sample, const sb_job *job);

/* The command before is NULL at the first tick. */
void zoo_count(sb_command *command, const sb_command *before, const sb_machine *machine);

#endif
