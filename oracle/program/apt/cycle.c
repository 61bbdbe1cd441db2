#include "oracle/program/apt/cycle.h"

#include "oracle/base/vector.h"
#include "oracle/program/apt/feed.h"
#include "oracle/program/apt/modes.h"

/* The size of the number after a word, in the unit given; 0 if there is none. NX writes depths
 * below zero, and others above. */
static double value_after(const apt_statement *given, const char *names, number_scale unit)
{
    double value = 0;
    for (size_t i = 0; i + 1 < given->count; i++) {
        if (statement_has_at(given, i, names) && number_parse(&value, given->arguments[i + 1])) {
            return fabs(value) * (double)unit.digits * pow(10, unit.exponent);
        }
    }
    return 0;
}

/* Only named values are taken. Bare numbers mean what each postprocessor makes of them. */
static apt_cycle cycle_of(const apt_statement *given, number_scale length)
{
    apt_cycle cycle = {.hole = {.depth = value_after(given, "fedto|depth", length),
                                .peck = value_after(given, "1stpeck|step|incr", length),
                                .dwell = value_after(given, "dwell|delay", NUMBER_UNSCALED)},
                       .clearance = value_after(given, "rapto|clear", length)};
    for (size_t i = 0; i < given->count && cycle.basis == FEED_NONE; i++) {
        number_scale unit = length;
        if (feed_unit_find(&unit, &cycle.basis, word_whole(given->arguments[i]))) {
            cycle.feed = value_after(given, "mmpm|mmpr|ipm|ipr|permin|perrev", unit);
        }
    }
    cycle.basis = cycle.feed > 0 ? cycle.basis : FEED_NONE;
    const bool is_plain = statement_has_at(given, 0, "drill|face|csink") && cycle.hole.peck == 0 &&
                          !statement_has(given, "deep|brkchp");
    cycle.hole.motion = statement_has(given, "bore|manual") ? HOLE_OFF_AXIS
                        : is_plain                          ? HOLE_AS_LISTED
                                                            : HOLE_UP_AND_DOWN;
    return cycle;
}

/* A damaged OFF must not start a cycle, which would turn cuts into rapids. */
bool cycle_read(apt_reader *reader, const apt_statement *given)
{
    if (statement_has_at(given, 0, "init")) {
        return true;
    }
    reader->in_cycle = !statement_has_at(given, 0, "off|nomore");
    if (reader->in_cycle && !(given->count == 1 && statement_has(given, "on"))) {
        reader->cycle = cycle_of(given, reader->length);
    }
    return !reader->in_cycle || given->count > 1 ||
           statement_has(given, "on|drill|deep|brkchp|tap|bore|ream|face|csink|thru|manual") ||
           arguments_refuse(reader, given, "OFF, ON or a cycle and its values");
}

static program_move level_move(program_move move, move_part part, double height, bool is_known)
{
    place_set_linear(&move.end, vector_step(move.hole->top, height, vector_unit(move.end.axis)));
    move.end.unknown = is_known ? 0 : JOINTS_LINEAR;
    move.part = part;
    return move;
}

bool hole_add(apt_reader *reader, program_move rapid)
{
    apt_cycle *cycle = &reader->cycle;
    program_hole *hole = rapid.hole = &cycle->hole;
    hole->top = place_linear(&rapid.end);
    program_move drill = level_move(rapid, PART_DRILL, -hole->depth, hole->depth > 0);
    drill.rapid = false;
    drill.feed = cycle->feed;
    drill.feed_mode = cycle->basis;
    const program_move dwell = {
        .dwell = hole->dwell, .hole = hole, .kind = MOVE_DWELL, .part = PART_BOTTOM};
    return builder_add(reader->out,
                       level_move(rapid, PART_APPROACH, cycle->clearance, cycle->clearance > 0)) &&
           builder_add(reader->out, drill) &&
           (hole->dwell == 0 || reader_wait(reader, dwell, rapid.line)) &&
           builder_add(reader->out, level_move(rapid, PART_RETRACT, cycle->clearance, false));
}
