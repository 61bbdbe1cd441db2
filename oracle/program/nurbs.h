/* Rational B-spline curves (NURBS) that a program commands: their points and length, and their
 * division into chords within a tolerance. */
#ifndef ORACLE_PROGRAM_NURBS_H
#define ORACLE_PROGRAM_NURBS_H

#include <sinebar/types.h>
#include <stdbool.h>
#include <stddef.h>

enum {
    NURBS_MOST_ORDER = 10
};

typedef struct {
    sb_vec3 point;
    double weight; /* above 0 */
} nurbs_control;

/* The first and the last knot each stand `order` times, and no other as often. There are
 * control_count + order knots, which never fall. */
typedef struct {
    size_t order;
    double *knots;
    size_t knot_count;
    nurbs_control *controls;
    size_t control_count;
} nurbs_curve;

typedef struct {
    sb_vec3 *tips; /* release it with free */
    size_t count;
} curve_chords;

/* The ends of chords that stay within the tolerance of the curve, and turn by at most 10 degrees
 * except at its corners. The last is exactly the last control point. False if more than `most`
 * are needed, or the knots are too close to tell their points apart. */
bool nurbs_divide(curve_chords *chords, const nurbs_curve *curve, double tolerance, size_t most);

/* The point at a share of the range of the knots. */
sb_vec3 nurbs_point(const nurbs_curve *curve, double share);

/* An estimate, from polygons on each span. */
double nurbs_length(const nurbs_curve *curve);

void nurbs_clear(nurbs_curve *curve);

#endif
