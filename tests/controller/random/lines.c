/* Shapes made of straight moves. */
#include "tests/controller/random/shapes.h"

/* Moves turn back at these distances from zero, to stay within the work. */
static const pose work = {{20, 20, 5, 50, 400}};

/* A length that takes a fraction of a second at the present feed. */
static double draw_length(writer *program)
{
    return fmin(15, program->feed / 60 * draw_size(program, 0.02, 0.35));
}

static pose shifted(pose place, pose step, double times)
{
    for (int joint = 0; joint < JOINTS; joint++) {
        place.at[joint] += times * step.at[joint];
    }
    return place;
}

/* A step of this length: along an axis, level or in space, and with or without the rotary joints.
 */
static pose draw_step(writer *program, double length)
{
    const bool square = chance(program, 0.25), level = chance(program, 0.5);
    const double heading = square ? M_PI / 2 * draw_index(program, 4) : draw(program, 0, 2 * M_PI);
    const double climb = level ? 0 : draw(program, -0.8, 0.8);
    pose step = {{length * cos(heading) * cos(climb), length * sin(heading) * cos(climb),
                  length * sin(climb)}};

    if (program->rotary && chance(program, 0.6)) {
        const double turn = fmin(20, length * draw_size(program, 0.1, 10));

        step.at[A] = draw(program, -turn, turn);
        step.at[C] = draw(program, -turn, turn);
    }
    for (int joint = 0; joint < JOINTS; joint++) {
        const double end = program->place.at[joint] + step.at[joint];

        if (fabs(end) > work.at[joint] && end * step.at[joint] > 0) {
            step.at[joint] *= -1;
        }
    }
    return on_grid(step);
}

static void cut_by(writer *program, pose step, double times)
{
    write_cut(program, shifted(program->place, step, times));
}

/* Corners of any angle, with a very short block or one of no length in some. */
void shape_corners(writer *program)
{
    for (int left = 1 + draw_index(program, 4); left > 0; left--) {
        cut_by(program, draw_step(program, draw_length(program)), 1);
        if (chance(program, 0.15)) {
            write_cut(program, program->place);
        } else if (chance(program, 0.2)) {
            cut_by(program, draw_step(program, draw_size(program, 0.01, 0.1)), 1);
        }
    }
}

/* A curve in short chords, as CAM writes it. */
void shape_short_blocks(writer *program)
{
    const double bend = draw(program, -0.25, 0.25);
    const double length = draw_size(program, 0.01, 0.4);
    pose step = draw_step(program, length);

    for (int left = 4 + draw_index(program, 16); left > 0; left--) {
        const double x = step.at[X], y = step.at[Y];

        cut_by(program, step, 1);
        step.at[X] = x * cos(bend) - y * sin(bend);
        step.at[Y] = x * sin(bend) + y * cos(bend);
    }
}

/* One straight line in several blocks, some with a feed of their own. */
void shape_collinear(writer *program)
{
    const pose step = draw_step(program, draw_length(program) / 4);
    const double feed = program->feed;

    for (int left = 2 + draw_index(program, 5); left > 0; left--) {
        program->feed = chance(program, 0.5) ? feed : round(feed * draw_size(program, 0.2, 2));
        cut_by(program, step, 1);
    }
    program->feed = feed;
}

/* Out and exactly back, all the way or half of it, and perhaps out again. */
void shape_reversal(writer *program)
{
    const pose step = draw_step(program, draw_length(program) / 2);

    cut_by(program, step, 2);
    cut_by(program, step, chance(program, 0.5) ? -2 : -1);
    if (chance(program, 0.4)) {
        cut_by(program, step, 2);
    }
}

/* A closed parallelogram, or a bow tie that crosses itself; once, twice, or there and back. */
void shape_loop(writer *program)
{
    const pose start = program->place;
    const pose along = draw_step(program, draw_length(program) / 2);
    const pose across = draw_step(program, draw_length(program) / 2);
    const pose side = shifted(start, along, 1), far = shifted(side, across, 1),
               other = shifted(start, across, 1);
    const bool crosses = chance(program, 0.5), backwards = chance(program, 0.5);
    const pose corners[] = {start, crosses ? far : side, crosses ? side : far, other, start};

    for (int i = 1; i <= 4; i++) {
        write_cut(program, corners[i]);
    }
    if (chance(program, 0.4)) {
        for (int i = 1; i <= 4; i++) {
            write_cut(program, corners[backwards ? 4 - i : i]);
        }
    }
}

/* A zigzag whose passes may be closer than the tolerance. */
void shape_close_passes(writer *program)
{
    const pose along = draw_step(program, draw_length(program));
    const pose over = draw_step(program, draw_size(program, 0.01, 0.5));

    for (int pass = 0, passes = 2 + draw_index(program, 3); pass < passes; pass++) {
        cut_by(program, along, pass % 2 ? -1 : 1);
        cut_by(program, over, 1);
    }
}

/* Up, across and down at rapid, and the last of the way down at feed. */
void shape_hop(writer *program)
{
    pose to = program->place;

    to.at[Z] = fmax(CLEARANCE_LEVEL, to.at[Z] + 2);
    write_rapid(program, to);
    to = shifted(to, draw_step(program, draw(program, 1, 20)), 1);
    write_rapid(program, to);
    to.at[Z] = draw(program, -2, 3);
    write_rapid(program, to);
    to.at[Z] -= fmin(2, draw_length(program));
    write_cut(program, to);
}

/* Moves of the rotary joints alone, large and small. */
void shape_pivots(writer *program)
{
    for (int left = 1 + draw_index(program, 3); left > 0; left--) {
        const double size = draw_size(program, 0.05, program->turn_feed / 60 * 0.3);
        const int joints = draw_index(program, 3);
        pose to = program->place;

        if (joints != 0) {
            to.at[A] = fmax(-work.at[A], fmin(work.at[A], to.at[A] + draw(program, -size, size)));
        }
        if (joints != 1) {
            to.at[C] += draw(program, -size, size);
        }
        write_cut(program, to);
    }
}

/* C alone, mostly with the tool upright, and at times by more than a turn. */
void shape_table_turn(writer *program)
{
    const double turn_feed = program->turn_feed;
    const double size = chance(program, 0.4) ? draw(program, 180, 500) : draw(program, 5, 180);
    pose to = program->place;

    program->turn_feed = fmax(turn_feed, round(size * draw(program, 60, 120)));
    if (to.at[A] != 0 && chance(program, 0.8)) {
        to.at[A] = 0;
        write_cut(program, to);
    }
    to.at[C] += chance(program, to.at[C] > 0 ? 0.3 : 0.7) ? size : -size;
    write_cut(program, to);
    program->turn_feed = turn_feed;
}
