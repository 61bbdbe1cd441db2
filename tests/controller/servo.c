#include "tests/controller/servo.h"

/* The machine stands this long before the program and after it. */
static const double idle_seconds = 0.04;

servo servo_start(const plan *pieces, double period)
{
    return (servo){.pieces = pieces, .period = period, .start = idle_seconds};
}

/* After a stop the next piece starts on a tick, so one tick is at the place of the stop. */
static double piece_end(const servo *loop)
{
    const piece *part = &loop->pieces->items[loop->index];
    const double end = loop->start + part->run.seconds;

    return part->stops ? ceil(end / loop->period) * loop->period : end;
}

bool servo_next(servo *loop, setpoint *next)
{
    const double time = (double)loop->tick++ * loop->period;

    while (loop->index + 1 < loop->pieces->count && time > piece_end(loop)) {
        loop->start = piece_end(loop);
        loop->index++;
    }
    const piece *part = &loop->pieces->items[loop->index];
    pose place = part->first->to;

    next->due = (progress){part->first, 1};
    if (part->first->kind != MOVE_WAIT) {
        const double distance = profile_distance(&part->run, fmax(0, time - loop->start));

        place = pose_of_jets(piece_jets(part, distance));
        next->due = piece_progress(part, distance);
    }
    next->joints = part->first->in_joints ? place : mill_joints(place);
    return time <= piece_end(loop) + idle_seconds;
}
