/* The conditioning of the inverse kinematics at a pose: the largest and the least singular value
 * of d(joints)/d(pose). They show by how much an error in the pose grows in the joints. */
#ifndef ORACLE_CHECKS_REFERENCE_CONDITION_H
#define ORACLE_CHECKS_REFERENCE_CONDITION_H

#include "oracle/checks/reference/trial.h"

/* Angles, of the axis and of the joints, count as arcs at this radius in mm. It is the ratio of the
 * tip's tolerance to the axis's. */
#define CONDITION_RADIUS 100.0

typedef struct {
    double largest, least;
} singular_values;

/* Of the square matrix with these columns, which it overwrites. */
singular_values singular_values_of(sb_joints columns[SB_JOINTS]);

/* The change of the pose for which a column of the Jacobian stands. */
sb_pose condition_direction(const trial *on, sb_vec3 axis, int index);

/* Of the Jacobian at a pose that is off the singular axis, on the solution of the given joints. */
singular_values condition_at(const trial *on, side who, const sb_sample *sample);

#endif
