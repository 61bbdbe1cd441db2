#include "oracle/program/toolpath.h"

#include <stdlib.h>

#include "oracle/machine/kinematics.h"
#include "oracle/program/derive.h"

bool toolpath_derive(toolpath *path, const program *source, const read_settings *settings,
                     problem *error)
{
    *path = (toolpath){.file = source->file, .program = source};
    derivation derived = {
        .path = path, .settings = settings, .error = error, .language = source->language};
    bool ok = true;
    for (size_t i = 0; ok && i < source->count; i++) {
        ok = derivation_add(&derived, &source->moves[i]);
    }
    ok = ok && derivation_finish(&derived, source);
    if (!ok) {
        toolpath_clear(path);
    }
    return ok;
}

void toolpath_clear(toolpath *path)
{
    for (size_t i = 0; i < path->note_count; i++) {
        free(path->notes[i]);
    }
    if (path->owned != NULL) {
        program_clear(path->owned);
    }
    free(path->owned);
    free(path->notes);
    free(path->locations);
    *path = (toolpath){0};
}

bool toolpath_has_rotary_words(const toolpath *path)
{
    for (size_t i = 0; i < path->count; i++) {
        if (path->locations[i].angles == ANGLES_GIVEN) {
            return true;
        }
    }
    return false;
}

sb_joints move_joints(const location *from, const location *to, double share)
{
    sb_joints joints;
    for (int j = 0; j < SB_JOINTS; j++) {
        joints.at[j] = from->joints.at[j] + share * (to->joints.at[j] - from->joints.at[j]);
    }
    return joints;
}

sb_pose move_pose(const location *from, const location *to, const read_settings *settings,
                  double share)
{
    const sb_pose straight = pose_between(&from->pose, &to->pose, share);
    if (to->blend < BLEND_ANGLES) {
        return straight;
    }
    const sb_joints joints = move_joints(from, to, share);
    const sb_pose reached = kinematics_forward(settings->machine, &settings->setup, &joints);
    return (sb_pose){to->blend == BLEND_JOINTS ? reached.tip : straight.tip, reached.axis};
}
