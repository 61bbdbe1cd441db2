/* Drilling cycles, as the moves that they command: over the hole, to the R level, at feed to the
 * bottom, and back. Pecks and the shifts of boring depend on the control, and are only marked. */
#include <math.h>

#include "oracle/base/memory.h"
#include "oracle/program/gcode/control.h"

enum {
    MOST_REPEATS = 9999 /* as on Fanuc's controllers */
};

typedef struct {
    double code;
    hole_motion motion;
    bool pecks, dwells;
    bool waits;     /* at the bottom, for the spindle or the operator */
    bool feeds_out; /* to the R level */
} cycle_type;

static const cycle_type CYCLES[] = {
    {81, HOLE_AS_LISTED, .pecks = false},
    {82, HOLE_AS_LISTED, .dwells = true},
    {73, HOLE_UP_AND_DOWN, .pecks = true},
    {83, HOLE_UP_AND_DOWN, .pecks = true},
    {74, HOLE_UP_AND_DOWN, .pecks = true, .dwells = true, .waits = true, .feeds_out = true},
    {84, HOLE_UP_AND_DOWN, .pecks = true, .dwells = true, .waits = true, .feeds_out = true},
    {85, HOLE_AS_LISTED, .feeds_out = true},
    {86, HOLE_AS_LISTED, .dwells = true, .waits = true},
    {89, HOLE_AS_LISTED, .dwells = true, .feeds_out = true},
    {76, HOLE_OFF_AXIS, .dwells = true, .waits = true},
    {87, HOLE_OFF_AXIS, .waits = true},
    {88, HOLE_OFF_AXIS, .dwells = true, .waits = true},
};

static const cycle_type *cycle_type_of(double code)
{
    size_t i = COUNT_OF(CYCLES) - 1;
    while (i > 0 && CYCLES[i].code != code) {
        i--;
    }
    return &CYCLES[i];
}

/* A height along the plane's normal. */
typedef struct {
    double at;
    bool unknown;
} cycle_level;

static program_place place_at_level(const gcode_control *control, program_place place,
                                    cycle_level level)
{
    const sb_joint normal = gcode_plane_normal(control);
    place.at[normal] = level.at;
    place.unknown = level.unknown ? place.unknown | 1U << normal : place.unknown & ~(1U << normal);
    return place;
}

/* G93 gives the time of a block, which says nothing of one move among a hole's. */
static bool hole_move_add(gcode_control *control, program_hole *hole, program_place end,
                          move_part part, bool rapid)
{
    program_move move = gcode_move(control, MOVE_LINE, &end);
    move.hole = hole;
    move.rapid = rapid;
    if (!rapid && control->modes[MODE_FEED] != CODE_INVERSE_TIME) {
        gcode_feed_set(&move, control);
    }
    return gcode_part_add(control, move, part);
}

static bool level_visit(gcode_control *control, program_hole *hole, cycle_level level,
                        move_part part, bool rapid)
{
    return hole_move_add(control, hole, place_at_level(control, control->position, level), part,
                         rapid);
}

/* From the bottom, by way of the R level, to the level at which the cycle ends. */
static bool hole_leave(gcode_control *control, program_hole *hole, cycle_level r, cycle_level last)
{
    const cycle_type *type = cycle_type_of(hole->code);
    const program_move dwell = {.dwell = hole->dwell,
                                .hole = hole,
                                .kind = MOVE_DWELL,
                                .part = PART_BOTTOM,
                                .dwell_guessed = control->cycle.dwell_guessed};
    const program_move stop = {
        .hole = hole, .kind = MOVE_STOP, .part = PART_BOTTOM, .stop = STOP_AUXILIARY};
    const bool feeds_out = type->feeds_out && hole->depth > LEAST_TRAVEL;
    const bool goes_higher = last.at - r.at > LEAST_TRAVEL;
    return (hole->dwell == 0 || gcode_wait_add(control, dwell)) &&
           (!type->waits || gcode_wait_add(control, stop)) &&
           (!feeds_out || !goes_higher || level_visit(control, hole, r, PART_FEED_OUT, false)) &&
           level_visit(control, hole, last, PART_RETRACT, !feeds_out || goes_higher);
}

/* The cycle in force, with only those words that it uses. */
static program_hole hole_of(const gcode_cycle *cycle, program_place top, double depth)
{
    const cycle_type *type = cycle_type_of(cycle->hole.code);
    return (program_hole){.top = place_linear(&top),
                          .depth = depth,
                          .peck = type->pecks ? cycle->hole.peck : 0,
                          .dwell = type->dwells ? cycle->hole.dwell : 0,
                          .code = type->code,
                          .motion = type->motion};
}

static bool hole_drill(gcode_control *control, program_place over)
{
    const gcode_cycle *cycle = &control->cycle;
    const sb_joint normal = gcode_plane_normal(control);
    const bool is_absolute = control->modes[MODE_DISTANCE] == CODE_ABSOLUTE;
    const bool returns = control->modes[MODE_RETRACT] == CODE_TO_START_LEVEL;
    const double origin = gcode_origin(control).at[normal];
    const cycle_level r = {(is_absolute ? origin : cycle->start) + cycle->r,
                           !is_absolute && cycle->start_unknown};
    const cycle_level bottom = {(is_absolute ? origin : r.at) + cycle->bottom, r.unknown};
    const cycle_level first = {fmax(control->position.at[normal], r.at),
                               r.unknown || (control->position.unknown >> normal & 1) != 0};
    const cycle_level last =
        returns ? (cycle_level){fmax(cycle->start, r.at), cycle->start_unknown} : r;
    program_hole hole = hole_of(cycle, place_at_level(control, over, r), r.at - bottom.at);
    control->knowledge[normal] = is_absolute && !returns ? POSITION_KNOWN : cycle->start_knowledge;
    gcode_count(control, EVENT_HOLE);
    return level_visit(control, &hole, first, PART_APPROACH, true) &&
           hole_move_add(control, &hole, place_at_level(control, over, first), PART_APPROACH,
                         true) &&
           level_visit(control, &hole, r, PART_APPROACH, true) &&
           level_visit(control, &hole, bottom, PART_DRILL, false) &&
           hole_leave(control, &hole, r, last);
}

/* With L0 the tool only goes over the hole. */
static bool hole_pass(gcode_control *control, program_place over)
{
    program_hole hole = hole_of(&control->cycle, over, 0);
    return hole_move_add(control, &hole, over, PART_APPROACH, true);
}

static bool levels_take(gcode_control *control, gcode_block *block)
{
    gcode_cycle *cycle = &control->cycle;
    const int letter = gcode_joint_letter(control, (int)gcode_plane_normal(control));
    if (gcode_has(block, 'R')) {
        cycle->r = gcode_take(block, 'R', gcode_length_scale(control));
        cycle->has_r = true;
    }
    if (gcode_has(block, letter)) {
        cycle->bottom = gcode_take(block, letter, gcode_length_scale(control));
        cycle->has_bottom = true;
    }
    if (gcode_is_unused(block, 'P')) {
        const program_move dwell = gcode_dwell_take(control, block, 'P');
        cycle->hole.dwell = dwell.dwell;
        cycle->dwell_guessed = dwell.dwell_guessed;
    }
    if (gcode_is_unused(block, 'Q')) {
        cycle->hole.peck = fabs(gcode_take(block, 'Q', gcode_length_scale(control)));
    }
    return (cycle->has_r && cycle->has_bottom) ||
           GCODE_REFUSE(control, "a drilling cycle needs its R level and its bottom, %c", letter);
}

/* L counts the holes, and so does a K that is not one of the peck depths I, J and K. */
static bool repeats_take(int *repeats, gcode_control *control, gcode_block *block)
{
    const bool k_counts =
        control->modes[MODE_DISTANCE] == CODE_INCREMENTAL && !gcode_has_any(block, "IJL");
    const int letter = k_counts ? 'K' : 'L';
    const double count = gcode_has(block, letter) ? gcode_take(block, letter, NUMBER_UNSCALED) : 1;
    if (!(count >= 0 && count <= MOST_REPEATS && count == floor(count))) {
        return GCODE_REFUSE(control, "%c is not a count of holes from 0 to %d", letter,
                            MOST_REPEATS);
    }
    *repeats = (int)count;
    gcode_discard(block, "IJK");
    return true;
}

bool gcode_cycle_run(gcode_control *control, gcode_block *block)
{
    int repeats = 0;
    if (!levels_take(control, block) || !repeats_take(&repeats, control, block)) {
        return false;
    }
    const gcode_block unread = *block;
    for (int i = 0; i < repeats || i == 0; i++) {
        program_place over;
        *block = unread;
        if (!gcode_target_take(&over, control, block) ||
            !(repeats > 0 ? hole_drill(control, over) : hole_pass(control, over))) {
            return false;
        }
    }
    return true;
}
