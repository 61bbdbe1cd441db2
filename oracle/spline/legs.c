/* From a segment back to the program: its line, its leg, and why it could not be fitted. */
#include <inttypes.h>

#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"

long leg_line(const job *work, size_t leg)
{
    const waypoint *end = &work->route[leg];
    return (end->move->blend == BLEND_CURVE ? end - 1 : end)->move->line;
}

long job_line(const job *work, size_t segment)
{
    return leg_line(work, work->segments[segment].leg);
}

double leg_share(const waypoint *end, double share)
{
    const double first = end[-1].move == end->move ? end[-1].share : 0;
    return first + share * (end->share - first);
}

bool leg_pivots(const waypoint *end)
{
    return vector_distance(end[-1].pose.tip, end->pose.tip) == 0;
}

sb_vec3 leg_turn(const waypoint *end)
{
    return (sb_vec3){end->angles.inner - end[-1].angles.inner,
                     end->angles.outer - end[-1].angles.outer, 0};
}

sb_angles leg_angles(const waypoint *end, double share)
{
    const sb_vec3 turn = leg_turn(end);
    return (sb_angles){end[-1].angles.inner + share * turn.x,
                       end[-1].angles.outer + share * turn.y};
}

/* The tip is compared with the nearest point of the leg, and the axis with the leg's axis at the
 * same fraction. */
deviation job_deviation(const job *work, const job_segment *segment, double fraction,
                        const sb_pose *pose)
{
    const sb_pose *from = &work->route[segment->leg - 1].pose;
    const sb_pose *to = &work->route[segment->leg].pose;
    const sb_vec3 leg = vector_between(from->tip, to->tip);
    const sb_vec3 arm = vector_between(from->tip, pose->tip);
    const double along =
        vector_dot(arm, leg) > 0 ? fmin(vector_dot(arm, leg) / vector_dot(leg, leg), 1) : 0;
    const sb_pose due =
        pose_between(from, to, segment->first + fraction * (segment->last - segment->first));
    return (deviation){vector_length(vector_step(arm, -along, leg)),
                       vector_angle(vector_unit(due.axis), pose->axis)};
}

void leg_explain(problem *error, const job *work, size_t leg, sb_status status)
{
    static const char *const CURVES[] = {[SB_POSITION_DIVERGES] = "position",
                                         [SB_ORIENTATION_DIVERGES] = "orientation",
                                         [SB_RATES_DIVERGE] = "synchronisation"};
    const char *file = work->path->file;
    const long line = leg_line(work, leg);
    switch (status) {
    case SB_POSITION_DIVERGES:
    case SB_ORIENTATION_DIVERGES:
    case SB_RATES_DIVERGE:
        problem_write(error, file, line,
                      "the %s fit does not converge between lines %ld and %ld; the path turns too "
                      "sharply there, so add points, or split it with a smaller %s",
                      CURVES[status], work->route[leg - 1].move->line, work->route[leg].move->line,
                      status == SB_POSITION_DIVERGES ? "--corner-angle" : "--reversal-angle");
        break;
    case SB_TOO_MANY_TICKS:
        problem_write(error, file, line,
                      "the job needs more than %" PRId64 " ticks; raise the feed or the period",
                      SB_MAX_TICKS);
        break;
    case SB_NO_MEMORY:
        memory_exhausted();
    default:
        problem_write(error, file, line, "the run that starts here was refused as not valid");
    }
}

void job_explain(problem *error, const job *work, sb_outcome outcome)
{
    const size_t segment = outcome.segment < work->segment_count ? outcome.segment : 0;
    leg_explain(error, work, work->segments[segment].leg, outcome.status);
}
