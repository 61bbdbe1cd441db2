#include "tests/controller/faults/edit.h"

#include <string.h>

#include "tests/controller/fatal.h"

site site_after(site at, int offset)
{
    at.index += (size_t)offset;
    return at;
}

move *site_move(site at, int offset)
{
    const size_t index = site_after(at, offset).index;

    if (index >= at.moves->count) {
        fatal("the program lacks a move that the fault needs");
    }
    return &at.moves->items[index];
}

/* The same move, at the same speed, straight between other ends. */
static move between(move step, pose from, pose to)
{
    const double length = move_length(&step);

    step.from = from;
    step.to = to;
    step.curve.sweep = 0;
    if (length > NO_DISTANCE) {
        step.seconds *= move_length(&step) / length;
    }
    return step;
}

void site_remove(site at)
{
    move *step = site_move(at, 0);

    memmove(step, step + 1, (--at.moves->count - at.index) * sizeof *step);
}

void site_route(site at, const pose *poses, int count)
{
    const move whole = *site_move(at, 0);
    pose place = whole.from;
    double length = 0, done = whole.done;

    for (int i = 0; i < count; i++) {
        const move leg = between(whole, i > 0 ? poses[i - 1] : place, poses[i]);

        length += move_length(&leg);
    }
    site_remove(at);
    for (int i = 0; i < count; i++) {
        move leg = between(whole, place, poses[i]);

        leg.done = done;
        leg.share *= length > 0 ? move_length(&leg) / length : 1;
        done += leg.share;
        leg.stop_before &= i == 0;
        leg.stop_after &= i == count - 1;
        moves_insert(at.moves, at.index++, leg);
        place = poses[i];
    }
    if (at.index < at.moves->count &&
        pose_distance(place, whole.to) + pose_turn(place, whole.to) > NO_DISTANCE) {
        *site_move(at, 0) = between(*site_move(at, 0), place, site_move(at, 0)->to);
    }
}

void site_end_at(site at, pose end)
{
    site_route(at, &end, 1);
}

void site_split(site at, double fraction)
{
    const move *step = site_move(at, 0);

    site_route(at, (pose[]){move_pose(step, fraction), step->to}, 2);
}

void site_wait_after(site at, double seconds)
{
    move wait = *site_move(at, 0);

    wait.kind = MOVE_WAIT;
    wait.from = wait.to;
    wait.seconds = seconds;
    wait.stop_after = true;
    moves_insert(at.moves, at.index + 1, wait);
}

pose pose_shifted(pose place, int joint, double by)
{
    place.at[joint] += by;
    return place;
}

void fault_in_moves(move_list *moves, const fault *wrong)
{
    static void (*const kinds[])(site, fault_id) = {
        fault_in_path,   fault_in_blends, fault_in_feed,  fault_in_stops,
        fault_in_cycles, fault_in_rapids, fault_in_rotary};
    site at = {moves, 0};

    while (at.index + 1 < moves->count && moves->items[at.index].line < wrong->line) {
        at.index++;
    }
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds && at.index < moves->count; i++) {
        kinds[i](at, wrong->id);
    }
}
