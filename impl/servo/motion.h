/* A fitted job: what fit/ writes and servo/ reads. */
#ifndef IMPL_SERVO_MOTION_H
#define IMPL_SERVO_MOTION_H

#include <sinebar/sinebar.h>

#include "impl/servo/patch.h"

enum {
    QUINTIC_TERMS = 6
};

/* How the axis meets a knot: passing through, or coming to rest beside a stretch that holds it. */
typedef enum {
    END_PASSES,
    END_RESTS
} end_kind;

typedef struct {
    sb_segment size;             /* its angle is 0 if the axis holds still */
    sb_vec3 tip[QUINTIC_TERMS];  /* coefficients of powers of u */
    sb_vec3 axis[QUINTIC_TERMS]; /* Bezier control points on the sphere */
    bool in_joints;              /* `axis` is instead (inner, outer, 0), in powers of v */
    end_kind first_end, last_end;
    double u; /* at its start, from the start of its run */
    double v; /* at its start, from the start of the job */
    size_t run;
    size_t first_anchor, anchor_count;
    size_t first_piece, last_piece;
} motion_segment;

/* One parabola of the feed spline. It lies within one segment. */
typedef struct {
    size_t segment;
    double fraction;        /* where it starts */
    double first_u, last_u; /* from the start of the segment */
    double feed[3];         /* coefficients of powers of the distance from first_u */
    double discriminant;
    double time, duration; /* without the ramps, from the start of its run */
} motion_piece;

typedef struct {
    size_t first_segment, segment_count;
    size_t first_piece, last_piece;
    double u; /* at its start, from the start of the job */
    double spline_duration;
    sb_ramp start, stop;
    int64_t first_tick, last_tick; /* the first is also the last of the run before */
} motion_run;

typedef struct {
    double inner, outer;
    int side; /* which of the two solutions: 1, -1, or 0 for the one with the nearer outer angle */
} rotary_pair;

/* From this fraction of a segment's v onward, the joints are the solution nearest these. */
typedef struct {
    double fraction;
    rotary_pair angles;
} motion_anchor;

/* Ticks that share a piece and an anchor. No span is empty, so a tick never has to search. */
typedef struct {
    int64_t last_tick;
    size_t piece, anchor;
} motion_span;

/* A machine, ready for use. The tool axis is R(pole, outer) R(tilt, inner) (0,0,1). */
typedef struct {
    sb_machine machine;           /* with unit directions */
    sb_vec3 east, north, pole;    /* a right-handed frame; tilt lies in east and pole */
    double tilt_sin, tilt_cos;    /* of the angle from pole to tilt */
    double spindle_height;        /* (0,0,1) . tilt */
    sb_vec3 inner_cos, inner_sin; /* in that frame: where inner is 0 and a right angle */
} machine_model;

struct sb_motion {
    machine_model model;
    int64_t period_ns;
    motion_run *runs;
    motion_segment *segments;
    motion_anchor *anchors;
    motion_piece *pieces;
    motion_span *spans;
    size_t run_count, segment_count, anchor_count, piece_count, span_count;
    bool loaded; /* its curves need not be smooth */
    motion_table table;
};

#endif
