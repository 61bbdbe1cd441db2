/* A survey finds the largest size of some quantities along the path, for the port and the
 * reference. It samples each segment, and refines the highest peaks. The result is a maximum of
 * samples, never a bound. */
#ifndef ORACLE_CHECKS_REFERENCE_SURVEY_H
#define ORACLE_CHECKS_REFERENCE_SURVEY_H

#include "oracle/checks/reference/trial.h"
#include "oracle/results/extreme.h"

enum {
    SURVEY_QUANTITIES = 16
};

typedef struct {
    bool skipped; /* the reference's side decides that the quantities mean nothing here */
    double values[SURVEY_QUANTITIES];
    double
        allowances[SURVEY_QUANTITIES]; /* from the reference: how far the port's may differ, or 0 */
} survey_values;

typedef struct {
    sb_site site;
    survey_values sides[SIDES];
} survey_point;

typedef struct {
    const char *label; /* for the progress bar */
    int quantities;

    /* A segment is sampled at the intervals + 1 Chebyshev points. If the quantities grow near the
     * singular axis, it is sampled more densely there as well. */
    int intervals;
    bool singular;

    void (*read)(survey_values *result, const trial *on, side who, sb_site site);

    /* Optional: sees each segment's points, in order. */
    void (*visit)(void *context, const trial *on, const survey_point *points, size_t count);
    void *context;
} survey;

typedef struct {
    bool found;
    double value; /* with its sign */
    sb_site site;
} survey_maximum;

typedef struct {
    survey_maximum maxima[SIDES][SURVEY_QUANTITIES];
    extreme disagreement[SURVEY_QUANTITIES]; /* the largest |port - reference|/allowance */
} survey_result;

void survey_run(survey_result *result, const survey *plan, const trial *on);

/* The size of a maximum, with its place and time. */
extreme maximum_extreme(const survey_maximum *top, const trial *on);

/* Enough intervals for a smooth plot of a short path, and at least those given. */
int survey_intervals(const trial *on, int fewest);

#endif
