/* Refuse a path whose tool axis the machine cannot take. */
#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"

enum {
    SAMPLES = 16
};

static bool axis_check(const job *work, sb_vec3 axis, long line, const char *which, problem *error)
{
    const sb_vec3 unit = vector_unit(axis);
    const bool upright = unit.x == 0 && unit.y == 0 && unit.z > 0;
    return (work->settings->tool.absent != 0 ? upright
                                             : machine_reaches(&work->given.machine, unit)) ||
           PROBLEM(error, work->path->file, line,
                   "the machine %s cannot reach the tool axis %.6g,%.6g,%.6g%s; use --tilt or "
                   "another machine",
                   work->settings->tool.name, unit.x, unit.y, unit.z, which);
}

bool reach_check_route(const job *work, problem *error)
{
    const machine *tool = &work->settings->tool;
    if (tool->absent != 0 && tool->absent != JOINTS_ROTARY) {
        return PROBLEM(error, NULL, 0,
                       "the spline needs two rotary joints or none, and the machine %s has one; "
                       "use it with audit or points, or choose another",
                       tool->name);
    }
    for (const waypoint *at = work->route; at < work->route + work->waypoint_count; at++) {
        if (!axis_check(work, at->pose.axis, at->move->line, "", error)) {
            return false;
        }
    }
    return true;
}

/* What the samples miss fails the conformance check instead. */
bool reach_check_motion(const job *work, const sb_motion *motion, problem *error)
{
    const sb_machine *geometry = &work->given.machine;
    const sb_vec3 pole = vector_unit(geometry->outer.direction);
    if (machine_reaches(geometry, pole) && machine_reaches(geometry, vector_times(-1, pole))) {
        return true;
    }
    for (size_t i = 0; i < work->segment_count; i++) {
        for (int k = 1; k < SAMPLES; k++) {
            sb_pose pose;
            sb_motion_pose(&pose, motion, (sb_site){i, (double)k / SAMPLES});
            if (!axis_check(work, pose.axis, job_line(work, i),
                            ", through which the spline passes here", error)) {
                return false;
            }
        }
    }
    return true;
}
