/* Vectors of several ticks, side by side. A loop over the lanes that has no branch becomes vector
 * code, and rounds as it would one tick at a time. */
#ifndef ORACLE_BASE_LANES_H
#define ORACLE_BASE_LANES_H

#include <sinebar/types.h>

enum {
    LANES = 16
};

typedef struct {
    double x[LANES], y[LANES], z[LANES];
} lane_vectors;

static inline sb_vec3 lane_get(const lane_vectors *all, size_t lane)
{
    return (sb_vec3){all->x[lane], all->y[lane], all->z[lane]};
}

static inline void lane_put(lane_vectors *all, size_t lane, sb_vec3 a)
{
    all->x[lane] = a.x;
    all->y[lane] = a.y;
    all->z[lane] = a.z;
}

#endif
