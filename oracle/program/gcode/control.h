/* The state of the controller that runs a program, and the steps of a block. */
#ifndef ORACLE_PROGRAM_GCODE_CONTROL_H
#define ORACLE_PROGRAM_GCODE_CONTROL_H

#include "oracle/base/excerpt.h"
#include "oracle/program/builder.h"
#include "oracle/program/gcode/block.h"

enum {
    GCODE_LINEAR = SB_Z + 1
};

typedef struct {
    double at[SB_JOINTS]; /* the tip or the linear joints, in mm; the rotary joints, in degrees */
    sb_vec3 axis;
} gcode_place;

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
    long count, first_line;
} gcode_tally;

typedef struct {
    builder *out;
    long line;
    bool has_switches; /* between tip and joint coordinates, anywhere in the program */
    bool has_begun, ended;
    gcode_code modes[GCODE_MODES];
    coordinates_kind coordinates; /* of the position: never COORDINATES_AUTO */

    gcode_place position;
    gcode_knowledge knowledge[SB_JOINTS];
    long lost_line;
    bool by_vector; /* the axis came from a tool vector, and the angles from the axis */
    bool stopped;

    double work[2];          /* the work offset in force: its code's number, and its P */
    double shift[SB_JOINTS]; /* of the origin, by G52 or G92 */
    gcode_code shifted_by;

    gcode_rate rate;
    double spindle;   /* turns a minute */
    double last_feed; /* of the last location */
    gcode_cycle cycle;

    gcode_tally tallies[GCODE_EVENTS];
    excerpt first_skipped;
    char assumed[SB_JOINTS + 1]; /* the letters that the first location lacked */
} gcode_control;

/* How fast a cut, or one chord of it, is programmed to go. */
typedef struct {
    double speed;   /* mm/min along X, Y and Z; 0 if they stand */
    double minutes; /* 0 if there is no feed */
} gcode_pace;

typedef enum {
    STROKE_RAPID,
    STROKE_LINE,
    STROKE_CHORD
} gcode_stroke;

#define GCODE_REFUSE(control, ...) BUILDER_REFUSE((control)->out, (control)->line, __VA_ARGS__)

/* ---- control.c: a block, step by step ---- */

gcode_control gcode_control_start(builder *out, bool has_switches);
bool gcode_block_run(gcode_control *control, gcode_block *block);

/* M2 and M30 end a program. So does a %, once an axis word has begun it. */
bool gcode_block_ends(const gcode_block *block, bool *has_begun);

/* ---- place.c: positions and the machine's kinematics ---- */

sb_vec3 gcode_place_linear(const gcode_place *place);
void gcode_place_set_linear(gcode_place *place, sb_vec3 linear);

/* The root of the summed squares of the rotary joints' turns, in degrees. */
double gcode_place_turn(const gcode_place *from, const gcode_place *to);

/* Set the axis from the angles, or the angles from the axis. */
void gcode_place_orient(gcode_place *place, const gcode_control *control);
bool gcode_place_aim(gcode_place *place, const gcode_control *control);

/* The pose, joints and blend of a move to the place. */
location gcode_place_locate(const gcode_place *place, const gcode_control *control);

/* The linear joints that put the tip at a place. */
sb_vec3 gcode_place_slides(const gcode_place *tip, const sb_machine *machine,
                           const sb_setup *setup);

/* ---- frame.c: what the axis words are measured from ---- */

bool gcode_block_switches(const gcode_block *block);
void gcode_coordinates_update(gcode_control *control);
void gcode_work_select(gcode_control *control, gcode_block *block);
bool gcode_shift_set(gcode_control *control, gcode_block *block);
bool gcode_data_set(gcode_control *control, gcode_block *block);
void gcode_position_lose(gcode_control *control, int joint);
bool gcode_position_is_lost(const gcode_control *control);

/* The place of the program's zero, and that of the machine's. */
gcode_place gcode_origin(const gcode_control *control);
gcode_place gcode_machine_origin(const gcode_control *control);

/* ---- target.c: where a block's words point ---- */

number_scale gcode_length_scale(const gcode_control *control);
int gcode_joint_letter(const gcode_control *control, int joint);
double gcode_joint_take(const gcode_control *control, gcode_block *block, int joint);
sb_joint gcode_plane_normal(const gcode_control *control);
bool gcode_block_has_target(const gcode_control *control, const gcode_block *block);

/* Use the axis words and the tool vector that are still unused. */
bool gcode_target_take(gcode_place *target, gcode_control *control, gcode_block *block);

/* ---- feed.c ---- */

bool gcode_rate_take(gcode_control *control, gcode_block *block);

/* For a cut from the position, of this length along X, Y and Z. */
bool gcode_pace_find(gcode_pace *pace, gcode_control *control, const gcode_place *target,
                     double length);
double gcode_feed_find(const gcode_control *control, const location *from, const location *to,
                       gcode_pace pace);

/* ---- line.c, circle.c, cycle.c: moves ---- */

/* Add a location, and stand there. */
bool gcode_stroke_add(gcode_control *control, const gcode_place *target, gcode_stroke stroke,
                      gcode_pace pace);

/* A rapid that the controller makes up. It adds nothing if it goes nowhere. */
bool gcode_rapid_add(gcode_control *control, const gcode_place *target);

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
