/* The machine: an A/C table as LinuxCNC's xyzac, with no offsets. mill.ini describes the same
 * machine to sinebar. Units are mm, degrees and seconds. */
#ifndef TESTS_CONTROLLER_MILL_H
#define TESTS_CONTROLLER_MILL_H

#include "tests/controller/jet.h"

enum {
    X,
    Y,
    Z,
    A,
    C,
    JOINTS
};

/* X, Y and Z of the tip or of the joints, and the rotary joints. */
typedef struct {
    double at[JOINTS];
} pose;

typedef struct {
    jet at[JOINTS];
} jet_pose;

typedef struct {
    double velocity, acceleration, jerk;
} rates;

typedef struct {
    rates limit[JOINTS];
    double resolution; /* of every joint */
    pose home;         /* the joints at power-on */
} mill;

extern const mill test_mill;

/* joints = Rx(A) Rz(C) tip */
jet_pose mill_joint_jets(jet_pose tip);
pose mill_joints(pose tip);
pose mill_tip(pose joints);

pose pose_of_jets(jet_pose jets);
pose pose_between(pose from, pose to, double fraction);
/* The distance in X, Y and Z, and that in A and C. */
double pose_distance(pose a, pose b);
double pose_turn(pose a, pose b);

#endif
