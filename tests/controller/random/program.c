#include "tests/controller/random/program.h"

#include "tests/controller/random/shapes.h"

typedef void shape(writer *program);

static void write_tolerance(writer *program)
{
    fputs("G64", program->out);
    write_length(program, 'P', draw_size(program, 0.005, 0.4));
    fputc('\n', program->out);
}

static void change_path_mode(writer *program)
{
    if (chance(program, 0.7)) {
        write_tolerance(program);
    } else {
        fputs(chance(program, 0.5) ? "G61\n" : "G61.1\n", program->out);
    }
}

static void change_feed(writer *program)
{
    program->feed = round(draw_size(program, 200, 8000));
    program->turn_feed = round(draw_size(program, 600, 12000));
}

static void change_feed_mode(writer *program)
{
    program->feed_mode = 93 + draw_index(program, 3);
    program->written_feed = 0;
    fprintf(program->out, "G%d\n", program->feed_mode);
}

static void change_units(writer *program)
{
    program->inches = !program->inches;
    program->written_feed = 0;
    fputs(program->inches ? "G20\n" : "G21\n", program->out);
}

static void change_distance_mode(writer *program)
{
    program->incremental = !program->incremental;
    fputs(program->incremental ? "G91\n" : "G90\n", program->out);
}

static void write_wait(writer *program)
{
    if (chance(program, 0.7)) {
        fprintf(program->out, "G4 P%.3f\n", draw_size(program, 0.02, 0.5));
    } else if (chance(program, 0.5)) {
        fputs("M0\n", program->out);
    } else {
        fprintf(program->out, "T2 M6\nS%.0f M3\n", program->spindle);
    }
    program->seconds += 0.3;
}

static void maybe_change_modes(writer *program)
{
    static const struct {
        shape *change;
        double probability;
    } changes[] = {{change_feed, 0.4},  {change_path_mode, 0.3},      {change_feed_mode, 0.2},
                   {change_units, 0.1}, {change_distance_mode, 0.15}, {write_wait, 0.12}};

    for (size_t i = 0; i < sizeof changes / sizeof *changes; i++) {
        if (chance(program, changes[i].probability)) {
            changes[i].change(program);
        }
    }
}

/* A quarter of the programs have three axes, a quarter five in joints, and half five at the tip. */
static void write_start(writer *program)
{
    static const char *const switches[] = {"", "M429\n", "M428\n", "G43.4 H1\n"};
    const int kind = draw_index(program, 4);
    pose to = {.at[Z] = CLEARANCE_LEVEL};

    program->rotary = kind > 0;
    program->spindle = 500 * (2 + draw_index(program, 15));
    fprintf(program->out, "G21 G90 G94 G17\nS%.0f M3\n%s", program->spindle, switches[kind]);
    write_tolerance(program);
    change_feed(program);
    to.at[X] = draw(program, -10, 10);
    to.at[Y] = draw(program, -10, 10);
    if (program->rotary && chance(program, 0.8)) {
        to.at[A] = draw(program, -40, 40);
        to.at[C] = draw(program, -90, 90);
    }
    /* The first block gives every word. */
    program->place = (pose){{HUGE_VAL, HUGE_VAL, HUGE_VAL}};
    program->place.at[A] = program->place.at[C] = program->rotary ? HUGE_VAL : 0;
    fputs("G0", program->out);
    write_target(program, on_grid(to));
    fputc('\n', program->out);
    to.at[Z] = draw(program, 0, 2);
    write_rapid(program, to);
    to.at[Z] -= fmin(2, program->feed / 600);
    write_cut(program, to);
}

void random_program(FILE *out, unsigned long seed)
{
    /* A shape that is listed twice is twice as likely. The last three need five axes. */
    static shape *const shapes[] = {
        shape_corners, shape_corners,      shape_short_blocks, shape_collinear, shape_reversal,
        shape_loop,    shape_close_passes, shape_arc,          shape_arc,       shape_arc,
        shape_hop,     shape_holes,        shape_pivots,       shape_pivots,    shape_table_turn};
    const int count = (int)(sizeof shapes / sizeof *shapes);
    writer program = {.out = out, .random = seed, .feed_mode = 94, .plane = 17};
    const double seconds = draw(&program, 1, 3);

    fprintf(out, "(random program %lu)\n", seed);
    write_start(&program);
    while (program.seconds < seconds) {
        maybe_change_modes(&program);
        shapes[draw_index(&program, program.rotary ? count : count - 3)](&program);
    }
    if (chance(&program, 0.8)) {
        pose to = program.place;

        to.at[Z] = fmax(CLEARANCE_LEVEL, to.at[Z] + 2);
        write_rapid(&program, to);
    }
    fputs("M2\n", out);
}
