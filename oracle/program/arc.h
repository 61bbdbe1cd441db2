/* Circular and helical arcs: their angle, length and points, and how many chords follow one within
 * a tolerance. G-code and APT both command them. */
#ifndef ORACLE_PROGRAM_ARC_H
#define ORACLE_PROGRAM_ARC_H

#include <sinebar/types.h>

/* It turns right-handed about the normal. Its radius and its height along the normal change evenly
 * from the start's to the end's. */
typedef struct {
    sb_vec3 start, end, centre;
    sb_vec3 normal;  /* a unit vector */
    int extra_turns; /* whole turns beyond the first angle that reaches the end */
} arc_curve;

/* The distance of a point from the arc's axis. */
double arc_radius(const arc_curve *curve, sb_vec3 point);

/* Above 0. An end that lies over the start makes a whole turn. */
double arc_angle(const arc_curve *curve);

/* Along the normal, from the start to the end. It is 0 unless the arc is a helix. */
double arc_rise(const arc_curve *curve);
double arc_length(const arc_curve *curve);

/* How many equal chords stay within the tolerance of the arc, and turn gently enough to be no
 * corners. It may be more than a path can hold. */
double arc_chords(const arc_curve *curve, double tolerance);

/* The point at a share of the arc. At 1 it is exactly the end. */
sb_vec3 arc_point(const arc_curve *curve, double share);

#endif
