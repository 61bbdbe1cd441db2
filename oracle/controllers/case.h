/* A case is one program on one machine, given to one controller, with all that is asked of the
 * result. Every command that judges makes cases, and hands them to case_run (oracle/run/case.h). */
#ifndef ORACLE_CONTROLLERS_CASE_H
#define ORACLE_CONTROLLERS_CASE_H

#include "oracle/results/claims/claims.h"
#include "oracle/spline/job.h"
#include "oracle/trace/trace.h"

typedef struct controller_type controller_type;

/* A controller as the user names it, such as "pipe:./port". */
typedef struct {
    const controller_type *type;
    const char *spec;
    const char *argument; /* what follows the scheme */
} controller;

typedef enum {
    CASE_JUDGE,   /* every check that applies to the controller */
    CASE_SCREEN,  /* a port's conformance alone, quickly: a pass, or no verdict */
    CASE_MEASURE, /* the motion alone, as for a controller that is no port */
    CASE_TIME     /* the cost of a port's ticks alone */
} case_scope;

/* How far a port may be from the reference (docs/checks.md). */
typedef enum {
    TOLERANCE_DOUBLE,
    TOLERANCE_FLOAT,
    TOLERANCE_COUNTS,
    TOLERANCE_KINDS
} tolerance_kind;

/* How a port's ticks are compared with the reference's. The verdict is the same. */
typedef enum {
    ORACLE_FAST,
    ORACLE_MPFR
} oracle_kind;

/* What the tool is to follow between two cutter locations. */
typedef enum {
    BETWEEN_MOVES,
    BETWEEN_SPLINE
} between_kind;

typedef struct {
    between_kind between;
    double tip, axis; /* mm and rad of contour error; infinite for no limit */
    double rapid;     /* mm from the path in a rapid; likewise */
    double reach;     /* mm: the tool has skipped what it never came this near to */
    double gap;       /* mm that the tool may move between two rows with a gap between them */
    int64_t ramp_ns;  /* feed is not measured within this time of a start or a stop */
    double feed;      /* the share by which a tick may be too fast; infinite if none was given */
    int64_t first_line, last_line; /* that are judged; the first is 0 for all */
    const char *waived;            /* names of checks, parted by commas; or NULL */
} motion_limits;

#define MOTION_USUAL_LIMITS                                                                        \
    {                                                                                              \
        BETWEEN_MOVES, HUGE_VAL, HUGE_VAL, HUGE_VAL, 1, 0, 500000000, HUGE_VAL, 0, 0, NULL         \
    }

typedef struct {
    double width;  /* of an enclosure, as a share of its value; 0 for no proofs */
    double budget; /* of work, as a multiple of the usual. It is never a time, so results repeat */
} proof_effort;

/* It owns nothing, so a copy with some members changed is another case. */
typedef struct {
    const char *file;     /* of the program */
    const toolpath *path; /* NULL until the file has been read */
    const job *work;      /* NULL until it has been made ready for our spline */
    job_settings job;     /* with the machine */
    sb_vec3 tilt;         /* the job's, in degrees as given */

    controller subject;
    double timeout; /* s for which it may be silent */
    bool quiet;     /* its standard error is dropped */
    trace_settings reading;

    case_scope scope;
    motion_limits limits;
    double cut_height; /* mm up the tool, for the effective feed */
    tolerance_kind tolerance;
    oracle_kind oracle;
    int64_t bits; /* of the reference */
    proof_effort proof;
    claim_list claims;
    shard_choice shard; /* of a port's ticks */

    int64_t jobs;        /* threads */
    const char *command; /* the shell command that runs this case; it is shown, and never parsed */
} test_case;

#endif
