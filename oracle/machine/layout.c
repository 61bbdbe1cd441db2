#include "oracle/machine/layout.h"

#include <string.h>

#include "oracle/base/vector.h"
#include "oracle/machine/field.h"
#include "oracle/machine/joint.h"

/* Nearly one degree. It is above the library's least skew, so rounding cannot let through a
 * machine that the library refuses. */
static const double LEAST_SINE = 0.017;

static const sb_vec3 SPINDLE = {0, 0, 1};

static const file_section *layout_section(const sb_machine *geometry, const machine_file *parsed,
                                          sb_joint joint)
{
    return machine_file_joint(parsed, geometry->letters[joint]);
}

/* The last line that gives a key for either rotary joint, or else the last of their headings. */
static long rotaries_line(const sb_machine *geometry, const machine_file *parsed, key_name key)
{
    const file_section *inner = layout_section(geometry, parsed, SB_INNER);
    const file_section *outer = layout_section(geometry, parsed, SB_OUTER);
    const long given = inner->fields[key].line > outer->fields[key].line ? inner->fields[key].line
                                                                         : outer->fields[key].line;
    const long heading = inner->line > outer->line ? inner->line : outer->line;
    return given > 0 ? given : heading;
}

static bool letters_find(machine *loaded, const machine_file *parsed, problem *error)
{
    char *letters = loaded->geometry.letters;
    size_t count = 0;
    for (section_name s = SECTION_X; s <= SECTION_C; s++) {
        const file_section *section = &parsed->sections[s];
        if (section->line == 0 && s <= SECTION_Z) {
            return PROBLEM(error, parsed->file, parsed->last_line,
                           "the joint %s is missing; add [%s], or name a base in [machine]",
                           section->name, section->name);
        }
        if (section->line > 0 && count == SB_JOINTS) {
            return PROBLEM(error, parsed->file, section->line,
                           "there are three rotary joints; keep two of [A], [B] and [C]");
        }
        if (section->line > 0) {
            letters[count++] = section->name[0];
        }
    }
    if (count < SB_JOINTS) {
        const bool has_one = count > SB_INNER;
        loaded->absent = has_one ? 1U << SB_INNER : JOINTS_ROTARY;
        letters[SB_OUTER] = (char)(has_one ? letters[SB_INNER] : 'B');
        letters[SB_INNER] = letters[SB_OUTER] == 'A' ? 'B' : 'A';
    }
    letters[SB_JOINTS] = '\0';
    return true;
}

static bool sections_check_complete(const machine_file *parsed, problem *error)
{
    for (section_name s = SECTION_X; s <= SECTION_C; s++) {
        const file_section *section = &parsed->sections[s];
        if (section->line > 0 && !field_is_given(&section->fields[KEY_CARRIES])) {
            return PROBLEM(error, parsed->file, section->line,
                           "[%s] does not say what it carries; add carries = tool or carries = "
                           "part, or name a base in [machine]",
                           section->name);
        }
    }
    return true;
}

static bool sections_check_known(const machine *base, const machine_file *parsed, problem *error)
{
    const joint_letters letters = machine_letters(&base->geometry, base->absent);
    for (section_name s = SECTION_A; s <= SECTION_C; s++) {
        const file_section *section = &parsed->sections[s];
        if (section->line > 0 && strchr(letters.text, section->name[0]) == NULL) {
            return PROBLEM(error, parsed->file, section->line,
                           "the base has no joint %s, only %s; remove [%s], or name another base",
                           section->name, letters.text, section->name);
        }
    }
    return true;
}

static bool joints_read(sb_machine *geometry, const machine_file *parsed, problem *error)
{
    for (sb_joint j = SB_X; j <= SB_Z; j++) {
        if (!joint_read_linear(&geometry->linear[j], j, layout_section(geometry, parsed, j),
                               error)) {
            return false;
        }
    }
    return joint_read_rotary(&geometry->inner, layout_section(geometry, parsed, SB_INNER), error) &&
           joint_read_rotary(&geometry->outer, layout_section(geometry, parsed, SB_OUTER), error);
}

static void rotaries_swap(sb_machine *geometry)
{
    const sb_machine before = *geometry;
    geometry->inner = before.outer;
    geometry->outer = before.inner;
    geometry->letters[SB_INNER] = before.letters[SB_OUTER];
    geometry->letters[SB_OUTER] = before.letters[SB_INNER];
}

static bool rotaries_share_side(const sb_machine *geometry)
{
    return geometry->inner.carries == geometry->outer.carries;
}

/* Put the outer joint in its place: a table before a head, or else as the file says. */
static bool rotaries_order(sb_machine *geometry, const machine_file *parsed, problem *error)
{
    const file_field *first = &layout_section(geometry, parsed, SB_INNER)->fields[KEY_ORDER];
    const file_field *second = &layout_section(geometry, parsed, SB_OUTER)->fields[KEY_ORDER];
    if (rotaries_share_side(geometry) ? field_is(first, "outer") || field_is(second, "inner")
                                      : geometry->inner.carries == SB_CARRIES_PART) {
        rotaries_swap(geometry);
    }
    for (sb_joint j = SB_INNER; j <= SB_OUTER; j++) {
        const file_field *field = &layout_section(geometry, parsed, j)->fields[KEY_ORDER];
        if (field_is_given(field) && !field_is(field, "inner|outer")) {
            return FIELD_REFUSE(error, field, "is unknown; use inner or outer");
        }
        if (field_is(field, j == SB_INNER ? "outer" : "inner")) {
            return FIELD_REFUSE(error, field, "cannot be, as %s; remove the line",
                                rotaries_share_side(geometry) ? "the other joint says the same"
                                                              : "a table is outer to a head");
        }
    }
    return true;
}

static bool order_check_given(const sb_machine *geometry, const machine_file *parsed,
                              problem *error)
{
    return !rotaries_share_side(geometry) ||
           field_is_given(&layout_section(geometry, parsed, SB_INNER)->fields[KEY_ORDER]) ||
           field_is_given(&layout_section(geometry, parsed, SB_OUTER)->fields[KEY_ORDER]) ||
           PROBLEM(error, parsed->file, rotaries_line(geometry, parsed, KEY_ORDER),
                   "the order of %c and %c is not given; add order = outer to the one that %s",
                   geometry->letters[SB_INNER], geometry->letters[SB_OUTER],
                   geometry->outer.carries == SB_CARRIES_PART ? "holds the part"
                                                              : "carries the other");
}

static bool directions_differ(sb_vec3 a, sb_vec3 b)
{
    return sin(vector_angle(a, b)) >= LEAST_SINE;
}

static bool directions_check(const sb_machine *geometry, const machine_file *parsed, problem *error)
{
    const file_section *inner = layout_section(geometry, parsed, SB_INNER);
    const long own = inner->fields[KEY_DIRECTION].line;
    if (!directions_differ(geometry->inner.direction, geometry->outer.direction)) {
        return PROBLEM(error, parsed->file, rotaries_line(geometry, parsed, KEY_DIRECTION),
                       "the axes of %c and %c are parallel; give directions that differ by a "
                       "degree or more",
                       geometry->letters[SB_INNER], geometry->letters[SB_OUTER]);
    }
    return directions_differ(geometry->inner.direction, SPINDLE) ||
           PROBLEM(error, parsed->file, own > 0 ? own : rotaries_line(geometry, parsed, KEY_ORDER),
                   "the inner joint %s is along the spindle, so it cannot tilt the tool; change "
                   "its direction, or the order of the joints",
                   inner->name);
}

/* The inner angle that tilts the spindle nearest the singular axis, give or take half a turn. The
 * two solutions always lie equally far to either side of it. */
static double inner_midway(const sb_machine *geometry)
{
    const double sense = geometry->inner.carries == SB_CARRIES_TOOL ? 1 : -1;
    const sb_vec3 tilt = vector_times(sense, vector_unit(geometry->inner.direction));
    const sb_vec3 pole = geometry->outer.direction;
    return atan2(vector_dot(vector_cross(tilt, SPINDLE), pole),
                 vector_dot(vector_step(SPINDLE, -tilt.z, tilt), pole));
}

/* The middle of the solution that holds 0, or of the positive one if they meet there. */
static double start_default(const sb_machine *geometry)
{
    const double start = remainder(inner_midway(geometry) + M_PI / 2, M_PI);
    return start < -M_PI / 2 + LEAST_SINE ? start + M_PI : start;
}

/* A start that is midway would leave the choice of solution to rounding. */
static bool start_check(const sb_machine *geometry, const machine_file *parsed, problem *error)
{
    const file_section *inner = layout_section(geometry, parsed, SB_INNER);
    const long own = inner->fields[KEY_START].line;
    const double choice = round(start_default(geometry) * DEGREES_PER_RADIAN) + 0.0;
    return fabs(sin(geometry->inner.start - inner_midway(geometry))) >= LEAST_SINE ||
           PROBLEM(error, parsed->file,
                   own > 0 ? own : rotaries_line(geometry, parsed, KEY_DIRECTION),
                   "the start of %s is midway between the two solutions; choose one with start = "
                   "%g or start = %g",
                   inner->name, choice, choice - 180);
}

/* Give the joints that a machine lacks a geometry that the five-axis kinematics accept. The inner
 * one tilts the tool straight toward the outer axis, where those kinematics are best conditioned.
 */
static bool absent_joints_fill(machine *loaded, const machine_file *parsed, problem *error)
{
    sb_machine *geometry = &loaded->geometry;
    if (joint_is_in(loaded->absent, SB_OUTER)) {
        geometry->outer = (sb_rotary){.carries = SB_CARRIES_PART, .direction = {0, 1, 0}};
    }
    const sb_vec3 outer = geometry->outer.direction;
    const bool tilts = outer.x != 0 || outer.y != 0;
    geometry->inner = (sb_rotary){.carries = geometry->outer.carries,
                                  .direction = tilts ? vector_unit(vector_cross(outer, SPINDLE))
                                                     : (sb_vec3){1, 0, 0}};
    const file_field *order = &layout_section(geometry, parsed, SB_OUTER)->fields[KEY_ORDER];
    return !field_is_given(order) ||
           FIELD_REFUSE(error, order, "needs two rotary joints; add the other, or remove the line");
}

bool layout_build(machine *loaded, const machine_file *parsed, problem *error)
{
    sb_machine *geometry = &loaded->geometry;
    if (!letters_find(loaded, parsed, error) || !sections_check_complete(parsed, error) ||
        !joints_read(geometry, parsed, error)) {
        return false;
    }
    if (loaded->absent != 0) {
        return absent_joints_fill(loaded, parsed, error);
    }
    if (!order_check_given(geometry, parsed, error) || !rotaries_order(geometry, parsed, error) ||
        !directions_check(geometry, parsed, error)) {
        return false;
    }
    if (!field_is_given(&layout_section(geometry, parsed, SB_INNER)->fields[KEY_START])) {
        geometry->inner.start = start_default(geometry);
    }
    return start_check(geometry, parsed, error);
}

bool layout_amend(machine *loaded, const machine_file *parsed, problem *error)
{
    sb_machine *geometry = &loaded->geometry;
    if (!sections_check_known(loaded, parsed, error) || !joints_read(geometry, parsed, error)) {
        return false;
    }
    return loaded->absent != 0 ? absent_joints_fill(loaded, parsed, error)
                               : rotaries_order(geometry, parsed, error) &&
                                     directions_check(geometry, parsed, error) &&
                                     start_check(geometry, parsed, error);
}
