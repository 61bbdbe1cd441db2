#include "tests/controller/mill.h"

static const double radians_per_degree = M_PI / 180;

const mill test_mill = {
    .limit = {[X] = {200, 3000, 100000},
              [Y] = {180, 2500, 90000},
              [Z] = {150, 2000, 80000},
              [A] = {180, 2000, 60000},
              [C] = {540, 4000, 120000}},
    .resolution = 0.001,
    .home = {{-17, 12, 40, 0, 0}},
};

jet_pose mill_joint_jets(jet_pose tip)
{
    jet_turn(&tip.at[X], &tip.at[Y], jet_linear(tip.at[C], radians_per_degree, 0));
    jet_turn(&tip.at[Y], &tip.at[Z], jet_linear(tip.at[A], radians_per_degree, 0));
    return tip;
}

static jet_pose standing(pose place)
{
    jet_pose jets;

    for (int joint = 0; joint < JOINTS; joint++) {
        jets.at[joint] = (jet){.value = place.at[joint]};
    }
    return jets;
}

pose mill_joints(pose tip)
{
    return pose_of_jets(mill_joint_jets(standing(tip)));
}

pose mill_tip(pose joints)
{
    jet_pose tip = standing(joints);

    jet_turn(&tip.at[Y], &tip.at[Z], jet_linear(tip.at[A], -radians_per_degree, 0));
    jet_turn(&tip.at[X], &tip.at[Y], jet_linear(tip.at[C], -radians_per_degree, 0));
    return pose_of_jets(tip);
}

pose pose_of_jets(jet_pose jets)
{
    pose place;

    for (int joint = 0; joint < JOINTS; joint++) {
        place.at[joint] = jets.at[joint].value;
    }
    return place;
}

pose pose_between(pose from, pose to, double fraction)
{
    for (int joint = 0; joint < JOINTS; joint++) {
        from.at[joint] += fraction * (to.at[joint] - from.at[joint]);
    }
    return from;
}

double pose_distance(pose a, pose b)
{
    return hypot(hypot(a.at[X] - b.at[X], a.at[Y] - b.at[Y]), a.at[Z] - b.at[Z]);
}

double pose_turn(pose a, pose b)
{
    return hypot(a.at[A] - b.at[A], a.at[C] - b.at[C]);
}
