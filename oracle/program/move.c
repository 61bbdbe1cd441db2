/* Where a move is meant to be between its two cutter locations. */
#include <sinebar/sinebar.h>

#include "oracle/base/vector.h"
#include "oracle/program/toolpath.h"

sb_pose pose_between(const sb_pose *from, const sb_pose *to, double share)
{
    sb_pose pose = {vector_step(from->tip, share, vector_between(from->tip, to->tip)), from->axis};
    const sb_vec3 first = vector_unit(from->axis);
    const sb_vec3 last = vector_unit(to->axis);
    const sb_vec3 normal = vector_cross(first, last);
    const double angle = vector_angle(first, last);
    if (angle > 0) {
        const sb_vec3 about =
            vector_length(normal) > 1e-12 || angle < 1 ? vector_unit(normal) : vector_normal(first);
        pose.axis = vector_turned(first, about, share * angle);
    }
    return pose;
}

sb_pose move_pose(const location *from, const location *to, const read_settings *settings,
                  double share)
{
    sb_pose pose = pose_between(&from->pose, &to->pose, share);
    if (to->blend == BLEND_ANGLES || to->blend == BLEND_JOINTS) {
        sb_joints joints;
        sb_pose reached;
        for (int j = 0; j < SB_JOINTS; j++) {
            joints.at[j] = from->joints.at[j] + share * (to->joints.at[j] - from->joints.at[j]);
        }
        sb_machine_forward(&reached, settings->machine, &settings->setup, &joints);
        pose = (sb_pose){to->blend == BLEND_JOINTS ? reached.tip : pose.tip, reached.axis};
    }
    return pose;
}
