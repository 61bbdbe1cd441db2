/* Vectors of three doubles, or of four in a file that first defines VEC_QUATERNIONS. */
#ifndef IMPL_SERVO_VEC_H
#define IMPL_SERVO_VEC_H

#include <math.h>
#include <sinebar/types.h>

#define SB_PI 3.14159265358979323846

/* The macros bring in the term in w, where there is one. */
#ifdef VEC_QUATERNIONS
typedef sb_quaternion sb_vec;
#define VEC_W(first) first,
#define VEC_PLUS_W(sum, term) ((sum) + (term))
#define VEC_AND_W(all, test) ((all) && (test))
#else
typedef sb_vec3 sb_vec;
#define VEC_W(first)
#define VEC_PLUS_W(sum, term) (sum)
#define VEC_AND_W(all, test) (all)
#endif

static inline sb_vec vec_add(sb_vec a, sb_vec b)
{
    return (sb_vec){VEC_W(a.w + b.w) a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline sb_vec vec_sub(sb_vec a, sb_vec b)
{
    return (sb_vec){VEC_W(a.w - b.w) a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline sb_vec vec_scale(double k, sb_vec a)
{
    return (sb_vec){VEC_W(k * a.w) k * a.x, k * a.y, k * a.z};
}

static inline sb_vec vec_div(sb_vec a, double k)
{
    return (sb_vec){VEC_W(a.w / k) a.x / k, a.y / k, a.z / k};
}

/* j a + k b */
static inline sb_vec vec_mix(double j, sb_vec a, double k, sb_vec b)
{
    return vec_add(vec_scale(j, a), vec_scale(k, b));
}

static inline double vec_dot(sb_vec a, sb_vec b)
{
    return VEC_PLUS_W(a.x * b.x + a.y * b.y + a.z * b.z, a.w * b.w);
}

static inline sb_vec3 vec_cross(sb_vec3 a, sb_vec3 b)
{
    return (sb_vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec_norm(sb_vec a)
{
    return sqrt(vec_dot(a, a));
}

static inline sb_vec vec_unit(sb_vec a)
{
    return vec_div(a, vec_norm(a));
}

/* The part of a that is normal to a unit vector. */
static inline sb_vec vec_reject(sb_vec a, sb_vec unit)
{
    return vec_sub(a, vec_scale(vec_dot(a, unit), unit));
}

static inline bool vec_equal(sb_vec a, sb_vec b)
{
    return VEC_AND_W(a.x == b.x && a.y == b.y && a.z == b.z, a.w == b.w);
}

#endif
