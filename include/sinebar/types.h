/* The plain data types. Units are mm, radians and seconds, except where a name says otherwise. */
#ifndef SINEBAR_TYPES_H
#define SINEBAR_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    double x, y, z;
} sb_vec3;

/* A cutter location in part coordinates. The axis points from the tip toward the spindle. */
typedef struct {
    sb_vec3 tip;
    sb_vec3 axis;
} sb_pose;

/* A rotation, of any length but zero and of either sign. w is the scalar part. */
typedef struct {
    double w, x, y, z;
} sb_quaternion;

/* A knot of a quaternion spline (docs/quaternions.md). */
typedef struct {
    sb_quaternion quaternion;
    bool rests; /* the rotation comes to rest here, and each side is fitted by itself */
} sb_attitude;

/* ---- Machines (docs/math.md, "Machines") ---- */

/* The outer rotary joint is the first from the part toward the tool. Its direction is the
 * singular axis. */
typedef enum {
    SB_X,
    SB_Y,
    SB_Z,
    SB_INNER,
    SB_OUTER,
    SB_JOINTS
} sb_joint;

typedef struct {
    double at[SB_JOINTS];
} sb_joints;

typedef struct {
    int64_t at[SB_JOINTS];
} sb_counts;

typedef enum {
    SB_CARRIES_TOOL,
    SB_CARRIES_PART
} sb_carries;

/* A positive value moves what it carries along the machine's own X, Y or Z, or against it. */
typedef struct {
    sb_carries carries;
    bool reversed;
} sb_linear;

/* Direction and pivot are in machine coordinates, with every joint at zero. */
typedef struct {
    sb_carries carries;
    sb_vec3 direction; /* a positive angle turns what it carries right-handed about this */
    sb_vec3 pivot;     /* a point on the axis of rotation */
    double start;      /* the first tick takes the solution nearest this angle */
} sb_rotary;

typedef struct {
    char letters[SB_JOINTS + 1];
    sb_linear linear[SB_Z + 1];
    sb_rotary inner, outer;
    sb_joints unit; /* the basic length unit of each joint: one encoder count */
} sb_machine;

/* What may change at the machine with no new fit. */
typedef struct {
    sb_vec3 offset; /* the part's origin in machine coordinates */
    double tool_length;
} sb_setup;

/* ---- Jobs ---- */

/* A point of the path, from 0 at its segment's start to 1 at its end. Derivatives at the ends are
 * the limits from inside the segment. */
typedef struct {
    size_t segment;
    double fraction;
} sb_site;

/* Feeds are in mm/min, so that each side divides by 60 in its own precision. */
typedef struct {
    sb_site site; /* its segment counts from the run's first */
    double feed_per_minute;
} sb_feed_knot;

/* A start from rest, or a stop, that lasts the sum of the two times. Both are 0 for none. */
typedef struct {
    double jerk_time; /* over which the acceleration rises, and later falls */
    double rise_time; /* the feed over the greatest acceleration: no less than jerk_time */
} sb_ramp;

/* Cutter locations that are fitted as one curve. Axes need not be unit vectors. The axis holds
 * still between two neighbours whose axes are equal, number for number. If all tips are equal the
 * run is a pivot, in which u counts the degrees that the axis turns. */
typedef struct {
    const sb_pose *locations;
    size_t count;
    double feed_per_minute; /* if there are no feed knots */

    /* In order: one at the start of each segment, any more inside it, and one at the run's end. */
    const sb_feed_knot *feeds;
    size_t feed_count;
    sb_ramp start, stop;

    /* From its first tick to its last, so that rounding cannot make two sides differ. 0 leaves
     * that to the fit. */
    int64_t periods;
} sb_run;

/* The rotary joints at a cutter location (docs/math.md, "Runs in joints"). */
typedef struct {
    double inner, outer;
} sb_angles;

/* Each run starts where the one before ends. Segments are numbered through all runs. */
typedef struct {
    const sb_run *runs;
    size_t run_count;
    int64_t period_ns;
    sb_machine machine;
    sb_setup setup;
} sb_job;

#define SB_MAX_TICKS INT64_C(2000000000)

typedef enum {
    SB_OK,
    SB_NO_MEMORY,
    SB_BAD_JOB, /* a number or a count is out of range */
    SB_POSITION_DIVERGES,
    SB_ORIENTATION_DIVERGES,
    SB_RATES_DIVERGE,
    SB_TOO_MANY_TICKS
} sb_status;

/* How a fit ended. If it failed, the segment is where it was furthest from a solution. */
typedef struct {
    sb_status status;
    size_t segment;
} sb_outcome;

/* ---- Results ---- */

typedef struct {
    double length;               /* the range of the position spline's parameter u */
    double angle;                /* the range of the orientation spline's parameter v */
    double rate_start, rate_end; /* dv/du */
} sb_segment;

/* ---- A fitted job, as plain numbers (docs/coefficients.md) ---- */

enum {
    SB_TERMS = 6 /* of a quintic */
};

/* The three splines of one segment. The angle is 0 if the axis holds still at axis[0]. */
typedef struct {
    sb_segment size;
    double u;                          /* at its start, from the start of its run */
    double v;                          /* at its start, from the start of the job */
    sb_vec3 tip[SB_TERMS];             /* coefficients of powers of u, from the segment's start */
    sb_vec3 axis[SB_TERMS];            /* Bezier control points on the sphere */
    bool rests_at_start, rests_at_end; /* its neighbour there holds the axis still */
} sb_curve;

/* One parabola of the feed spline: du/dt = feed[0] + feed[1] x + feed[2] x^2, for x from 0 to its
 * length. */
typedef struct {
    size_t segment;
    double u; /* at its start, from the start of its segment */
    double length;
    double feed[3];
    double time, duration; /* without the ramps, from the start of its run */
} sb_piece;

/* A run, whose curves and pieces follow those of the run before. */
typedef struct {
    size_t curve_count, piece_count;
    double u;        /* at its start, from the start of the job */
    double duration; /* of its pieces, without the ramps */
    sb_ramp start, stop;
    int64_t periods; /* from its first tick, which is the last of the run before, to its last */
} sb_pace;

typedef struct {
    int64_t period_ns;
    const sb_pace *paces;
    const sb_curve *curves;
    const sb_piece *pieces;
    size_t pace_count, curve_count, piece_count;
} sb_coefficients;

/* ---- Ticks ---- */

/* The chain from u to the joints. u and v count from the start of the job. */
typedef struct {
    double u, v;
    sb_pose pose;
    sb_joints joints;
} sb_sample;

typedef struct {
    sb_sample sample;
    sb_counts counts;
} sb_command;

enum {
    SB_ORDERS = 4
};

/* A sample, and its first three derivatives in time. */
typedef struct {
    sb_sample order[SB_ORDERS];
} sb_state;

#endif
