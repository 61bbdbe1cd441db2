#include "oracle/program/gcode/codes.h"

#include "oracle/base/ascii.h"
#include "oracle/base/memory.h"

static const struct {
    const char *names;
    gcode_meaning meaning;
} CODES[] = {
    {"G1", {MODE_MOTION, CODE_LINE}},
    {"G0", {MODE_MOTION, CODE_RAPID}},
    {"G2", {MODE_MOTION, CODE_CLOCKWISE}},
    {"G3", {MODE_MOTION, CODE_ANTICLOCKWISE}},
    {"G73|G74|G76|G81|G82|G83|G84|G85|G86|G87|G88|G89", {MODE_CYCLE, CODE_ON}},
    {"G80", {MODE_CYCLE, CODE_OFF}},
    {"G17", {MODE_PLANE, CODE_PLANE_XY}},
    {"G18", {MODE_PLANE, CODE_PLANE_ZX}},
    {"G19", {MODE_PLANE, CODE_PLANE_YZ}},
    {"G20|G700", {MODE_UNITS, CODE_INCH}},
    {"G21|G71|G710", {MODE_UNITS, CODE_MM}},
    {"G90", {MODE_DISTANCE, CODE_ABSOLUTE}},
    {"G91", {MODE_DISTANCE, CODE_INCREMENTAL}},
    {"G90.1", {MODE_CENTRE, CODE_ABSOLUTE}},
    {"G91.1", {MODE_CENTRE, CODE_INCREMENTAL}},
    {"G93", {MODE_FEED, CODE_INVERSE_TIME}},
    {"G94", {MODE_FEED, CODE_PER_MINUTE}},
    {"G95", {MODE_FEED, CODE_PER_TURN}},
    {"G40", {MODE_CUTTER, CODE_OFF}},
    {"G41|G42|G41.1|G42.1", {MODE_CUTTER, CODE_ON}},
    {"G43", {MODE_LENGTH, CODE_ON}},
    {"G43.4", {MODE_LENGTH, CODE_TIP_ANGLES}},
    {"G43.5", {MODE_LENGTH, CODE_TIP_VECTORS}},
    {"G49", {MODE_LENGTH, CODE_OFF}},
    {"M428|TRAORI", {MODE_KINEMATICS, CODE_ON}},
    {"M128", {MODE_KINEMATICS, CODE_ON_WITH_LIMIT}},
    {"M429|TRAFOOF", {MODE_KINEMATICS, CODE_OFF}},
    {"M129", {MODE_KINEMATICS, CODE_OFF_AFTER_MOVE}},
    {"G54|G55|G56|G57|G58|G59|G54.1|G59.1|G59.2|G59.3|G154", {MODE_WORK, CODE_ON}},
    {"G61|G61.1", {MODE_PATH, CODE_EXACT_STOP}},
    {"G64|G641|G642|G645", {MODE_PATH, CODE_BLENDING}},
    {"G98", {MODE_RETRACT, CODE_TO_START_LEVEL}},
    {"G99", {MODE_RETRACT, CODE_TO_R_LEVEL}},
    {"G10", {ONCE_ACTION, CODE_SET_DATA}},
    {"G28|G30", {ONCE_ACTION, CODE_HOME}},
    {"G50.1", {ONCE_ACTION, CODE_MIRROR_OFF}},
    {"G52", {ONCE_ACTION, CODE_LOCAL_ORIGIN}},
    {"G53", {ONCE_ACTION, CODE_MACHINE_MOVE}},
    {"G92", {ONCE_ACTION, CODE_SET_POSITION}},
    {"G92.1|G92.2", {ONCE_ACTION, CODE_CLEAR_SHIFT}},
    {"G4", {ONCE_DWELL, CODE_ON}},
    {"G9", {ONCE_EXACT_STOP, CODE_ON}},
    {"M6", {ONCE_TOOL_CHANGE, CODE_ON}},
    {"M0|M60", {ONCE_STOP, CODE_PAUSE}},
    {"M1", {ONCE_STOP, CODE_OPTIONAL_PAUSE}},
    {"M2|M30", {ONCE_STOP, CODE_END}},
    {"G15|G67|G69|G97|MSG|SOFT|BRISK|FFWON|FFWOF|COMPON|COMPOF|COMPCAD|COMPCURV|CYCLE832|STOPRE",
     {UNGROUPED, CODE_IDLE}},
    {"G5|G5.1|G8|G50|G187", {UNGROUPED, CODE_IDLE_ALONE}},
    {"ORIWKS|ORIAXES|ORIVECT", {UNGROUPED, CODE_ORIENTATION}},
    {"G65|G66|M17|M97|M98|M99|M198|CALL|SUB|GOTO|IF|WHILE|REPEAT", {UNGROUPED, CODE_SUBROUTINE}},
    /* The M codes that move the tool, or change what later words mean. */
    {"M72|M73|M91|M92|M94|M114|M116|M126|M130|M136|M140|M144|M430", {UNGROUPED, CODE_UNKNOWN}},
};

gcode_meaning gcode_meaning_of(word name)
{
    for (size_t i = 0; i < COUNT_OF(CODES); i++) {
        if (word_is(name, CODES[i].names)) {
            return CODES[i].meaning;
        }
    }
    const bool is_m_code =
        name.length > 1 && ascii_lower(name.start[0]) == 'm' && ascii_is_digit(name.start[1]);
    return (gcode_meaning){UNGROUPED, is_m_code ? CODE_IDLE : CODE_UNKNOWN};
}
