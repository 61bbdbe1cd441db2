/* A drilling cycle of one to three holes, with the tool upright. */
#include "tests/controller/random/shapes.h"

static void write_cycle_words(writer *program, int cycle, double clearance, double depth)
{
    write_length(program, 'Z', clearance - depth);
    write_length(program, 'R', clearance);
    if (cycle == 82) {
        fprintf(program->out, " P%.2f", draw(program, 0.05, 0.25));
    } else if (cycle == 83) {
        write_length(program, 'Q', depth * draw(program, 0.35, 0.8));
    }
    write_feed(program, depth, 0);
}

void shape_holes(writer *program)
{
    static const int cycles[] = {81, 82, 83, 85};
    const int cycle = cycles[draw_index(program, 4)], holes = 1 + draw_index(program, 3);
    const bool to_start_level = chance(program, 0.5);
    const double clearance = draw(program, 1, 3);
    const double depth = fmin(8, program->feed / 60 * draw(program, 0.1, 0.25));
    pose to = program->place;

    to.at[Z] = fmax(CLEARANCE_LEVEL, to.at[Z] + 2);
    write_rapid(program, to);
    if (to.at[A] != 0) {
        to.at[A] = 0;
        write_rapid(program, to);
    }
    program->incremental = false;
    program->plane = 17;
    program->feed_mode = program->feed_mode == 95 ? 95 : 94;
    program->written_feed = 0;
    fprintf(program->out, "G90 G17 G%d\nG%d G%d", program->feed_mode, to_start_level ? 98 : 99,
            cycle);
    for (int hole = 0; hole < holes; hole++) {
        to.at[X] += draw(program, -5, 5);
        to.at[Y] += draw(program, -5, 5);
        write_target(program, on_grid(to));
        if (hole == 0) {
            write_cycle_words(program, cycle, clearance, depth);
        }
        fputc('\n', program->out);
        program->seconds += cycle == 83 ? 0.9 : 0.6;
    }
    fputs("G80\n", program->out);
    program->place.at[Z] = to_start_level ? to.at[Z] : clearance;
    program->place = on_grid(program->place);
    if (to_start_level) {
        to.at[Z] = clearance;
        write_rapid(program, to);
    }
}
