/* From u to the pose. */
#include "tests/zoo/zoo.h"

static sb_vec3 tip_at(const sb_curve *curve, double u)
{
    sb_vec3 sum = {0, 0, 0};
    u += zoo_makes("u-from-run-start") ? curve->u : 0;
    for (int k = SB_TERMS - (zoo_makes("top-term-dropped") ? 2 : 1); k >= 0; k--) {
        const sb_vec3 term = curve->tip[k];
        sum = vec_mix(u, sum, 1, zoo_makes("terms-in-float") ? zoo_as_float(term) : term);
    }
    return sum;
}

static double end_weight(double x, double slope, bool rests)
{
    return rests && !zoo_makes("rest-ignored") ? x * x * x : x * (x + slope * (1 - x));
}

/* V(u) over the segment's angle. */
static double turn_at(const sb_curve *curve, double u)
{
    const sb_segment *size = &curve->size;
    const double x = u / size->length;
    if (size->angle == 0 || zoo_makes("v-linear")) {
        return x;
    }
    const double scale = zoo_makes("rates-unscaled") ? 1 : size->length / size->angle;
    const bool swapped = zoo_makes("rates-swapped");
    const double behind =
        end_weight(x, scale * (swapped ? size->rate_end : size->rate_start), curve->rests_at_start);
    const double ahead = end_weight(1 - x, scale * (swapped ? size->rate_start : size->rate_end),
                                    curve->rests_at_end);
    return behind / (behind + ahead);
}

static sb_vec3 slerp(sb_vec3 a, sb_vec3 b, double s)
{
    const bool by_acos = zoo_makes("slerp-by-acos");
    const double angle =
        by_acos ? acos(vec_dot(a, b)) : 2 * atan2(vec_norm(vec_sub(a, b)), vec_norm(vec_add(a, b)));
    const sb_vec3 straight = vec_mix(1 - s, a, s, b);
    if ((angle == 0 && !by_acos) || zoo_makes("axis-unnormalised")) {
        return straight;
    }
    if (zoo_makes("slerp-by-chord")) {
        return vec_unit(straight);
    }
    return vec_div(vec_mix(sin((1 - s) * angle), a, sin(s * angle), b), sin(angle));
}

static sb_vec3 axis_at(const sb_curve *curve, double s)
{
    sb_vec3 points[SB_TERMS];
    for (int k = 0; k < SB_TERMS; k++) {
        points[k] = curve->axis[k];
    }
    s *= zoo_makes("v-for-fraction") ? curve->size.angle : 1;
    for (int level = SB_TERMS - 1; level > 0 && curve->size.angle > 0; level--) {
        for (int k = 0; k < level; k++) {
            points[k] = slerp(points[k], points[k + 1], s);
        }
    }
    return points[0];
}

void zoo_sample(sb_sample *sample, const sb_coefficients *fitted, zoo_place place)
{
    const sb_curve *curve = &fitted->curves[place.segment];
    const bool behind = place.segment > 0 && zoo_makes("segment-off-by-one");
    const double s = turn_at(curve, place.u);
    sample->u = place.run_u + (curve->u + place.u);
    sample->v = curve->v + s * curve->size.angle;
    sample->pose = (sb_pose){tip_at(behind ? curve - 1 : curve, place.u), axis_at(curve, s)};
}
