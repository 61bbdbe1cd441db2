/* From the F word, by the time that a cut is programmed to take, to the speed of the tip. */
#include "oracle/base/vector.h"
#include "oracle/program/gcode/control.h"

/* A tip or an axis that goes less far, in mm or degrees, moves only by rounding. */
static const double LEAST_TRAVEL = 1e-9;

/* In radians of the rotary joints. It gives the length of a smooth path to about 1e-9 of itself. */
static const double MEASURING_STEP = 0.02;

enum {
    MOST_TURNS = 1000 /* of the rotary joints in one cut, which bounds the steps */
};

typedef struct {
    double tip;  /* mm */
    double axis; /* degrees */
} travel;

bool gcode_rate_take(gcode_control *control, gcode_block *block)
{
    if (gcode_is_unused(block, 'S')) {
        control->spindle = block->values['S' - ADDRESS_FIRST].number;
    }
    if (!gcode_is_unused(block, 'F')) {
        if (control->modes[MODE_FEED] == CODE_INVERSE_TIME && control->rate.state == RATE_GIVEN) {
            control->rate.state = RATE_EXPIRED;
        }
        return true;
    }
    control->rate = (gcode_rate){RATE_GIVEN, gcode_take(block, 'F', NUMBER_UNSCALED),
                                 gcode_take(block, 'F', gcode_length_scale(control))};
    return control->rate.number >= 0 || GCODE_REFUSE(control, "F is negative; give a feed above 0");
}

static bool rate_check(const gcode_control *control)
{
    const gcode_code mode = control->modes[MODE_FEED];
    if (control->rate.state != RATE_GIVEN) {
        return mode == CODE_INVERSE_TIME
                   ? GCODE_REFUSE(control, "the cut has no F; under G93 each cut needs its own")
                   : GCODE_REFUSE(control, "the feed mode has changed since the last F; give one");
    }
    if (!(control->rate.number > 0)) {
        return GCODE_REFUSE(control, "the cut has a feed of zero; give an F above 0");
    }
    return mode != CODE_PER_TURN || control->spindle > 0 ||
           GCODE_REFUSE(control, "the cut is under G95 with no spindle speed; give an S above 0");
}

/* As in RS274/NGC, F is along X, Y and Z, and along the rotary joints only if those stand. */
static gcode_pace pace_of(const gcode_control *control, double length, double turn)
{
    const gcode_rate *rate = &control->rate;
    const bool stands = !(length > LEAST_TRAVEL);
    if (control->modes[MODE_FEED] == CODE_INVERSE_TIME) {
        return (gcode_pace){stands ? 0 : length * rate->number, 1 / rate->number};
    }
    const double factor = control->modes[MODE_FEED] == CODE_PER_TURN ? control->spindle : 1;
    return stands ? (gcode_pace){0, turn / (factor * rate->number)}
                  : (gcode_pace){factor * rate->mm, length / (factor * rate->mm)};
}

static void cut_count(gcode_control *control, const gcode_place *target)
{
    const double *from = control->position.at;
    if (control->out->path->count == 0) {
        gcode_count(control, EVENT_FIRST_CUT);
    } else if (control->modes[MODE_DISTANCE] == CODE_ABSOLUTE && !control->by_vector &&
               (fabs(target->at[SB_INNER] - from[SB_INNER]) > 180 ||
                fabs(target->at[SB_OUTER] - from[SB_OUTER]) > 180)) {
        gcode_count(control, EVENT_LONG_TURN);
    }
}

bool gcode_pace_find(gcode_pace *pace, gcode_control *control, const gcode_place *target,
                     double length)
{
    const gcode_place *from = &control->position;
    const double turn = control->by_vector
                            ? vector_angle(from->axis, target->axis) * DEGREES_PER_RADIAN
                            : gcode_place_turn(from, target);
    *pace = (gcode_pace){0};
    if (!(turn <= 360 * MOST_TURNS)) {
        return GCODE_REFUSE(control, "the cut makes more than %d turns; split it", MOST_TURNS);
    }
    cut_count(control, target);
    if (control->rate.state == RATE_NOT_YET && control->modes[MODE_FEED] != CODE_INVERSE_TIME) {
        gcode_count(control, EVENT_NO_FEED);
        return true;
    }
    if (!rate_check(control)) {
        return false;
    }
    *pace = pace_of(control, length, turn);
    return true;
}

static travel polygon_measure(const location *from, const location *to,
                              const read_settings *settings, int sides)
{
    travel sum = {0, 0};
    sb_pose last = move_pose(from, to, settings, 0);
    for (int i = 1; i <= sides; i++) {
        const sb_pose next = move_pose(from, to, settings, (double)i / sides);
        sum.tip += vector_distance(last.tip, next.tip);
        sum.axis += vector_angle(last.axis, next.axis) * DEGREES_PER_RADIAN;
        last = next;
    }
    return sum;
}

/* A polygon falls short by the square of its step, so two of them give the limit (Richardson). */
static travel move_measure(const location *from, const location *to, const read_settings *settings,
                           double turn)
{
    const int sides = to->blend == BLEND_LINE ? 1 : 2 + (int)(turn / MEASURING_STEP);
    const travel coarse = polygon_measure(from, to, settings, sides);
    const travel fine = polygon_measure(from, to, settings, 2 * sides);
    return (travel){fine.tip + (fine.tip - coarse.tip) / 3,
                    fine.axis + (fine.axis - coarse.axis) / 3};
}

double gcode_feed_find(const gcode_control *control, const location *from, const location *to,
                       gcode_pace pace)
{
    const double turn = fabs(to->joints.at[SB_INNER] - from->joints.at[SB_INNER]) +
                        fabs(to->joints.at[SB_OUTER] - from->joints.at[SB_OUTER]);
    if (pace.speed > 0 && (to->blend != BLEND_JOINTS || turn == 0)) {
        return pace.speed;
    }
    if (!(pace.minutes > 0)) {
        return control->last_feed;
    }
    const travel path = move_measure(from, to, control->out->settings, turn);
    const double distance = path.tip > LEAST_TRAVEL ? path.tip : path.axis;
    return distance > LEAST_TRAVEL ? distance / pace.minutes : control->last_feed;
}
