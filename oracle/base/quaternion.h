/* Quaternions in double for the oracle. Like vector.h, they share no code with impl/. */
#ifndef ORACLE_BASE_QUATERNION_H
#define ORACLE_BASE_QUATERNION_H

#include "oracle/base/vector.h"

/* j a + k b */
static inline sb_quaternion quaternion_mix(double j, sb_quaternion a, double k, sb_quaternion b)
{
    return (sb_quaternion){j * a.w + k * b.w, j * a.x + k * b.x, j * a.y + k * b.y,
                           j * a.z + k * b.z};
}

static inline sb_vec3 quaternion_vector(sb_quaternion a)
{
    return (sb_vec3){a.x, a.y, a.z};
}

static inline double quaternion_length(sb_quaternion a)
{
    return sqrt(a.w * a.w + vector_dot(quaternion_vector(a), quaternion_vector(a)));
}

static inline double quaternion_distance(sb_quaternion a, sb_quaternion b)
{
    return quaternion_length(quaternion_mix(1, a, -1, b));
}

/* The rotation b, and then a. */
static inline sb_quaternion quaternion_product(sb_quaternion a, sb_quaternion b)
{
    const sb_vec3 u = quaternion_vector(a);
    const sb_vec3 v = quaternion_vector(b);
    const sb_vec3 sum = vector_step(vector_step(vector_cross(u, v), a.w, v), b.w, u);
    return (sb_quaternion){a.w * b.w - vector_dot(u, v), sum.x, sum.y, sum.z};
}

/* Right-handed about a vector, by its length. */
static inline sb_quaternion quaternion_of_turn(sb_vec3 turn)
{
    const double angle = vector_length(turn);
    const sb_vec3 part = vector_times(angle > 0 ? sin(angle / 2) / angle : 0, turn);
    return (sb_quaternion){cos(angle / 2), part.x, part.y, part.z};
}

/* The shorter turn from a to b, as such a vector. Neither need have length 1. */
static inline sb_vec3 quaternion_turn(sb_quaternion a, sb_quaternion b)
{
    const sb_quaternion step = quaternion_product(b, (sb_quaternion){a.w, -a.x, -a.y, -a.z});
    const sb_vec3 part = quaternion_vector(step);
    const sb_vec3 scaled = vector_times(1 / (quaternion_length(a) * quaternion_length(b)), part);
    const double sine = vector_length(scaled);
    const double cosine = step.w / (quaternion_length(a) * quaternion_length(b));
    const double way =
        cosine != 0 ? cosine : (part.x != 0 ? part.x : (part.y != 0 ? part.y : part.z));
    return vector_times(sine > 0 ? copysign(2 * atan2(sine, fabs(cosine)) / sine, way) : 0, scaled);
}

/* +Z turned by a quaternion, times its squared length. Adding 0 drops a -0, so that q and -q give
 * the same bits. */
static inline sb_vec3 quaternion_axis(sb_quaternion q)
{
    return (sb_vec3){2 * (q.x * q.z + q.w * q.y) + 0.0, 2 * (q.y * q.z - q.w * q.x) + 0.0,
                     (q.w * q.w + q.z * q.z) - (q.x * q.x + q.y * q.y)};
}

#endif
