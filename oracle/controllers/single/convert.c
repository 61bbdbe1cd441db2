#include "oracle/controllers/single/convert.h"

#include "oracle/base/vector.h"

static const sb_vec3 SPINDLE = {0, 0, 1};

/* Keeps the turns, and their product with the counts in one, within their integers. */
static const double MOST_WHOLE = 1e9;

fvec single_vector(sb_vec3 a)
{
    return (fvec){(float)a.x, (float)a.y, (float)a.z};
}

static double whole_nearest(double value)
{
    return fmax(-MOST_WHOLE, fmin(rint(value), MOST_WHOLE));
}

static single_angle angle_of(double angle)
{
    const double turns = whole_nearest(angle / (2 * M_PI));
    return (single_angle){(int32_t)turns, (float)(angle - 2 * M_PI * turns)};
}

single_angles single_angles_of(const sb_joints *joints)
{
    return (single_angles){angle_of(joints->at[SB_INNER]), angle_of(joints->at[SB_OUTER]), 0};
}

single_curve single_curve_of(const sb_curve *curve)
{
    const sb_segment *size = &curve->size;
    const double run_per_rise = size->angle > 0 ? size->length / size->angle : 0;
    single_curve narrow = {.slope_start = (float)(size->rate_start * run_per_rise),
                           .slope_end = (float)(size->rate_end * run_per_rise),
                           .holds = size->angle == 0,
                           .rests_at_start = curve->rests_at_start,
                           .rests_at_end = curve->rests_at_end};
    for (int k = 0; k < SB_TERMS; k++) {
        narrow.tip[k] = single_vector(vector_times(pow(size->length, k), curve->tip[k]));
        narrow.axis[k] = single_vector(curve->axis[k]);
    }
    return narrow;
}

/* How a joint turns the tool, seen from the part. */
static sb_vec3 rotary_sense(const sb_rotary *rotary)
{
    return vector_times(rotary->carries == SB_CARRIES_TOOL ? 1 : -1,
                        vector_unit(rotary->direction));
}

int single_side(const sb_machine *geometry, double inner)
{
    const sb_vec3 tilt = rotary_sense(&geometry->inner);
    const sb_vec3 north = vector_cross(rotary_sense(&geometry->outer), tilt);
    return vector_dot(vector_turned(SPINDLE, tilt, inner), north) < 0 ? -1 : 1;
}

static single_rotary rotary_of(const sb_rotary *rotary, double unit)
{
    const double whole = whole_nearest(2 * M_PI / unit);
    return (single_rotary){
        rotary->carries == SB_CARRIES_PART, single_vector(vector_unit(rotary->direction)),
        single_vector(rotary->pivot), (int64_t)whole, (float)(2 * M_PI / unit - whole)};
}

static fvec frame_vector(sb_vec3 a, sb_vec3 east, sb_vec3 pole)
{
    return single_vector((sb_vec3){vector_dot(a, east), vector_dot(a, vector_cross(pole, east)),
                                   vector_dot(a, pole)});
}

single_machine single_machine_of(const sb_machine *geometry, const sb_setup *setup)
{
    const sb_vec3 tilt = rotary_sense(&geometry->inner);
    const sb_vec3 pole = rotary_sense(&geometry->outer);
    const sb_vec3 east = vector_unit(vector_step(tilt, -vector_dot(tilt, pole), pole));
    single_machine machine = {.east = single_vector(east),
                              .north = single_vector(vector_cross(pole, east)),
                              .pole = single_vector(pole),
                              .tilt_sin = (float)vector_dot(tilt, east),
                              .tilt_cos = (float)vector_dot(tilt, pole),
                              .spindle_height = (float)tilt.z,
                              .inner_cos =
                                  frame_vector(vector_step(SPINDLE, -tilt.z, tilt), east, pole),
                              .inner_sin = frame_vector(vector_cross(tilt, SPINDLE), east, pole),
                              .inner = rotary_of(&geometry->inner, geometry->unit.at[SB_INNER]),
                              .outer = rotary_of(&geometry->outer, geometry->unit.at[SB_OUTER]),
                              .offset = single_vector(setup->offset),
                              .tool = {0, 0, (float)-setup->tool_length}};
    for (int j = SB_X; j <= SB_Z; j++) {
        const sb_linear *slide = &geometry->linear[j];
        machine.signs[j] = (slide->carries == SB_CARRIES_PART) == slide->reversed ? 1 : -1;
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        machine.per_unit[j] = (float)(1 / geometry->unit.at[j]);
    }
    return machine;
}
