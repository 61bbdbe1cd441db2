#include "tests/controller/servo.h"

#include "tests/controller/fatal.h"

/* The machine stands this long before the program and after it. */
static const double idle_seconds = 0.04;

void setpoints_append(setpoint_list *rows, setpoint row)
{
    rows->items = grow(rows->items, rows->count, sizeof row);
    rows->items[rows->count++] = row;
}

static setpoint setpoint_at(const piece *part, double time)
{
    setpoint row = {part->first->to, {part->first, 1}};

    if (part->first->kind != MOVE_WAIT) {
        const double distance = profile_distance(&part->run, fmax(0, time));

        row = (setpoint){pose_of_jets(piece_jets(part, distance)), piece_progress(part, distance)};
    }
    if (!part->first->in_joints) {
        row.joints = mill_joints(row.joints);
    }
    return row;
}

setpoint_list servo_run(const plan *pieces, double period)
{
    setpoint_list rows = {0};
    double start = idle_seconds;

    for (size_t i = 0; i < pieces->count; i++) {
        const piece *part = &pieces->items[i];
        double end = start + part->run.seconds + (i + 1 == pieces->count ? idle_seconds : 0);

        /* After a stop the next piece starts on a tick, so one tick is at the place of the stop. */
        if (part->stops) {
            end = ceil(end / period) * period;
        }
        while ((double)rows.count * period <= end) {
            setpoints_append(&rows, setpoint_at(part, (double)rows.count * period - start));
        }
        start = end;
    }
    return rows;
}
