/* Vectors in double for the oracle. They are separate from those of impl/, so that no verdict rests
 * on the arithmetic of the code under test. */
#ifndef ORACLE_BASE_VECTOR_H
#define ORACLE_BASE_VECTOR_H

#include <math.h>
#include <sinebar/types.h>

#define DEGREES_PER_RADIAN (180 / M_PI)
#define SECONDS_PER_MINUTE 60.0

/* a + k b */
static inline sb_vec3 vector_step(sb_vec3 a, double k, sb_vec3 b)
{
    return (sb_vec3){a.x + k * b.x, a.y + k * b.y, a.z + k * b.z};
}

static inline sb_vec3 vector_times(double k, sb_vec3 a)
{
    return vector_step((sb_vec3){0, 0, 0}, k, a);
}

static inline sb_vec3 vector_between(sb_vec3 from, sb_vec3 to)
{
    return vector_step(to, -1, from);
}

static inline double vector_dot(sb_vec3 a, sb_vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double vector_length(sb_vec3 a)
{
    return sqrt(vector_dot(a, a));
}

static inline double vector_distance(sb_vec3 a, sb_vec3 b)
{
    return vector_length(vector_between(a, b));
}

static inline sb_vec3 vector_unit(sb_vec3 a)
{
    return vector_times(1 / vector_length(a), a);
}

static inline sb_vec3 vector_cross(sb_vec3 a, sb_vec3 b)
{
    return vector_between((sb_vec3){a.z * b.y, a.x * b.z, a.y * b.x},
                          (sb_vec3){a.y * b.z, a.z * b.x, a.x * b.y});
}

/* Between vectors of any length; 0 if either is zero. */
static inline double vector_angle(sb_vec3 a, sb_vec3 b)
{
    return atan2(vector_length(vector_cross(a, b)), vector_dot(a, b) + 0.0);
}

/* Right-handed about a unit vector. */
static inline sb_vec3 vector_turned(sb_vec3 a, sb_vec3 unit, double angle)
{
    const sb_vec3 sum = vector_step(vector_times(cos(angle), a), sin(angle), vector_cross(unit, a));
    return vector_step(sum, (1 - cos(angle)) * vector_dot(unit, a), unit);
}

/* Some unit vector that is normal to a. */
static inline sb_vec3 vector_normal(sb_vec3 a)
{
    const sb_vec3 other = fabs(a.x) < fabs(a.z) ? (sb_vec3){1, 0, 0} : (sb_vec3){0, 0, 1};
    return vector_unit(vector_cross(a, other));
}

#endif
