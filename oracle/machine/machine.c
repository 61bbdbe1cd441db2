#include "oracle/machine/machine.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "oracle/machine/field.h"
#include "oracle/machine/joint.h"
#include "oracle/machine/layout.h"

static const double DEFAULT_RAPID_FEED = 10000; /* mm/min */

/* One count of each kind of joint. The thesis gives the linear one. */
static const double DEFAULT_LINEAR_RESOLUTION = 2.54e-3;           /* mm */
static const double DEFAULT_ROTARY_RESOLUTION = 1e-3 * M_PI / 180; /* radians */

typedef struct {
    char text[PROBLEM_SIZE / 4];
} name_text;

const char *machine_builtin(size_t index)
{
    return index < EMBEDDED_MACHINE_COUNT ? EMBEDDED_MACHINES[index].name : NULL;
}

static name_text builtin_list(void)
{
    name_text list = {""};
    for (size_t i = 0; machine_builtin(i) != NULL; i++) {
        const size_t used = strlen(list.text);
        snprintf(list.text + used, sizeof list.text - used, "%s%s", i > 0 ? ", " : "",
                 machine_builtin(i));
    }
    return list;
}

static bool builtin_find(size_t *index, const char *name)
{
    for (*index = 0; machine_builtin(*index) != NULL; ++*index) {
        if (word_is(word_whole(name), machine_builtin(*index))) {
            return true;
        }
    }
    return false;
}

static bool builtin_read(machine *loaded, size_t index, problem *error)
{
    machine_file parsed;
    return machine_file_read_embedded(&parsed, &EMBEDDED_MACHINES[index], error) &&
           layout_build(loaded, &parsed, error);
}

static bool geometry_read(machine *loaded, const machine_file *parsed, problem *error)
{
    const file_field *base = &parsed->sections[SECTION_MACHINE].fields[KEY_BASE];
    size_t index = 0;
    if (!field_is_given(base)) {
        return layout_build(loaded, parsed, error);
    }
    if (!builtin_find(&index, base->text)) {
        return FIELD_REFUSE(error, base, "is not built in; use one of %s", builtin_list().text);
    }
    return builtin_read(loaded, index, error) && layout_amend(loaded, parsed, error);
}

static bool settings_read(machine *loaded, const machine_file *parsed, problem *error)
{
    for (sb_joint j = SB_X; j < SB_JOINTS; j++) {
        if (!joint_read_limits(loaded, j, machine_file_joint(parsed, loaded->geometry.letters[j]),
                               error)) {
            return false;
        }
    }
    const file_field *fields = parsed->sections[SECTION_MACHINE].fields;
    return field_read_positive(&loaded->rapid_feed, &fields[KEY_RAPID_FEED],
                               (dimension){MEASURE_FEED, 1}, error) &&
           field_read_number(&loaded->setup.tool_length, &fields[KEY_TOOL_LENGTH],
                             (dimension){MEASURE_LENGTH, 0}, error) &&
           field_read_point(&loaded->setup.offset, &fields[KEY_OFFSET], error);
}

static bool allowances_read(controller_allowances *allows, const machine_file *parsed,
                            problem *error)
{
    const file_field *fields = parsed->sections[SECTION_CONTROLLER].fields;
    return field_read_allowance(&allows->longest_pause, &fields[KEY_LONGEST_PAUSE],
                                (dimension){MEASURE_TIME, 0}, error) &&
           field_read_allowance(&allows->rapid_overlap, &fields[KEY_RAPID_OVERLAP],
                                (dimension){MEASURE_LENGTH, 0}, error);
}

/* No geometry and no limits. */
static machine machine_blank(const char *name)
{
    machine blank = {.name = name, .rapid_feed = DEFAULT_RAPID_FEED};
    for (int j = 0; j < SB_JOINTS; j++) {
        blank.geometry.unit.at[j] =
            joint_is_rotary(j) ? DEFAULT_ROTARY_RESOLUTION : DEFAULT_LINEAR_RESOLUTION;
        blank.limits[j] = (joint_limits){
            .least = -HUGE_VAL, .most = HUGE_VAL, .rate = {HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL}};
    }
    return blank;
}

bool machine_load(machine *loaded, const char *name, problem *error)
{
    size_t index = 0;
    *loaded = machine_blank(name);
    if (builtin_find(&index, name)) {
        return builtin_read(loaded, index, error);
    }
    if (access(name, F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR)) {
        return PROBLEM(error, NULL, 0,
                       "the machine '%s' is neither built in nor a file; give an INI file or one "
                       "of %s",
                       name, builtin_list().text);
    }
    machine_file parsed;
    return machine_file_read(&parsed, loaded->sha256, name, error) &&
           geometry_read(loaded, &parsed, error) && settings_read(loaded, &parsed, error) &&
           allowances_read(&loaded->allows, &parsed, error);
}

bool machine_require_five(const machine *tool, const char *use, problem *error)
{
    return tool->absent == 0 ||
           PROBLEM(error, NULL, 0,
                   "%s needs two rotary joints, but the machine %s has only %s; choose another "
                   "with --machine",
                   use, tool->name, machine_letters(&tool->geometry, tool->absent).text);
}

const char *const ORDER_NAMES[SB_ORDERS] = {"position", "velocity", "acceleration", "jerk"};

const char *joint_unit(int joint, int order)
{
    static const char *const UNITS[2][SB_ORDERS] = {{"mm", "mm/s", "mm/s^2", "mm/s^3"},
                                                    {"deg", "deg/s", "deg/s^2", "deg/s^3"}};
    return UNITS[joint_is_rotary(joint)][order];
}

bool machine_limits_order(const machine *tool, int order)
{
    bool limited = false;
    for (int j = 0; j < SB_JOINTS; j++) {
        limited = limited || isfinite(tool->limits[j].rate[order]);
    }
    return limited;
}

bool machine_limits_rates(const machine *tool)
{
    return machine_limits_order(tool, 1) || machine_limits_order(tool, 2) ||
           machine_limits_order(tool, 3);
}
