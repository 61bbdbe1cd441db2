/* The F word: its mode, how long it stays in force, and the feed that it gives a cut. */
#include <math.h>

#include "oracle/program/gcode/control.h"

enum {
    MOST_TURNS = 1000 /* of the rotary joints in one cut, which bounds the work of measuring it */
};

bool gcode_rate_take(gcode_control *control, gcode_block *block)
{
    if (gcode_is_unused(block, 'S')) {
        control->out->modes.spindle = block->values['S' - ADDRESS_FIRST].number;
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
    return mode != CODE_PER_TURN || control->out->modes.spindle > 0 ||
           GCODE_REFUSE(control, "the cut is under G95 with no spindle speed; give an S above 0");
}

/* Where X, Y and Z stand, F is in degrees, also under G20. */
void gcode_feed_set(program_move *cut, const gcode_control *control)
{
    const gcode_rate *rate = &control->rate;
    const gcode_code mode = control->modes[MODE_FEED];
    if (rate->state != RATE_GIVEN || !(rate->number > 0)) {
        return;
    }
    const bool is_scaled = rate->mm != rate->number && mode != CODE_INVERSE_TIME &&
                           move_length(cut, &control->position) > LEAST_TRAVEL;
    cut->feed = is_scaled ? rate->mm : rate->number;
    cut->feed_mode = mode == CODE_INVERSE_TIME ? FEED_INVERSE_TIME
                     : mode == CODE_PER_TURN   ? FEED_PER_TURN
                                               : FEED_PER_MINUTE;
}

static void cut_count(gcode_control *control, const program_place *target)
{
    const double *from = control->position.at;
    if (!control->has_moved) {
        gcode_count(control, EVENT_FIRST_CUT);
    } else if (control->modes[MODE_DISTANCE] == CODE_ABSOLUTE && !control->by_vector &&
               (fabs(target->at[SB_INNER] - from[SB_INNER]) > 180 ||
                fabs(target->at[SB_OUTER] - from[SB_OUTER]) > 180)) {
        gcode_count(control, EVENT_LONG_TURN);
    }
}

bool gcode_feed_require(program_move *cut, gcode_control *control)
{
    if (!(move_turn(cut, &control->position) <= 360 * MOST_TURNS)) {
        return GCODE_REFUSE(control, "the cut makes more than %d turns; split it", MOST_TURNS);
    }
    cut_count(control, &cut->end);
    if (control->rate.state == RATE_NOT_YET && control->modes[MODE_FEED] != CODE_INVERSE_TIME) {
        gcode_count(control, EVENT_NO_FEED);
        return true;
    }
    gcode_feed_set(cut, control);
    return rate_check(control);
}
