#include "tests/controller/random/writer.h"

static const double length_grid = 0.00254, angle_grid = 0.001;
/* About what a block adds to the time by its ramps, and a rapid in all. */
static const double ramp_seconds = 0.03, rapid_seconds = 0.2;

/* SplitMix64 */
double draw(writer *program, double low, double high)
{
    uint64_t bits = program->random += UINT64_C(0x9e3779b97f4a7c15);

    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return low + (high - low) * (double)((bits ^ (bits >> 31)) >> 11) * 0x1p-53;
}

double draw_size(writer *program, double low, double high)
{
    return low * pow(high / low, draw(program, 0, 1));
}

int draw_index(writer *program, int count)
{
    return (int)draw(program, 0, count);
}

bool chance(writer *program, double probability)
{
    return draw(program, 0, 1) < probability;
}

pose on_grid(pose place)
{
    for (int joint = 0; joint < JOINTS; joint++) {
        const double grid = joint <= Z ? length_grid : angle_grid;

        place.at[joint] = grid * (double)lround(place.at[joint] / grid);
    }
    return place;
}

void write_length(writer *program, char letter, double mm)
{
    const double steps = (double)lround(mm / length_grid);

    if (program->inches) {
        fprintf(program->out, " %c%.4f", letter, steps / 10000);
    } else {
        fprintf(program->out, " %c%.5f", letter, steps * length_grid);
    }
}

void write_target(writer *program, pose to)
{
    const bool stands = pose_distance(program->place, to) + pose_turn(program->place, to) == 0;

    for (int joint = 0; joint < JOINTS; joint++) {
        const double from = program->place.at[joint];
        const double value = to.at[joint] - (program->incremental ? from : 0);

        if (joint <= Z && (to.at[joint] != from || (stands && joint == X))) {
            write_length(program, "XYZ"[joint], value);
        } else if (to.at[joint] != from) {
            fprintf(program->out, " %c%.3f", "XYZAC"[joint], value);
        }
    }
    program->place = to;
}

void write_feed(writer *program, double distance, double turn)
{
    const bool pivots = distance == 0 && turn > 0;
    const double minutes = pivots ? turn / program->turn_feed : distance / program->feed;
    double feed = pivots ? program->turn_feed : program->feed / (program->inches ? 25.4 : 1);

    if (program->feed_mode == 93) {
        feed = 1 / fmax(minutes, turn / program->turn_feed);
    } else if (program->feed_mode == 95) {
        feed /= program->spindle;
    }
    if (program->feed_mode == 93 || feed != program->written_feed) {
        fprintf(program->out, " F%.*f", program->feed_mode == 95 ? 5 : 2, feed);
    }
    program->written_feed = feed;
    program->seconds += ramp_seconds + fmax(60 * minutes, turn / test_mill.limit[A].velocity);
}

void write_rapid(writer *program, pose to)
{
    program->seconds += rapid_seconds + pose_turn(program->place, to) / test_mill.limit[C].velocity;
    fputs("G0", program->out);
    write_target(program, on_grid(to));
    fputc('\n', program->out);
}

void write_cut(writer *program, pose to)
{
    const pose end = on_grid(to);
    const double distance = pose_distance(program->place, end),
                 turn = pose_turn(program->place, end);

    /* Controllers differ on whether a block that goes nowhere takes its inverse time. */
    if (program->feed_mode == 93 && distance + turn == 0) {
        return;
    }
    fputs(chance(program, 0.04) ? "G9 G1" : "G1", program->out);
    write_target(program, end);
    write_feed(program, distance, turn);
    fputc('\n', program->out);
}
