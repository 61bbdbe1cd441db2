/* Faults in the setpoints, after they are planned. Sizes in ticks are meant for 1 ms. */
#include <stdlib.h>

#include "tests/controller/faults/fault.h"

/* The sound setpoints, and the ticks that the fault's line takes. */
typedef struct {
    const setpoint_list *rows;
    long first, middle, last;
} stretch;

static pose sound_at(const stretch *sound, long tick)
{
    const long last = (long)sound->rows->count - 1;

    return sound->rows->items[tick < 0 ? 0 : tick > last ? last : tick].joints;
}

/* From 0 to 1, with no step in its first two derivatives. */
static double ease(double x)
{
    x = fmax(0, fmin(1, x));
    return x * x * x * (10 - 15 * x + 6 * x * x);
}

/* The tick whose setpoint is sent at this one. */
static long source_tick(const stretch *sound, long tick, fault_id id)
{
    const long late = tick - sound->middle;

    switch (id) {
    case FAULT_DROPS_TICK:
        return tick + (late >= 0);
    case FAULT_DOUBLES_TICK:
        return tick - (late >= 0);
    case FAULT_SWAPS_TICKS:
        return tick + (late == 0) - (late == 1);
    case FAULT_STAIRCASE:
        return labs(late) < 40 ? tick - tick % 4 : tick;
    case FAULT_NEVER_MOVES:
        return 0;
    default:
        return tick;
    }
}

static pose wrong_kinematics(pose joints, fault_id id)
{
    if (id == FAULT_PIVOT_OFFSET) {
        const pose turned = mill_joints((pose){.at = {[Z] = 0.5, [A] = joints.at[A]}});

        joints.at[Y] -= turned.at[Y];
        joints.at[Z] += 0.5 - turned.at[Z];
    } else if (id == FAULT_ROTARY_SIGN) {
        pose tip = mill_tip(joints);

        tip.at[C] *= -1;
        joints = mill_joints(tip);
        joints.at[C] *= -1;
    }
    return joints;
}

static pose wrong_joints(pose joints, const stretch *sound, long tick, fault_id id)
{
    const double since = (double)(tick - sound->first),
                 share = since / (double)(sound->last - sound->first + 1);
    const double hump = ease(2 * share) * ease(2 - 2 * share);
    const pose start = sound_at(sound, sound->first), earlier = sound_at(sound, tick - 10);
    const double x_travel = since > 0 ? joints.at[X] - start.at[X] : 0;

    switch (id) {
    case FAULT_GLITCH:
        joints.at[Z] -= tick == sound->middle ? 0.5 : 0;
        break;
    case FAULT_JUMP:
        joints.at[X] += tick >= sound->middle ? 0.02 : 0;
        break;
    case FAULT_DRIFT:
        joints.at[Z] -= 0.2 * ease(share);
        break;
    case FAULT_BACKLASH:
        joints.at[X] += 0.15 * ease(since / 100);
        break;
    case FAULT_SCALE:
        joints.at[X] += 0.015 * x_travel;
        break;
    case FAULT_OUT_OF_SQUARE:
        joints.at[Y] += 0.015 * x_travel;
        break;
    case FAULT_LATE_AXIS:
        joints.at[Y] = earlier.at[Y];
        break;
    case FAULT_LATE_ROTARY:
        joints.at[A] = earlier.at[A];
        joints.at[C] = earlier.at[C];
        break;
    case FAULT_FROZEN_AXIS:
        joints.at[Y] = sound->rows->items[tick].due.step->index > 0 ? 0 : joints.at[Y];
        break;
    case FAULT_VIBRATION:
        joints.at[Z] += 0.01 * hump * sin(2 * M_PI * since / 10);
        break;
    case FAULT_CREEPS_IN_DWELL:
        joints.at[Z] -= 0.2 * hump;
        break;
    default:
        break;
    }
    return wrong_kinematics(joints, id);
}

void fault_in_output(setpoint_list *rows, const fault *wrong)
{
    setpoint_list sent = {0};
    stretch sound = {.rows = rows};

    for (long tick = 0; tick < (long)rows->count; tick++) {
        const int line = rows->items[tick].due.step->line;

        sound.first += line < wrong->line;
        sound.last += line <= wrong->line;
    }
    sound.middle = (sound.first + sound.last) / 2;
    for (long tick = 0; tick < (long)rows->count; tick++) {
        setpoint row = rows->items[tick];

        row.joints = wrong_joints(sound_at(&sound, source_tick(&sound, tick, wrong->id)), &sound,
                                  tick, wrong->id);
        setpoints_append(&sent, row);
    }
    free(rows->items);
    *rows = sent;
}
