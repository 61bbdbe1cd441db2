/* A rival's fit of a job: its curves, and the clock that says how far along them each tick is. */
#ifndef ORACLE_CONTROLLERS_RIVALS_TRACK_H
#define ORACLE_CONTROLLERS_RIVALS_TRACK_H

#include <sinebar/sinebar.h>

#include "oracle/controllers/rivals/rivals.h"

enum {
    CUBIC_TERMS = 4,
    CORRECTION_TERMS = 8,
    TRACK_ROUNDS = 200 /* of a fit that has not settled by then, none will */
};

/* A fit has settled when no unknown moves by this share: far below any rival's own error. */
#define TRACK_SETTLED 1e-11

typedef struct {
    double length;   /* the range of its parameter u */
    double distance; /* over which the feed is applied: that range, or the arc length */
    double angle;    /* between the axes at its ends */
    double u, v;     /* the sums of length and angle before it */
    bool pivots;
    sb_vec3 tip[SB_TERMS];     /* coefficients of powers of u */
    bool curved;               /* the axis follows a cubic, and not a great circle */
    sb_vec3 axis[CUBIC_TERMS]; /* its control points */
    sb_vec3 turn;              /* the great circle, as a tangent at axis[0] */
    union {
        double correction[CORRECTION_TERMS]; /* u, in powers of the share of the arc length */
        struct {
            sb_joints from, to;
        };
    };
} track_segment;

typedef struct {
    track_segment *segments;
    sb_motion *clock; /* the job's feeds and ramps, on straight lines of the segments' distances */
    sb_joints start;  /* the first tick takes the solution nearest these */
    size_t tip_gaps,
        axis_gaps; /* segments on which the method fails, and a simpler curve is used */
} track;

/* After a failure there is nothing to clear. */
sb_outcome track_fit(track *self, rival_kind kind, const sb_job *given);
void track_clear(track *self);

/* ---- tips.c. Each fits count segments through count + 1 cutter locations. ---- */

void tips_line(track_segment *segments, const sb_pose *locations, size_t count);

/* The C2 cubic on the chord lengths. */
void tips_cubic(track_segment *segments, const sb_pose *locations, size_t count);

typedef enum {
    QUINTIC_C2, /* the cubic's curvature at each knot */
    QUINTIC_C3  /* second derivatives that make the third continuous */
} quintic_kind;

/* Unit speed at the ends and the middle of each segment. False if these rounds do not settle it. */
bool tips_quintic(track_segment *segments, const sb_pose *locations, size_t count,
                  quintic_kind kind, int rounds);

/* The tip, or a derivative of it in u. */
static inline sb_vec3 tip_derivative(const track_segment *segment, double u, int order)
{
    static const double FACTORS[SB_ORDERS][SB_TERMS] = {
        {1, 1, 1, 1, 1, 1}, {0, 1, 2, 3, 4, 5}, {0, 0, 2, 6, 12, 20}, {0, 0, 0, 6, 24, 60}};
    sb_vec3 sum = {0, 0, 0};
    for (int k = SB_TERMS - 1; k >= order; k--) {
        const sb_vec3 c = segment->tip[k];
        const double factor = FACTORS[order][k];
        sum =
            (sb_vec3){sum.x * u + factor * c.x, sum.y * u + factor * c.y, sum.z * u + factor * c.z};
    }
    return sum;
}

/* ---- axes.c ---- */

void axes_arc(track_segment *segments, const sb_pose *locations, size_t count);

/* Bend the arcs into C2 spherical cubics on the segments' lengths. Gives the number of segments
 * for which there is none, which stay arcs. */
size_t axes_cubic(track_segment *segments, const sb_pose *locations, size_t count);

sb_vec3 axis_at(const track_segment *segment, double share);

/* ---- correction.c ---- */

/* Of the tip, from the segment's start to u. */
double tip_arc(const track_segment *segment, double u);

/* Fit u to the arc length, which is the segment's distance; and read it at a share of that. */
void correction_fit(track_segment *segment);
double correction_at(const track_segment *segment, double share);

/* ---- band.c ---- */

/* below x[i-1] + diagonal x[i] + above x[i+1] = value */
typedef struct {
    double below, diagonal, above;
    sb_vec3 value;
} band_row;

/* Leaves x in the values. The rows must be diagonally dominant. */
void band_solve(band_row *rows, size_t count);

static inline band_row band_given(sb_vec3 value)
{
    return (band_row){0, 1, 0, value};
}

/* The row for a C2 cubic's slope at the knot between two lengths. */
static inline band_row band_slope(double before, double after, sb_vec3 value)
{
    return (band_row){after, 2 * (before + after), before, value};
}

#endif
