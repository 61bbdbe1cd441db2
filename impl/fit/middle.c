#include "impl/fit/middle.h"

#include "impl/fit/sphere.h"

/* A point of de Casteljau's scheme, and its derivative in s. */
typedef struct {
    sb_vec at, velocity;
} moving_point;

/* At s = 1/2 a slerp is m = (a + b)/|a + b|. It moves along its arc at (b - a) th/|b - a|, and its
 * ends carry it at the part of (a' + b')/|a + b| that is normal to m. */
static moving_point arc_halve(const moving_point *a, const moving_point *b)
{
    const sb_vec sum = vec_add(a->at, b->at);
    const double shrink = 1 / vec_norm(sum);
    const sb_vec middle = vec_scale(shrink, sum);
    const sb_vec carried = vec_reject(vec_add(a->velocity, b->velocity), middle);
    return (moving_point){middle, vec_mix(sphere_arc_per_chord(a->at, b->at), vec_sub(b->at, a->at),
                                          shrink, carried)};
}

sb_vec middle_velocity(const sb_vec control[QUINTIC_TERMS])
{
    moving_point points[QUINTIC_TERMS];
    for (int i = 0; i < QUINTIC_TERMS; i++) {
        points[i] = (moving_point){.at = control[i]};
    }
    for (int level = QUINTIC_TERMS - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
            points[i] = arc_halve(&points[i], &points[i + 1]);
        }
    }
    return points[0].velocity;
}
