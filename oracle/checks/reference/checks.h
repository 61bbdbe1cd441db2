/* The checks of a port against the reference, one for each section of the report. Those that look
 * at every tick name the measures that they want, and one fast loop takes them all (ticks.h). */
#ifndef ORACLE_CHECKS_REFERENCE_CHECKS_H
#define ORACLE_CHECKS_REFERENCE_CHECKS_H

#include "oracle/checks/reference/ticks.h"
#include "oracle/results/series.h"

/* `finish` gets this many zeroed bytes to work in. The other two calls may be NULL. */
typedef struct {
    size_t size;
    bool of_derivatives; /* without the port's, its section is the reference's */
    bool of_rotaries;    /* it is left out on a machine that has none */

    /* Say which columns of the ticks are wanted. */
    void (*watch)(column *columns, const trial *on);

    /* Poses for kinematics that give values alone. They depend on the job and nothing else. */
    probe_list (*probe)(const trial *on);

    void (*finish)(results *report, void *state, const trial *on, tick_results *ticks);
} check_kind;

extern const check_kind CHECK_SCHEDULE, CHECK_PATH, CHECK_PROGRAM, CHECK_LIMITS, CHECK_CONFORMANCE,
    CHECK_PARAMETERIZATION, CHECK_CONTINUITY, CHECK_FEED, CHECK_SPECTRA, CHECK_JOINTS,
    CHECK_JACOBIAN, CHECK_DIFFERENCES, CHECK_SWEEP;

extern const check_kind CHECK_QUATERNION;

/* Of a measure up to MEASURE_FREE_JOINT; infinite if it has none. */
double conformance_limit(const trial *on, measure which);

/* The reference's own error. Unless that is far below the tolerance, nothing can be judged. */
typedef struct {
    extreme tip, axis;
    long finer_bits;
} own_error;

own_error own_error_measure(const trial *on, const ref_motion *finer);
bool own_error_is_small(const own_error *error, const trial *on);
void own_error_record(results *report, const own_error *error, const trial *on);

/* The expansions against MPFR, in the same section. */
void expansion_error_record(results *report, const tick_results *ticks);

/* After the port has ended: whether it refused the job or broke down. */
void conduct_record(results *report, const trial *on, sb_outcome opened);

/* After all checks, while the port is open. The ticks are NULL if it could not be opened. */
void diagnosis_record(results *report, const trial *on, const tick_results *ticks);

/* Each list of probes, in the order in which the port is asked. */
void checks_probes(const trial *on, void (*take)(void *context, const probe_list *probes),
                   void *context);

/* Results with no tick yet, for ticks_stream. Release them with ticks_free. */
tick_results *checks_watch(const trial *on);

/* After the last tick, while the port is open: record every check's section. */
void checks_finish(results *report, const trial *on, tick_results *ticks);

/* Give each figure of the reference's curve the most that the port adds to it. */
void rounding_record(results *report, const trial *on, const tick_results *ticks);

/* The most by which one of the port's joints is off, in mm or degrees. */
double rounding_of_joint(const trial *on, const tick_results *ticks, int joint);

void checks_conclude(results *report, const trial *on);

#endif
