#include "oracle/program/apt/nurbs.h"

#include "oracle/base/vector.h"

/* Far beyond what a CAM system writes, and well within what the arithmetic bears. */
static const double MOST_WEIGHT = 1e6;

enum {
    DEFAULT_ORDER = 4
};

static void knot_append(nurbs_curve *curve, double knot)
{
    curve->knots = memory_grow(curve->knots, curve->knot_count, sizeof *curve->knots);
    curve->knots[curve->knot_count++] = knot;
}

static void control_append(nurbs_curve *curve, nurbs_control control)
{
    curve->controls = memory_grow(curve->controls, curve->control_count, sizeof *curve->controls);
    curve->controls[curve->control_count++] = control;
}

bool nurbs_read(apt_reader *reader, const apt_statement *given)
{
    nurbs_curve *const curve = &reader->nurbs.curve;
    double order = DEFAULT_ORDER;
    if (!reader_check_place(reader, given) ||
        (given->count > 0 && !statement_number(&order, given, 0, NUMBER_UNSCALED, reader->out))) {
        return false;
    }
    if (!(given->count <= 1 && order >= 2 && order <= NURBS_MOST_ORDER && order == floor(order))) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "NURBS takes only its order, a whole number from 2 to %d",
                              NURBS_MOST_ORDER);
    }
    reader->nurbs.line = given->line;
    curve->order = (size_t)order;
    while (curve->knot_count < curve->order) {
        knot_append(curve, 0);
    }
    control_append(curve, (nurbs_control){reader->pose.tip, 1});
    return true;
}

static bool nurbs_check_open(const apt_reader *reader, const apt_statement *given)
{
    const nurbs_curve *const curve = &reader->nurbs.curve;
    if (reader->nurbs.line == 0) {
        return BUILDER_REFUSE(reader->out, given->line, "%s has no NURBS before it",
                              given->name.text);
    }
    return reader_check_room(reader, curve->knot_count + curve->control_count, given->line);
}

bool knot_read(apt_reader *reader, const apt_statement *given)
{
    nurbs_curve *const curve = &reader->nurbs.curve;
    if (!nurbs_check_open(reader, given)) {
        return false;
    }
    for (size_t i = 0; i < given->count; i++) {
        const double *const end = curve->knots + curve->knot_count;
        double knot = 0;
        if (!statement_number(&knot, given, i, NUMBER_UNSCALED, reader->out)) {
            return false;
        }
        if (!(knot >= end[-1] && knot > *(end - (curve->order - 1)))) {
            return BUILDER_REFUSE(reader->out, given->line,
                                  "the knot %g is out of order; knots rise from 0, and each stands "
                                  "at most %zu times",
                                  knot, curve->order - 1);
        }
        knot_append(curve, knot);
    }
    return true;
}

static bool weight_read(double *weight, apt_reader *reader, const apt_statement *given)
{
    notes_count(&reader->notes, EVENT_WEIGHTS, given->line);
    return statement_number(weight, given, 3, NUMBER_UNSCALED, reader->out) &&
           ((*weight >= 1 / MOST_WEIGHT && *weight <= MOST_WEIGHT) ||
            BUILDER_REFUSE(reader->out, given->line, "the weight is %g; expected %g to %g", *weight,
                           1 / MOST_WEIGHT, MOST_WEIGHT));
}

bool cntrl_read(apt_reader *reader, const apt_statement *given)
{
    nurbs_control control = {.weight = 1};
    if (given->count != 3 && given->count != 4) {
        return BUILDER_REFUSE(reader->out, given->line,
                              "CNTRL has %zu numbers; expected 3 (x,y,z) or 4 (and a weight)",
                              given->count);
    }
    if (!nurbs_check_open(reader, given) ||
        !statement_vector(&control.point, given, 0, reader->length, reader->out) ||
        (given->count == 4 && !weight_read(&control.weight, reader, given))) {
        return false;
    }
    control_append(&reader->nurbs.curve, control);
    return vector_length(control.point) <= LIMIT_COORDINATE ||
           BUILDER_REFUSE(reader->out, given->line, "the control point is beyond %g mm",
                          LIMIT_COORDINATE);
}

static bool nurbs_close(apt_reader *reader)
{
    nurbs_curve *const curve = &reader->nurbs.curve;
    const size_t written = curve->knot_count - curve->order;
    if (written == 0 || curve->control_count + 1 != curve->knot_count) {
        return BUILDER_REFUSE(reader->out, reader->nurbs.line,
                              "NURBS of order %zu has %zu knots and %zu CNTRL; expected a knot or "
                              "more, and %zu more CNTRL than knots",
                              curve->order, written, curve->control_count - 1, curve->order - 2);
    }
    const double last = curve->knots[curve->knot_count - 1];
    if (!(last > curve->knots[curve->knot_count - 2])) {
        return BUILDER_REFUSE(reader->out, reader->nurbs.line,
                              "the last knot of NURBS is repeated; write it once");
    }
    while (curve->knot_count < curve->control_count + curve->order) {
        knot_append(curve, last);
    }
    return true;
}

static bool nurbs_move(apt_reader *reader)
{
    nurbs_curve *const curve = &reader->nurbs.curve;
    const program_move move = {.nurbs = curve, .line = (int)reader->nurbs.line, .kind = MOVE_NURBS};
    sb_pose end = {.tip = curve->controls[curve->control_count - 1].point};
    return reader_axis(&end.axis, reader, move.line) && reader_move(reader, move, &end);
}

bool nurbs_finish(apt_reader *reader)
{
    const bool ok = reader->nurbs.line == 0 || (nurbs_close(reader) && nurbs_move(reader));
    nurbs_clear(&reader->nurbs.curve);
    reader->nurbs.line = 0;
    return ok;
}
