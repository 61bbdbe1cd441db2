/* G2 and G3. */
#include "oracle/base/limits.h"
#include "oracle/base/vector.h"

#include "oracle/program/gcode/control.h"

/* How far an end may be off its circle, in mm: what rounding to 0.01 mm or 0.001 in can cause. */
static const double RADIUS_TOLERANCE_MM = 0.03;
static const double RADIUS_TOLERANCE_INCH = 0.003 * 25.4;

/* In mm. A smaller radius or chord is rounding, and fixes no direction. */
static const double LEAST_SIZE = 1e-9;

static double radius_tolerance(const gcode_control *control)
{
    return control->modes[MODE_UNITS] == CODE_INCH ? RADIUS_TOLERANCE_INCH : RADIUS_TOLERANCE_MM;
}

static sb_vec3 circle_normal(const gcode_control *control)
{
    program_place normal = {0};
    normal.at[gcode_plane_normal(control)] = control->modes[MODE_MOTION] == CODE_CLOCKWISE ? -1 : 1;
    return place_linear(&normal);
}

/* A positive radius takes the short way, whose centre is to the left of the chord. */
static bool centre_from_radius(arc_curve *curve, const gcode_control *control, double radius)
{
    const sb_vec3 chord = vector_between(curve->start, curve->end);
    const sb_vec3 left = vector_cross(curve->normal, chord);
    const double half = vector_length(left) / 2;
    if (!(half > LEAST_SIZE)) {
        return GCODE_REFUSE(control, "R cannot give a whole circle; give its centre with I, J, K");
    }
    if (!(half <= fabs(radius) + radius_tolerance(control))) {
        return GCODE_REFUSE(control, "R is %g mm, too small for ends that are %g mm apart",
                            fabs(radius), 2 * half);
    }
    const double height = sqrt(fmax(0, (radius - half) * (radius + half)));
    curve->centre = vector_step(vector_step(curve->start, 0.5, chord), copysign(height, radius),
                                vector_unit(left));
    return true;
}

/* I, J and K, as written. */
static bool centre_take(program_place *words, const gcode_control *control, gcode_block *block)
{
    const int normal = (int)gcode_plane_normal(control);
    for (int j = 0; j < LINEAR_JOINTS; j++) {
        words->at[j] = gcode_take(block, 'I' + j, gcode_length_scale(control));
        if (j == normal && words->at[j] != 0) {
            return GCODE_REFUSE(control, "%c is not in the arc's plane; check G17, G18 and G19",
                                'I' + j);
        }
        if (j != normal && control->modes[MODE_CENTRE] == CODE_ABSOLUTE &&
            !gcode_has(block, 'I' + j)) {
            return GCODE_REFUSE(control, "the arc has no %c, which G90.1 needs", 'I' + j);
        }
    }
    return true;
}

static bool centre_from_words(arc_curve *curve, const gcode_control *control,
                              const program_place *words)
{
    const program_place base =
        control->modes[MODE_CENTRE] == CODE_ABSOLUTE ? gcode_origin(control) : control->position;
    curve->centre = vector_step(place_linear(&base), 1, place_linear(words));
    const double first = arc_radius(curve, curve->start);
    const double last = arc_radius(curve, curve->end);
    if (!(fabs(last - first) <= radius_tolerance(control))) {
        return GCODE_REFUSE(control,
                            "the arc's end is off its circle: the radius is %g mm at the start "
                            "and %g mm at the end; check the plane, and G90.1 or G91.1",
                            first, last);
    }
    return (first > LEAST_SIZE && last > LEAST_SIZE) ||
           GCODE_REFUSE(control, "the arc's radius is zero; check its centre");
}

/* P counts the first turn, and TURN does not. */
static bool turns_take(arc_curve *curve, const gcode_control *control, gcode_block *block)
{
    const double extra = gcode_is_unused(block, 'P')
                             ? gcode_take(block, 'P', NUMBER_UNSCALED) - 1
                             : gcode_take(block, ADDRESS_TURN, NUMBER_UNSCALED);
    if (!(extra >= 0 && extra <= LIMIT_LOCATIONS && extra == floor(extra))) {
        return GCODE_REFUSE(control, "the arc's turns are not a count; give a whole P from 1 to %d",
                            LIMIT_LOCATIONS);
    }
    curve->extra_turns = (int)extra;
    return true;
}

static bool circle_take(arc_curve *curve, program_place *target, gcode_control *control,
                        gcode_block *block)
{
    const bool has_radius = gcode_has(block, 'R');
    const bool ijk_is_vector = has_radius && control->modes[MODE_LENGTH] == CODE_TIP_VECTORS;
    program_place words = {0};
    if (has_radius == gcode_has_any(block, "IJK") && !ijk_is_vector) {
        return GCODE_REFUSE(control, "an arc needs either its centre (I, J, K) or its radius (R)");
    }
    if ((!has_radius && !centre_take(&words, control, block)) ||
        !gcode_target_take(target, control, block)) {
        return false;
    }
    *curve = (arc_curve){.start = place_linear(&control->position),
                         .end = place_linear(target),
                         .normal = circle_normal(control)};
    const double radius = gcode_take(block, 'R', gcode_length_scale(control));
    return turns_take(curve, control, block) &&
           (has_radius ? centre_from_radius(curve, control, radius)
                       : centre_from_words(curve, control, &words));
}

bool gcode_circle_run(gcode_control *control, gcode_block *block)
{
    if (gcode_position_is_lost(control)) {
        return GCODE_REFUSE(control,
                            "the arc's start is not known after line %ld; give X, Y and Z again",
                            control->lost_line);
    }
    arc_curve curve;
    program_place target;
    if (!circle_take(&curve, &target, control, block)) {
        return false;
    }
    program_move cut = gcode_move(control, MOVE_ARC, &target);
    cut.arc = &curve;
    const double chords = arc_chords(&curve, control->out->settings->chord_tolerance);
    return gcode_feed_require(&cut, control) &&
           gcode_move_add(control, &cut, (long)fmin(chords, LIMIT_LOCATIONS));
}
