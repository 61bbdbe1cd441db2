#include "oracle/checks/reference/condition.h"

#include <float.h>

#include "oracle/base/vector.h"
#include "oracle/results/extreme.h"

enum {
    MOST_SWEEPS = 40 /* five or six are usual */
};

static double column_dot(const sb_joints *a, const sb_joints *b)
{
    double sum = 0;
    for (int j = 0; j < SB_JOINTS; j++) {
        sum += a->at[j] * b->at[j];
    }
    return sum;
}

/* Turn two columns until they are orthogonal. False if they already were. */
static bool columns_rotate(sb_joints *a, sb_joints *b)
{
    const double aa = column_dot(a, a);
    const double bb = column_dot(b, b);
    const double ab = column_dot(a, b);
    if (!(fabs(ab) > 4 * DBL_EPSILON * sqrt(aa * bb))) {
        return false;
    }
    const double angle = atan(2 * ab / (aa - bb)) / 2;
    for (int j = 0; j < SB_JOINTS; j++) {
        const double first = a->at[j];
        a->at[j] = first * cos(angle) + b->at[j] * sin(angle);
        b->at[j] = b->at[j] * cos(angle) - first * sin(angle);
    }
    return true;
}

/* One-sided Jacobi. It keeps the least value accurate when one column is 1e12 times the others. */
singular_values singular_values_of(sb_joints columns[SB_JOINTS])
{
    bool turned = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
        turned = false;
        for (int i = 0; i < SB_JOINTS; i++) {
            for (int k = i + 1; k < SB_JOINTS; k++) {
                turned = columns_rotate(&columns[i], &columns[k]) || turned;
            }
        }
    }
    singular_values found = {0, HUGE_VAL};
    for (int i = 0; i < SB_JOINTS; i++) {
        const double norm = sqrt(column_dot(&columns[i], &columns[i]));
        found = (singular_values){larger(found.largest, norm), -larger(-found.least, -norm)};
    }
    return found;
}

/* The axis moves around and toward the singular axis, so that the gain falls in one column. */
sb_pose condition_direction(const trial *on, sb_vec3 axis, int index)
{
    const sb_vec3 around = vector_unit(vector_cross(on->work->given.machine.outer.direction, axis));
    const sb_pose moves[SB_JOINTS] = {
        {.tip = {1, 0, 0}},
        {.tip = {0, 1, 0}},
        {.tip = {0, 0, 1}},
        {.axis = vector_times(1 / CONDITION_RADIUS, vector_cross(axis, around))},
        {.axis = vector_times(1 / CONDITION_RADIUS, around)}};
    return moves[index];
}

singular_values condition_at(const trial *on, side who, const sb_sample *sample)
{
    sb_joints columns[SB_JOINTS];
    for (int i = 0; i < SB_JOINTS; i++) {
        sb_state state = {
            {{.pose = sample->pose}, {.pose = condition_direction(on, sample->pose.axis, i)}}};
        trial_inverse(&state, on, who, &sample->joints, 1);
        columns[i] = state.order[1].joints;
        columns[i].at[SB_INNER] *= CONDITION_RADIUS;
        columns[i].at[SB_OUTER] *= CONDITION_RADIUS;
    }
    return singular_values_of(columns);
}
