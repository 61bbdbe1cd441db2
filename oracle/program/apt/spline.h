/* Rational B-spline curves, as chords. */
#ifndef ORACLE_PROGRAM_APT_SPLINE_H
#define ORACLE_PROGRAM_APT_SPLINE_H

#include <sinebar/types.h>
#include <stdbool.h>
#include <stddef.h>

enum {
    SPLINE_MOST_ORDER = 10
};

typedef struct {
    sb_vec3 point;
    double weight; /* above 0 */
} spline_control;

/* The first and the last knot each stand `order` times, and no other as often. There are
 * control_count + order knots, which never fall. */
typedef struct {
    size_t order;
    double *knots;
    size_t knot_count;
    spline_control *controls;
    size_t control_count;
} spline;

typedef struct {
    sb_vec3 *tips; /* release it with free */
    size_t count;
} spline_chords;

/* The ends of chords that stay within the tolerance of the curve, and turn by at most 10 degrees
 * except at its corners. The last is exactly the last control point. False if more than `most`
 * are needed, or the knots are too close to tell their points apart. */
bool spline_divide(spline_chords *chords, const spline *curve, double tolerance, size_t most);

#endif
