#include "oracle/machine/joint.h"

#include "oracle/base/vector.h"
#include "oracle/machine/field.h"

/* A hundred turns: the start's rounding stays far below the tolerance of an angle. */
static const double MOST_START_DEGREES = 36000;

static bool carries_read(sb_carries *carries, const file_field *field, problem *error)
{
    if (field_is(field, "tool|head")) {
        *carries = SB_CARRIES_TOOL;
    } else if (field_is(field, "part|table")) {
        *carries = SB_CARRIES_PART;
    } else if (field_is_given(field)) {
        return FIELD_REFUSE(error, field, "is unknown; use tool (or head), or part (or table)");
    }
    return true;
}

bool joint_read_linear(sb_linear *linear, sb_joint joint, const file_section *section,
                       problem *error)
{
    const file_field *field = &section->fields[KEY_DIRECTION];
    sb_vec3 direction = {0, 0, 0};
    if (!carries_read(&linear->carries, &section->fields[KEY_CARRIES], error) ||
        !field_read_direction(&direction, field, error)) {
        return false;
    }
    if (!field_is_given(field)) {
        /* Seen from the part, the tool then moves the positive way. */
        linear->reversed = linear->carries == SB_CARRIES_PART;
        return true;
    }
    const double along[] = {direction.x, direction.y, direction.z};
    linear->reversed = along[joint] < 0;
    return (along[(joint + 1) % 3] == 0 && along[(joint + 2) % 3] == 0) ||
           FIELD_REFUSE(error, field, "is not along the joint's own axis; use +%s or -%s",
                        section->name, section->name);
}

static bool start_read(double *start, const file_field *field, problem *error)
{
    return field_read_number(start, field, (dimension){MEASURE_ANGLE, 0}, error) &&
           (fabs(*start) * DEGREES_PER_RADIAN <= MOST_START_DEGREES ||
            FIELD_REFUSE(error, field, "is too large; keep it within %g degrees",
                         MOST_START_DEGREES));
}

bool joint_read_rotary(sb_rotary *rotary, const file_section *section, problem *error)
{
    const file_field *fields = section->fields;
    if (!carries_read(&rotary->carries, &fields[KEY_CARRIES], error)) {
        return false;
    }
    if (field_is_given(&fields[KEY_CARRIES]) && !field_is_given(&fields[KEY_DIRECTION])) {
        return PROBLEM(error, section->file, section->line,
                       "[%s] has no direction; add the axis about which a positive angle turns "
                       "what it carries right-handed, like direction = -Z",
                       section->name);
    }
    return field_read_direction(&rotary->direction, &fields[KEY_DIRECTION], error) &&
           field_read_point(&rotary->pivot, &fields[KEY_PIVOT], error) &&
           start_read(&rotary->start, &fields[KEY_START], error);
}

static bool travel_read(joint_limits *limits, const file_field *fields, dimension wanted,
                        problem *error)
{
    return field_read_number(&limits->least, &fields[KEY_MIN], wanted, error) &&
           field_read_number(&limits->most, &fields[KEY_MAX], wanted, error) &&
           (limits->least <= limits->most ||
            FIELD_REFUSE(error, &fields[KEY_MIN], "is above the max on line %ld; swap them",
                         fields[KEY_MAX].line));
}

bool joint_read_limits(machine *loaded, sb_joint joint, const file_section *section, problem *error)
{
    const measure_kind kind = joint <= SB_Z ? MEASURE_LENGTH : MEASURE_ANGLE;
    const file_field *fields = section->fields;
    joint_limits *limits = &loaded->limits[joint];
    for (int order = 1; order < SB_ORDERS; order++) {
        if (!field_read_positive(&limits->rate[order], &fields[KEY_VELOCITY + order - 1],
                                 (dimension){kind, order}, error)) {
            return false;
        }
    }
    return travel_read(limits, fields, (dimension){kind, 0}, error) &&
           field_read_allowance(&limits->jump, &fields[KEY_JUMP], (dimension){kind, 1}, error) &&
           field_read_flag(&limits->wrapped, &fields[KEY_WRAPPED], error) &&
           field_read_positive(&loaded->geometry.unit.at[joint], &fields[KEY_RESOLUTION],
                               (dimension){kind, 0}, error);
}
