/* The state of the control that runs a G-code program, and the steps that it takes for each block.
 * Only the files of the G-code reader include this. */
#ifndef ORACLE_PROGRAM_GCODE_CONTROL_H
#define ORACLE_PROGRAM_GCODE_CONTROL_H

#include "oracle/base/excerpt.h"
#include "oracle/program/builder.h"
#include "oracle/program/gcode/block.h"

typedef enum {
    POSITION_ASSUMED, /* not yet programmed */
    POSITION_KNOWN,
    POSITION_LOST /* it depends on data in the machine; the last value stands in for it */
} gcode_knowledge;

typedef enum {
    RATE_NOT_YET,
    RATE_GIVEN,
    RATE_EXPIRED /* it was for another feed mode, or for one block */
} gcode_rate_state;

/* The F word. */
typedef struct {
    gcode_rate_state state;
    double number; /* as written */
    double mm;     /* as a length */
} gcode_rate;

typedef struct {
    double start, r, bottom; /* along the plane's normal; R and the bottom as written, in mm */
    gcode_knowledge start_knowledge;
    bool has_r, has_bottom;
    bool start_unknown;
    program_hole hole; /* its code, peck and dwell stay in force */
    bool dwell_guessed;
} gcode_cycle;

typedef enum {
    EVENT_TIP_MOVE,
    EVENT_JOINT_MOVE,
    EVENT_SWITCH,
    EVENT_SKIPPED_WORD,
    EVENT_HOLE,
    EVENT_COMPENSATION,
    EVENT_FIRST_CUT,
    EVENT_NO_FEED,
    EVENT_WORK_OFFSET,
    EVENT_WORK_CHANGE,
    EVENT_TOOL_LENGTH,
    EVENT_SET_DATA,
    EVENT_SHIFT,
    EVENT_DECLARED_POSITION,
    EVENT_MACHINE_MOVE,
    EVENT_HOME,
    EVENT_LOST_CUT,
    EVENT_LONG_TURN,
    EVENT_INFERRED_ANGLES,
    EVENT_ORIENTATION,
    EVENT_OPTIONAL,
    EVENT_AFTER_END,
    GCODE_EVENTS
} gcode_event;

typedef struct {
    builder *out;
    long line;
    bool has_switches; /* between tip and joint coordinates, anywhere in the program */
    bool has_begun, ended;
    bool has_moved; /* some move has gone to a cutter location */
    gcode_code modes[GCODE_MODES];
    coordinates_kind coordinates; /* of the position: never COORDINATES_AUTO */

    program_place position;
    gcode_knowledge knowledge[SB_JOINTS]; /* decides which cuts are refused */
    long lost_line;
    bool by_vector; /* the axis came from a tool vector, and the angles from the axis */

    gcode_code shifted_by; /* G52 or G92, if the origin is shifted */
    double next_tool;      /* the last T */

    gcode_rate rate;
    gcode_cycle cycle;

    event_count events[GCODE_EVENTS];
    excerpt first_skipped;
    char assumed[SB_JOINTS + 1]; /* the letters that the first location lacked */
    long assumed_line;
} gcode_control;

#define GCODE_REFUSE(control, ...) BUILDER_REFUSE((control)->out, (control)->line, __VA_ARGS__)

/* ---- control.c: a block, step by step ---- */

gcode_control gcode_control_start(builder *out, bool has_switches);
bool gcode_block_run(gcode_control *control, gcode_block *block);

/* M2 and M30 end a program. So does a %, once an axis word has begun it. */
bool gcode_block_ends(const gcode_block *block, bool *has_begun);

/* ---- frame.c: what the axis words are measured from ---- */

bool gcode_block_switches(const gcode_block *block);
void gcode_coordinates_update(gcode_control *control);
void gcode_work_select(gcode_control *control, gcode_block *block);
bool gcode_shift_set(gcode_control *control, gcode_block *block);
bool gcode_data_set(gcode_control *control, gcode_block *block);
void gcode_position_lose(gcode_control *control, int joint);
bool gcode_position_is_lost(const gcode_control *control);

/* The place of the program's zero, and that of the machine's. */
program_place gcode_origin(const gcode_control *control);
program_place gcode_machine_origin(const gcode_control *control);

/* ---- target.c: where a block's words point ---- */

number_scale gcode_length_scale(const gcode_control *control);
int gcode_joint_letter(const gcode_control *control, int joint);
double gcode_joint_take(const gcode_control *control, gcode_block *block, int joint);
sb_joint gcode_plane_normal(const gcode_control *control);
bool gcode_block_has_target(const gcode_block *block);

/* Use the axis words and the tool vector that are still unused. */
bool gcode_target_take(program_place *target, gcode_control *control, gcode_block *block);

/* ---- feed.c ---- */

bool gcode_rate_take(gcode_control *control, gcode_block *block);

/* Give a cut from the position the feed in force, if it can be used. */
void gcode_feed_set(program_move *cut, const gcode_control *control);

/* The same, but a feed that cannot be used is an error. */
bool gcode_feed_require(program_move *cut, gcode_control *control);

/* ---- wait.c: dwells and stops ---- */

/* Add a dwell or a stop at the position. */
bool gcode_wait_add(gcode_control *control, program_move wait);

/* The dwell that a word gives. */
program_move gcode_dwell_take(const gcode_control *control, gcode_block *block, int letter);

/* Those that a block commands before its move, and after it. */
bool gcode_waits_before(gcode_control *control, gcode_block *block);
bool gcode_waits_after(gcode_control *control, const gcode_block *block, bool has_moved);

/* ---- line.c, circle.c, cycle.c: moves ---- */

/* A move of this block in the coordinates in force. */
program_move gcode_move(const gcode_control *control, move_kind kind, const program_place *end);

/* Add a move, and stand at its end. The notes count the cutter locations that it will give. */
bool gcode_move_add(gcode_control *control, const program_move *move, long locations);

/* Add a straight move that the control makes up, for a cycle or a return to home. */
bool gcode_part_add(gcode_control *control, program_move move, move_part part);

bool gcode_line_run(gcode_control *control, gcode_block *block);
bool gcode_home_run(gcode_control *control, gcode_block *block);
bool gcode_circle_run(gcode_control *control, gcode_block *block);
bool gcode_cycle_run(gcode_control *control, gcode_block *block);

/* ---- notes.c ---- */

void gcode_count(gcode_control *control, gcode_event event);
void gcode_skip(gcode_control *control, word first, int count);
void gcode_skip_letters(gcode_control *control, gcode_block *block, const char *letters);
void gcode_notes_write(const gcode_control *control);

#endif
