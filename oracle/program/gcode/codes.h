/* The table of the G codes, M codes and keywords that the reader knows. It gives each its modal
 * group and its meaning, or says that it moves nothing or cannot be followed. */
#ifndef ORACLE_PROGRAM_GCODE_CODES_H
#define ORACLE_PROGRAM_GCODE_CODES_H

#include "oracle/base/word.h"

/* A block holds one code of each group at most. */
typedef enum {
    MODE_MOTION,
    MODE_CYCLE,
    MODE_PLANE,
    MODE_UNITS,
    MODE_DISTANCE,
    MODE_CENTRE,
    MODE_FEED,
    MODE_CUTTER,
    MODE_LENGTH,
    MODE_KINEMATICS,
    MODE_WORK,
    MODE_PATH,
    MODE_RETRACT,
    GCODE_MODES, /* the groups above stay in force; those below last for their block */
    ONCE_ACTION = GCODE_MODES,
    ONCE_DWELL,
    ONCE_EXACT_STOP,
    ONCE_TOOL_CHANGE,
    ONCE_STOP,
    GCODE_GROUPS,
    UNGROUPED = GCODE_GROUPS
} gcode_group;

typedef enum {
    CODE_NONE,
    CODE_ON,
    CODE_ON_WITH_LIMIT, /* its F limits the joints that make up for a turn, and is no feed */
    CODE_OFF,
    CODE_OFF_AFTER_MOVE,
    CODE_RAPID,
    CODE_LINE,
    CODE_CLOCKWISE,
    CODE_ANTICLOCKWISE,
    CODE_PLANE_XY,
    CODE_PLANE_ZX,
    CODE_PLANE_YZ,
    CODE_INCH,
    CODE_MM,
    CODE_ABSOLUTE,
    CODE_INCREMENTAL,
    CODE_INVERSE_TIME,
    CODE_PER_MINUTE,
    CODE_PER_TURN,
    CODE_TIP_ANGLES,
    CODE_TIP_VECTORS,
    CODE_EXACT_STOP,
    CODE_BLENDING,
    CODE_TO_START_LEVEL,
    CODE_TO_R_LEVEL,
    CODE_SET_DATA,
    CODE_HOME,
    CODE_MIRROR_OFF,
    CODE_LOCAL_ORIGIN,
    CODE_MACHINE_MOVE,
    CODE_SET_POSITION,
    CODE_CLEAR_SHIFT,
    CODE_PAUSE,
    CODE_OPTIONAL_PAUSE,
    CODE_END,
    CODE_IDLE,        /* it moves nothing */
    CODE_IDLE_ALONE,  /* with axis words, it means something else to some controllers */
    CODE_ORIENTATION, /* it chooses how the controller turns the tool within a move */
    CODE_SUBROUTINE,
    CODE_UNKNOWN
} gcode_code;

typedef struct {
    gcode_group group;
    gcode_code code;
} gcode_meaning;

/* Of a name with no needless zeros: "G1", "G43.4", "TRAORI". */
gcode_meaning gcode_meaning_of(word name);

#endif
