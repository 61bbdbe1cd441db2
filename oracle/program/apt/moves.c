#include "oracle/program/apt/moves.h"

#include "oracle/base/vector.h"
#include "oracle/program/apt/circle.h"

/* CAM systems write unit vectors. Anything further from one is a second point, a pair of angles or
 * the work of decimal commas. */
static const double AXIS_LENGTH_TOLERANCE = 0.01;

enum {
    CSYS_COLUMNS = 4, /* the frame's X, Y, Z and origin */
    CSYS_NUMBERS = 3 * CSYS_COLUMNS
};

static bool axis_check(const apt_reader *reader, const apt_statement *given, sb_vec3 axis)
{
    return fabs(vector_length(axis) - 1) <= AXIS_LENGTH_TOLERANCE ||
           BUILDER_REFUSE(reader->out, given->line,
                          "the tool axis of %s has length %g; expected a unit vector",
                          given->name.text, vector_length(axis));
}

static bool pose_read(sb_pose *pose, apt_reader *reader, const apt_statement *given)
{
    if (given->count != 3 && given->count != 6) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "%s has %zu number%s; expected 3 (x,y,z) or 6 (x,y,z,i,j,k)",
                              given->name.text, given->count, given->count == 1 ? "" : "s");
    }
    if (!statement_vector(&pose->tip, given, 0, reader->length, reader->out)) {
        return false;
    }
    if (given->count == 3) {
        return reader_axis(&pose->axis, reader, given->line);
    }
    if (!statement_vector(&pose->axis, given, 3, NUMBER_UNSCALED, reader->out)) {
        return false;
    }
    reader->axis = pose->axis;
    reader->axis_of_move = true;
    return axis_check(reader, given, pose->axis);
}

bool goto_read(apt_reader *reader, const apt_statement *given)
{
    sb_pose end;
    if (!pose_read(&end, reader, given)) {
        return false;
    }
    reader->takes_points = true;
    return reader->circle.line > 0 ? circle_add_end(reader, &end, given->line)
                                   : reader_line(reader, &end, given->line);
}

bool from_read(apt_reader *reader, const apt_statement *given)
{
    reader->rapid = reader->has_home = true;
    return pose_read(&reader->home, reader, given) &&
           reader_line(reader, &reader->home, given->line);
}

bool gohome_read(apt_reader *reader, const apt_statement *given)
{
    sb_pose end = reader->home;
    if (given->count == 0 && !reader->has_home) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "GOHOME has no point, and no FROM gives one; add either");
    }
    reader->rapid = true;
    return (given->count == 0 || pose_read(&end, reader, given)) &&
           reader_line(reader, &end, given->line);
}

/* A single number is a distance along the tool axis. */
static bool step_read(sb_pose *step, apt_reader *reader, const apt_statement *given)
{
    double distance = 0;
    if (given->count != 1) {
        return pose_read(step, reader, given);
    }
    if (!statement_number(&distance, given, 0, reader->length, reader->out) ||
        !reader_axis(&step->axis, reader, given->line)) {
        return false;
    }
    step->tip = vector_times(distance, vector_unit(step->axis));
    return true;
}

bool godlta_read(apt_reader *reader, const apt_statement *given)
{
    sb_pose end;
    if (!reader_check_place(reader, given) || !step_read(&end, reader, given)) {
        return false;
    }
    end.tip = vector_step(reader->pose.tip, 1, end.tip);
    return reader_line(reader, &end, given->line);
}

bool tlaxis_read(apt_reader *reader, const apt_statement *given)
{
    if (given->count != 3) {
        return BUILDER_REFUSE(reader->out, given->line, "TLAXIS needs 3 numbers (i,j,k)");
    }
    reader->axis_of_move = false;
    return statement_vector(&reader->axis, given, 0, NUMBER_UNSCALED, reader->out) &&
           (isnormal(vector_length(reader->axis)) ||
            BUILDER_REFUSE(reader->out, given->line,
                           "TLAXIS has no direction; give a unit vector"));
}

bool csys_read(apt_reader *reader, const apt_statement *given)
{
    double matrix[CSYS_NUMBERS];
    if (given->count != CSYS_NUMBERS) {
        return BUILDER_REFUSE(reader->out, given->line, "CSYS needs 12 numbers, as 3 rows of 4");
    }
    for (size_t i = 0; i < CSYS_NUMBERS; i++) {
        if (!statement_number(&matrix[i], given, i, NUMBER_UNSCALED, reader->out)) {
            return false;
        }
    }
    reader->axis = (sb_vec3){matrix[2], matrix[2 + CSYS_COLUMNS], matrix[2 + 2 * CSYS_COLUMNS]};
    reader->axis_of_move = false;
    notes_count(&reader->notes, EVENT_FRAMES, given->line);
    return axis_check(reader, given, reader->axis);
}
