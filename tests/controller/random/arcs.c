/* Arcs, helices and full circles in the three planes, some with a tangent line after them. */
#include "tests/controller/random/shapes.h"

typedef struct {
    int first, second, normal;
    double radius, sweep, end_angle;
    int turns; /* whole ones; 0 for a part of a circle */
    pose centre, end;
} circle;

static circle draw_circle(writer *program, int plane)
{
    const int first = plane == 17 ? X : plane == 18 ? Z : Y;
    const double start = draw(program, 0, 2 * M_PI), longest = program->feed / 60 * 0.5;
    circle curve = {.first = first,
                    .second = (first + 1) % 3,
                    .normal = (first + 2) % 3,
                    .centre = program->place};

    curve.turns = chance(program, 0.25) ? 1 + chance(program, 0.2) : 0;
    curve.sweep = curve.turns ? 2 * M_PI * curve.turns : draw(program, 0.2, 6);
    curve.radius =
        fmax(0.2, fmin(plane == 17 ? 10 : 4, longest / curve.sweep) * draw_size(program, 0.15, 1));
    curve.sweep *= chance(program, 0.5) ? 1 : -1;
    curve.end_angle = start + curve.sweep;
    curve.centre.at[curve.first] -= curve.radius * cos(start);
    curve.centre.at[curve.second] -= curve.radius * sin(start);
    curve.centre = on_grid(curve.centre);
    curve.radius = pose_distance(curve.centre, program->place);
    curve.end = program->place;
    if (!curve.turns) {
        curve.end.at[curve.first] =
            curve.centre.at[curve.first] + curve.radius * cos(curve.end_angle);
        curve.end.at[curve.second] =
            curve.centre.at[curve.second] + curve.radius * sin(curve.end_angle);
    }
    if (chance(program, 0.35)) {
        curve.end.at[curve.normal] += curve.radius * draw(program, -0.6, 0.6);
    }
    if (program->rotary && chance(program, 0.3)) {
        curve.end.at[A] += draw(program, -5, 5);
        curve.end.at[C] += draw(program, -15, 15);
    }
    curve.end = on_grid(curve.end);
    return curve;
}

/* R gives a poor centre near half a turn, and none for a whole one. */
static void write_centre(writer *program, const circle *curve, pose start)
{
    const double sweep = fabs(curve->sweep);

    if (sweep < 5.5 && fabs(sweep - M_PI) > 0.7 && chance(program, 0.3)) {
        write_length(program, 'R', sweep < M_PI ? curve->radius : -curve->radius);
        return;
    }
    for (int axis = X; axis <= Z; axis++) {
        if (axis != curve->normal) {
            write_length(program, "IJK"[axis], curve -> centre.at[axis] - start.at[axis]);
        }
    }
    if (curve->turns > 1) {
        fprintf(program->out, " P%d", curve->turns);
    }
}

void shape_arc(writer *program)
{
    const int plane = chance(program, 0.5) ? 17 : 18 + draw_index(program, 2);
    const circle curve = draw_circle(program, plane);
    const pose start = program->place;

    if (plane != program->plane) {
        fprintf(program->out, "G%d ", plane);
        program->plane = plane;
    }
    fputs(curve.sweep > 0 ? "G3" : "G2", program->out);
    write_target(program, curve.end);
    write_centre(program, &curve, start);
    write_feed(program, curve.radius * fabs(curve.sweep), pose_turn(start, curve.end));
    fputc('\n', program->out);
    if (chance(program, 0.4)) {
        const double length = copysign(fmin(3, program->feed / 600), curve.sweep);
        pose to = curve.end;

        to.at[curve.first] -= length * sin(curve.end_angle);
        to.at[curve.second] += length * cos(curve.end_angle);
        write_cut(program, to);
    }
}
