/* Vectors of three floats. */
#ifndef ORACLE_CONTROLLERS_SINGLE_VEC_H
#define ORACLE_CONTROLLERS_SINGLE_VEC_H

#include <math.h>

typedef struct {
    float x, y, z;
} fvec;

/* a + k b */
static inline fvec fvec_step(fvec a, float k, fvec b)
{
    return (fvec){a.x + k * b.x, a.y + k * b.y, a.z + k * b.z};
}

static inline fvec fvec_times(float k, fvec a)
{
    return (fvec){k * a.x, k * a.y, k * a.z};
}

static inline float fvec_dot(fvec a, fvec b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline float fvec_length(fvec a)
{
    return sqrtf(fvec_dot(a, a));
}

/* Right-handed about a unit vector. */
static inline fvec fvec_turned(fvec a, fvec unit, float angle)
{
    const fvec along = fvec_times(fvec_dot(a, unit), unit);
    const fvec across = {unit.y * a.z - unit.z * a.y, unit.z * a.x - unit.x * a.z,
                         unit.x * a.y - unit.y * a.x};
    return fvec_step(fvec_step(along, cosf(angle), fvec_step(a, -1, along)), sinf(angle), across);
}

#endif
