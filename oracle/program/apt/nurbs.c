#include "oracle/program/apt/nurbs.h"

#include <stdlib.h>

#include "oracle/base/vector.h"

/* Far beyond what a CAM system writes, and well within what the arithmetic bears. */
static const double MOST_WEIGHT = 1e6;

enum {
    DEFAULT_ORDER = 4
};

static void knot_append(spline *curve, double knot)
{
    curve->knots = memory_grow(curve->knots, curve->knot_count, sizeof *curve->knots);
    curve->knots[curve->knot_count++] = knot;
}

static void control_append(spline *curve, spline_control control)
{
    curve->controls = memory_grow(curve->controls, curve->control_count, sizeof *curve->controls);
    curve->controls[curve->control_count++] = control;
}

bool nurbs_read(apt_program *program, const apt_statement *given)
{
    spline *const curve = &program->nurbs.curve;
    double order = DEFAULT_ORDER;
    if (!program_check_place(program, given) ||
        (given->count > 0 && !statement_number(&order, given, 0, NUMBER_UNSCALED, program->out))) {
        return false;
    }
    if (!(given->count <= 1 && order >= 2 && order <= SPLINE_MOST_ORDER && order == floor(order))) {
        return BUILDER_REFUSE(program->out, given->line,
                              "NURBS takes only its order, a whole number from 2 to %d",
                              SPLINE_MOST_ORDER);
    }
    program->nurbs.line = given->line;
    curve->order = (size_t)order;
    while (curve->knot_count < curve->order) {
        knot_append(curve, 0);
    }
    control_append(curve, (spline_control){program->pose.tip, 1});
    return true;
}

static bool nurbs_check_open(const apt_program *program, const apt_statement *given)
{
    const spline *const curve = &program->nurbs.curve;
    if (program->nurbs.line == 0) {
        return BUILDER_REFUSE(program->out, given->line, "%s has no NURBS before it",
                              given->name.text);
    }
    return program_check_room(program, (double)(curve->knot_count + curve->control_count),
                              given->line);
}

bool knot_read(apt_program *program, const apt_statement *given)
{
    spline *const curve = &program->nurbs.curve;
    if (!nurbs_check_open(program, given)) {
        return false;
    }
    for (size_t i = 0; i < given->count; i++) {
        const double *const end = curve->knots + curve->knot_count;
        double knot = 0;
        if (!statement_number(&knot, given, i, NUMBER_UNSCALED, program->out)) {
            return false;
        }
        if (!(knot >= end[-1] && knot > *(end - (curve->order - 1)))) {
            return BUILDER_REFUSE(program->out, given->line,
                                  "the knot %g is out of order; knots rise from 0, and each stands "
                                  "at most %zu times",
                                  knot, curve->order - 1);
        }
        knot_append(curve, knot);
    }
    return true;
}

static bool weight_read(double *weight, apt_program *program, const apt_statement *given)
{
    tally_count(&program->tally, TALLY_WEIGHTS, given->line);
    return statement_number(weight, given, 3, NUMBER_UNSCALED, program->out) &&
           ((*weight >= 1 / MOST_WEIGHT && *weight <= MOST_WEIGHT) ||
            BUILDER_REFUSE(program->out, given->line, "the weight is %g; expected %g to %g",
                           *weight, 1 / MOST_WEIGHT, MOST_WEIGHT));
}

bool cntrl_read(apt_program *program, const apt_statement *given)
{
    spline_control control = {.weight = 1};
    if (given->count != 3 && given->count != 4) {
        return BUILDER_REFUSE(program->out, given->line,
                              "CNTRL has %zu numbers; expected 3 (x,y,z) or 4 (and a weight)",
                              given->count);
    }
    if (!nurbs_check_open(program, given) ||
        !statement_vector(&control.point, given, 0, program->length, program->out) ||
        (given->count == 4 && !weight_read(&control.weight, program, given))) {
        return false;
    }
    control_append(&program->nurbs.curve, control);
    return vector_length(control.point) <= LIMIT_COORDINATE ||
           BUILDER_REFUSE(program->out, given->line, "the control point is beyond %g mm",
                          LIMIT_COORDINATE);
}

static bool nurbs_close(apt_program *program)
{
    spline *const curve = &program->nurbs.curve;
    const size_t written = curve->knot_count - curve->order;
    if (written == 0 || curve->control_count + 1 != curve->knot_count) {
        return BUILDER_REFUSE(program->out, program->nurbs.line,
                              "NURBS of order %zu has %zu knots and %zu CNTRL; expected a knot or "
                              "more, and %zu more CNTRL than knots",
                              curve->order, written, curve->control_count - 1, curve->order - 2);
    }
    const double last = curve->knots[curve->knot_count - 1];
    if (!(last > curve->knots[curve->knot_count - 2])) {
        return BUILDER_REFUSE(program->out, program->nurbs.line,
                              "the last knot of NURBS is repeated; write it once");
    }
    while (curve->knot_count < curve->control_count + curve->order) {
        knot_append(curve, last);
    }
    return true;
}

static bool nurbs_move(apt_program *program)
{
    const long line = program->nurbs.line;
    builder *const out = program->out;
    spline_chords chords;
    sb_vec3 axis;
    const bool divided =
        spline_divide(&chords, &program->nurbs.curve, out->settings->chord_tolerance,
                      LIMIT_LOCATIONS - out->path->count) ||
        BUILDER_REFUSE(out, line,
                       "NURBS cannot be divided into chords; check its size and "
                       "its knots");
    const bool ok = divided && program_axis(&axis, program, line) &&
                    program_chords(program, chords.tips, chords.count, axis, line);
    free(chords.tips);
    return ok;
}

bool nurbs_finish(apt_program *program)
{
    const bool ok = program->nurbs.line == 0 || (nurbs_close(program) && nurbs_move(program));
    nurbs_clear(&program->nurbs);
    return ok;
}

void nurbs_clear(apt_nurbs *nurbs)
{
    free(nurbs->curve.knots);
    free(nurbs->curve.controls);
    *nurbs = (apt_nurbs){0};
}
