/* Measure a recorded trace against its programmed path, row by row, and judge it. */
#ifndef ORACLE_CHECKS_MOTION_AUDIT_H
#define ORACLE_CHECKS_MOTION_AUDIT_H

#include "oracle/checks/motion/ends.h"
#include "oracle/checks/motion/feed.h"
#include "oracle/checks/motion/rates.h"
#include "oracle/trace/trace.h"

typedef struct {
    double tip, axis; /* mm and rad of contour error; infinite for no limit */
    double rapid;     /* mm from the path in a rapid; likewise */
    double reach;     /* mm: the tool has skipped what it never came this near to */
    double gap;       /* mm that the tool may move between two rows with a gap between them */
    double ramp;      /* s */
} audit_limits;

/* Stamps may be the true times of the rows, or a poor record of even ones. Both are tried. */
typedef enum {
    CLOCK_EVEN,
    CLOCK_STAMPS,
    CLOCKS
} audit_clock;

typedef struct {
    rates joints;
    feed_meter feed;
    double roughness; /* the summed changes of the tool's speed: less by the true clock */
    double speed;
} audit_meter;

enum {
    TRACK_POINTS = 4096
};

typedef struct {
    extreme size;
    sb_vec3 tip;
} audit_stray;

/* What is forgotten if it turns out to be the way to the start. */
typedef struct {
    extreme tip, axis, rapid;
    extreme detour; /* its sum, and where it first began */
    sb_vec3 worst_tip;
    audit_stray overshoot, withdrawal;
    series tip_curve, axis_curve;
    int64_t rows;
    place first, last;
    double began, ended; /* s */
} audit_contour;

typedef struct {
    const course *path;
    const machine *tool;
    const trace_facts *facts;
    audit_limits limits;
    sb_machine geometry; /* set to start on the program's solution */
    follower along;
    ends between;
    audit_stray dive;
    audit_meter meters[CLOCKS];
    audit_contour contour;
    extreme away, nearest; /* the tip's distance from the path, outside the cuts */

    extreme least[SB_JOINTS], most[SB_JOINTS];
    extreme singular;
    series singular_curve;
    double radius;      /* mm: no rotary joint has a longer arm */
    double rotary_gain; /* the most that a rotary joint turns for a turn of the axis */

    extreme gap;
    int64_t rows;
    trace_row row;
    sb_pose pose;
    sb_joints joints;
    place at;
    bool moved;
    double first_motion, last_motion, rest; /* s; the rest is that between those two */

    plot_point track[TRACK_POINTS]; /* of the tip, thinned as it grows */
    size_t track_count;
    int64_t track_rows, track_stride;
} audit;

audit *audit_alloc(const course *path, const trace_facts *facts, audit_limits limits);
void audit_free(audit *self);
void audit_add(audit *self, const trace_row *row);

/* Once the trace has ended: write all sections. Gives what a pass would mean. */
const char *audit_record(results *report, audit *self);

/* ---- For the sections ---- */

/* mm. How near to the end of a rapid the tool must come; infinite if they are not judged. */
double audit_rapid_slack(const audit *self);

audit_clock audit_clock_choose(const audit *self);
basis audit_basis(const audit *self);

/* The most that rounding moves the tip and the axis, in mm and rad; and a joint. */
deviation audit_pose_rounding(const audit *self);
double audit_joint_rounding(const audit *self, int joint);

void recording_record(results *report, const audit *self);
void contour_record(results *report, const audit *self);
void joints_record(results *report, audit *self);
void singularity_record(results *report, const audit *self);

#endif
