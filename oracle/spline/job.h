/* Turns a tool path into a job: the runs of cutter locations, with their feeds, that a port and the
 * reference both fit. Every choice is made here, once, so that both get the same input: where to
 * split, which points to insert, the feeds, and the number of ticks. */
#ifndef ORACLE_SPLINE_JOB_H
#define ORACLE_SPLINE_JOB_H

#include <sinebar/sinebar.h>

#include "oracle/machine/machine.h"
#include "oracle/program/toolpath.h"

#define JOB_DEFAULT_FEED 400.0     /* mm/min */
#define JOB_DEFAULT_TOLERANCE 0.01 /* mm, of the spline from straight moves */

/* Chords of a curved move use this share of a tolerance, and the spline the rest. */
#define JOB_CHORD_SHARE 0.2

/* How nearly the splines must keep to the program. An infinite value sets no limit. */
typedef struct {
    double corner, reversal; /* rad: a sharper turn of the tip, or of the axis's travel, splits */
    double tip, axis;        /* mm and rad from the programmed moves */
    double speed;            /* the parameterization error */
} job_fidelity;

typedef struct {
    machine tool; /* with the setup that is to be used */
    coordinates_kind coordinates;
    sb_vec3 tilt; /* rad: the part is turned about X, then Y, then Z, through its origin */
    double feed;  /* mm/min, in place of the file's; 0 for the file's */
    int64_t period_ns;
    job_fidelity fidelity; /* where it is 0, the default for the kind of file */
    bool plan;             /* lower the feed to keep the machine's limits */
    bool axes_only;        /* the job is for a port or a file that cannot be given angles */
} job_settings;

/* The programmed path is straight legs between these. */
typedef struct {
    sb_pose pose;
    const location *move; /* of which the leg that ends here is the whole or a part */
    sb_angles angles;     /* as programmed */
    double share;         /* of that move, at this point */
    bool after_stop;
    bool chord;     /* the leg stands for a curve */
    bool in_joints; /* the leg is straight in the angles, and not on the sphere */
} waypoint;

/* The share of a leg that a segment follows. */
typedef struct {
    size_t leg; /* the waypoint at its end */
    double first, last;
} job_segment;

typedef struct {
    sb_pose *locations;
    sb_angles *angles; /* or NULL */
    sb_feed_knot *feeds;
    size_t first_segment;
    bool rapid;
} job_run;

typedef struct {
    sb_job given;
    sb_run *runs;             /* given.runs */
    job_run *details;         /* one for each run; they own what the runs point to */
    const sb_angles **angles; /* for sb_motion_fit_angles; NULL if the tool axes say everything */
    bool in_joints;           /* moves with rotary words are fitted in their angles */
    const toolpath *path;
    const job_settings *settings;
    job_fidelity fidelity;
    waypoint *route;
    job_segment *segments;
    sb_attitude *attitudes; /* one more than the segments; NULL if the path has no quaternions */
    size_t waypoint_count, segment_count;
    char **notes;
    size_t note_count;
    struct plan_summary *plan; /* or NULL */
} job;

read_settings job_read_settings(const job_settings *settings);

/* The machine, set to start on the solution that the program itself gives, if it gives one. */
sb_machine job_geometry(const toolpath *path, const job_settings *settings);

/* A program with rotary words is fitted on the sphere if that gives its joints, and otherwise in
 * joints. Fails if the path cannot be run. The path and the settings outlive the job. */
bool job_make(job *work, const toolpath *path, const job_settings *settings, problem *error);
void job_clear(job *work);
void job_note(job *work, const char *format, ...) PRINTF_LIKE(2, 3);

/* Fit the job in libsinebar. */
sb_outcome job_fit(sb_motion **motion, const job *work);

/* In mm/min, of the move that ends at a cutter location, if it is a cut. */
double job_feed(const job_settings *settings, const location *end);

sb_pose pose_tilted(sb_pose pose, sb_vec3 tilt);
bool job_is_tilted(const job_settings *settings);

/* A tilt keeps only the tool axes, so this fails if the rotary words say more than they do. */
bool job_may_tilt(const toolpath *path, const job_settings *settings, problem *error);

/* How many joints the machine has. A job is for five, or for the linear three alone. */
static inline int job_joints(const job *work)
{
    return work->settings->tool.absent != 0 ? LINEAR_JOINTS : SB_JOINTS;
}

int64_t job_last_tick(const job *work);
long job_line(const job *work, size_t segment);

/* From a share of a leg to the share of its move. */
double leg_share(const waypoint *end, double share);

/* How far a pose at a fraction of a segment is from the programmed leg. */
typedef struct {
    double tip, axis;
} deviation;

deviation job_deviation(const job *work, const job_segment *segment, double fraction,
                        const sb_pose *pose);

/* Say why a fit failed, and between which lines. */
void job_explain(problem *error, const job *work, sb_outcome outcome);

#endif
