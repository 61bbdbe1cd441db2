#include "ref/fast/chain.h"

REF_CLONED static bool series_sum(wide *even, wide *odd, const ref_fast *fast, wide z)
{
    if (!(fabs(z.hi) <= 4)) {
        return false;
    }
    wide even_term = *even = wide_of(1);
    wide odd_term = *odd = wide_of(1);
    for (int j = 1; fabs(even_term.hi) > 0x1p-106; j++) {
        even_term = wide_mul(even_term, wide_mul(z, fast->even_factors[j]));
        odd_term = wide_mul(odd_term, wide_mul(z, fast->odd_factors[j]));
        *even = wide_add(*even, even_term);
        *odd = wide_add(*odd, odd_term);
    }
    return true;
}

bool fast_cosh_sinhc(wide *even, wide *odd, const ref_fast *fast, wide z)
{
    return series_sum(even, odd, fast, z);
}

/* The angle of (x, y) on the turn nearest another. A double's angle within the nearest quadrant is
 * corrected by the sine of what it misses. */
REF_INLINE fast_turn turn_of(const ref_fast *fast, wide y, wide x, double near)
{
    const wide norm = wide_sqrt(wide_fma(x, x, wide_mul(y, y)));
    fast_turn turn = {wide_div(y, norm), wide_div(x, norm), wide_of(0)};
    const double rough = atan2(y.hi, x.hi);
    const double quarters = rint(rough / M_PI_2);
    const double rest = rough - quarters * M_PI_2;
    wide sine = turn.sine;
    wide cosine = turn.cosine;
    for (int i = 0; i < (int)(quarters + 4) % 4; i++) {
        const wide turned = wide_neg(cosine);
        cosine = sine;
        sine = turned;
    }
    wide rest_cosine = wide_of(1);
    wide rest_sinc = wide_of(1);
    series_sum(&rest_cosine, &rest_sinc, fast, wide_times(wide_of(-rest), rest));
    const wide missed =
        wide_sub(wide_mul(sine, rest_cosine), wide_mul(cosine, wide_times(rest_sinc, rest)));
    const double turns = rint((near - rough) / (2 * M_PI));
    turn.angle =
        wide_add(wide_times(fast->pi, quarters / 2 + 2 * turns), wide_sum(rest, missed.hi));
    return turn;
}

/* Which solution and turn to take. A side of 0 is the one whose outer angle is nearer. */
typedef struct {
    double inner, outer;
    int side;
} nearness;

static nearness anchor_before(const ref_segment *segment, double s)
{
    const ref_anchor *anchor = segment->anchors;
    while (anchor + 1 < segment->anchors + segment->anchor_count &&
           mpfr_cmp_d(anchor[1].fraction, s) <= 0) {
        anchor++;
    }
    return (nearness){mpfr_get_d(anchor->angles.inner, RN), mpfr_get_d(anchor->angles.outer, RN),
                      mpfr_sgn(anchor->angles.side)};
}

/* As ref/orient.c. */
REF_INLINE bool angles_solve(fast_turn *inner, fast_turn *outer, const ref_fast *fast,
                             const wide_vec *axis, nearness near)
{
    const wide_vec q = {{wide_dot(axis, &fast->frame[0]), wide_dot(axis, &fast->frame[1]),
                         wide_dot(axis, &fast->frame[2])}};
    const wide x = wide_sub(fast->height, wide_mul(fast->slant, q.c[2]));
    const wide y_squared =
        wide_sub(wide_fma(q.c[0], q.c[0], wide_mul(q.c[1], q.c[1])), wide_mul(x, x));
    if (!(y_squared.hi > FAST_LEAST_CLEARANCE * (FAST_LEAST_CLEARANCE + x.hi * x.hi))) {
        return false;
    }
    if (near.side == 0) {
        near.side = q.c[1].hi * cos(near.outer) < q.c[0].hi * sin(near.outer) ? -1 : 1;
    }
    const wide_vec r = {{x, wide_times(wide_sqrt(y_squared), near.side), q.c[2]}};
    *outer = turn_of(fast, wide_sub(wide_mul(r.c[0], q.c[1]), wide_mul(r.c[1], q.c[0])),
                     wide_fma(r.c[0], q.c[0], wide_mul(r.c[1], q.c[1])), near.outer);
    *inner = turn_of(fast, wide_dot(&r, &fast->inner_sine), wide_dot(&r, &fast->inner_cosine),
                     near.inner);
    return true;
}

REF_INLINE void point_carry(wide_vec *point, sb_carries side, const fast_rotary *rotary,
                            const fast_turn *by)
{
    if (rotary->carries != side) {
        return;
    }
    const wide *k = rotary->direction.c;
    wide_vec arm;
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        arm.c[i] = wide_sub(point->c[i], rotary->pivot.c[i]);
    }
    const wide along =
        wide_mul(wide_dot(&arm, &rotary->direction), wide_sub(wide_of(1), by->cosine));
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        const int a = (i + 1) % 3;
        const int b = (i + 2) % 3;
        const wide cross = wide_sub(wide_mul(k[a], arm.c[b]), wide_mul(k[b], arm.c[a]));
        point->c[i] =
            wide_fma(arm.c[i], by->cosine,
                     wide_fma(cross, by->sine, wide_fma(k[i], along, rotary->pivot.c[i])));
    }
}

/* The joints, from the values' tip and the two turns. */
REF_INLINE void joints_place(fast_values *values, const ref_fast *fast, const fast_turn *inner,
                             const fast_turn *outer)
{
    wide_vec part;
    wide_vec tool = fast->tool;
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        part.c[i] = wide_add(values->at[REF_TIP + i], fast->offset.c[i]);
    }
    point_carry(&part, SB_CARRIES_PART, &fast->outer, outer);
    point_carry(&part, SB_CARRIES_PART, &fast->inner, inner);
    point_carry(&tool, SB_CARRIES_TOOL, &fast->inner, inner);
    point_carry(&tool, SB_CARRIES_TOOL, &fast->outer, outer);
    for (int j = SB_X; j <= SB_Z; j++) {
        values->at[j] = wide_times(wide_sub(part.c[j], tool.c[j]), fast->slides[j]);
    }
    values->at[SB_INNER] = inner->angle;
    values->at[SB_OUTER] = outer->angle;
}

REF_INLINE fast_turn turn_at(const ref_fast *fast, wide angle)
{
    const double halves = rint(angle.hi / M_PI);
    const double sign = fmod(halves, 2) == 0 ? 1 : -1;
    const wide rest = wide_sub(angle, wide_times(fast->pi, halves));
    wide cosine = wide_of(1);
    wide sinc = wide_of(1);
    series_sum(&cosine, &sinc, fast, wide_neg(wide_mul(rest, rest)));
    return (fast_turn){wide_times(wide_mul(sinc, rest), sign), wide_times(cosine, sign), angle};
}

/* Turn a direction with a joint, as if that carried the tool. */
REF_INLINE void axis_carry(wide_vec *axis, const fast_rotary *rotary, const fast_turn *by)
{
    point_carry(axis, SB_CARRIES_TOOL,
                &(fast_rotary){.direction = rotary->direction, .carries = SB_CARRIES_TOOL}, by);
}

REF_INLINE wide quintic_at(const wide_vec terms[REF_QUINTIC], int component, wide x)
{
    wide sum = terms[REF_QUINTIC - 1].c[component];
    for (int k = REF_QUINTIC - 2; k >= 0; k--) {
        sum = wide_fma(sum, x, terms[k].c[component]);
    }
    return sum;
}

/* One rotary joint of a segment in joints, and what it does to the tool axis. */
static fast_turn joint_follow(wide_vec *axis, const ref_fast *fast, const fast_rotary *rotary,
                              wide angle)
{
    const fast_turn turn = turn_at(fast, angle);
    fast_turn seen = turn;
    seen.sine = rotary->carries == SB_CARRIES_TOOL ? turn.sine : wide_neg(turn.sine);
    axis_carry(axis, rotary, &seen);
    return turn;
}

REF_INLINE wide end_weight(bool rests, wide slope, wide x)
{
    return wide_mul(x, rests ? wide_mul(x, x) : wide_fma(slope, wide_sub(wide_of(1), x), x));
}

REF_CLONED static bool chain_evaluate(fast_values *values, const ref_fast *fast,
                                      const fast_segment *segment, wide u)
{
    wide_vec axis = segment->axis[0];
    fast_turn inner = segment->inner;
    fast_turn outer = segment->outer;
    wide s = wide_of(0);
    if (segment->angle.hi != 0) {
        const wide x = wide_div(u, segment->length);
        const wide behind = end_weight(segment->source->rests_at_start, segment->first_slope, x);
        const wide ahead =
            end_weight(segment->source->rests_at_end, segment->last_slope, wide_sub(wide_of(1), x));
        s = wide_div(behind, wide_add(behind, ahead));
    }
    if (segment->source->in_joints) {
        const wide v = wide_mul(s, segment->angle);
        axis = (wide_vec){{wide_of(0), wide_of(0), wide_of(1)}};
        inner = joint_follow(&axis, fast, &fast->inner, quintic_at(segment->axis, 0, v));
        outer = joint_follow(&axis, fast, &fast->outer, quintic_at(segment->axis, 1, v));
    } else if (segment->angle.hi != 0) {
        const nearness near = anchor_before(segment->source, s.hi);
        if (near.side == 0 || !fast_bezier(&axis, fast, segment, s) ||
            !angles_solve(&inner, &outer, fast, &axis, near)) {
            return false;
        }
    }

    for (int i = 0; i < REF_DIMENSIONS; i++) {
        values->at[REF_TIP + i] = quintic_at(segment->tip, i, u);
        values->at[REF_AXIS + i] = axis.c[i];
    }
    joints_place(values, fast, &inner, &outer);
    values->at[REF_U] = wide_add(u, segment->u);
    values->at[REF_INNER_SINE] = inner.sine;
    values->at[REF_INNER_COSINE] = inner.cosine;
    values->at[REF_OUTER_SINE] = outer.sine;
    values->at[REF_OUTER_COSINE] = outer.cosine;
    values->v = wide_fma(s, segment->angle, segment->v);
    return true;
}

bool fast_chain(fast_values *values, const ref_fast *fast, const fast_segment *segment, wide u)
{
    return chain_evaluate(values, fast, segment, u);
}

REF_CLONED static bool pose_solve(sb_joints *joints, const ref_fast *fast, const sb_pose *pose,
                                  nearness near)
{
    const double tip[] = {pose->tip.x, pose->tip.y, pose->tip.z};
    wide_vec axis = {{wide_of(pose->axis.x), wide_of(pose->axis.y), wide_of(pose->axis.z)}};
    const wide norm = wide_sqrt(wide_dot(&axis, &axis));
    fast_values values;
    fast_turn inner;
    fast_turn outer;
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        axis.c[i] = wide_div(axis.c[i], norm);
        values.at[REF_TIP + i] = wide_of(tip[i]);
    }
    if (!angles_solve(&inner, &outer, fast, &axis, near)) {
        return false;
    }
    joints_place(&values, fast, &inner, &outer);
    for (int j = 0; j < SB_JOINTS; j++) {
        joints->at[j] = values.at[j].hi + values.at[j].lo;
    }
    return true;
}

bool ref_fast_inverse(sb_joints *joints, const ref_fast *fast, const sb_pose *pose,
                      const sb_joints *near)
{
    return pose_solve(joints, fast, pose, (nearness){near->at[SB_INNER], near->at[SB_OUTER], 0});
}

REF_INLINE sb_vec3 channels_miss(const wide_vec *reached, const ref_fast_tick *exact, int first)
{
    double miss[REF_DIMENSIONS];
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        miss[i] = wide_sub(reached->c[i], wide_sum(exact->hi[first + i], exact->lo[first + i])).hi;
    }
    return (sb_vec3){miss[0], miss[1], miss[2]};
}

/* As ref_machine_forward. Seen from the part, a joint that carries it turns the tool backward. */
REF_CLONED static sb_pose joints_miss(const ref_fast *fast, const sb_joints *joints,
                                      const ref_fast_tick *exact)
{
    const fast_rotary *rotaries[] = {&fast->inner, &fast->outer};
    fast_turn turns[2];
    wide_vec tip = fast->tool;
    wide_vec axis = {{wide_of(0), wide_of(0), wide_of(1)}};
    for (int i = 0; i < 2; i++) {
        const double way = rotaries[i]->carries == SB_CARRIES_TOOL ? 1 : -1;
        turns[i] = turn_at(fast, wide_of(way * joints->at[SB_INNER + i]));
        point_carry(&tip, SB_CARRIES_TOOL, rotaries[i], &turns[i]);
        axis_carry(&axis, rotaries[i], &turns[i]);
    }
    for (int j = SB_X; j <= SB_Z; j++) {
        tip.c[j] = wide_add(tip.c[j], wide_of(fast->slides[j] * joints->at[j]));
    }
    point_carry(&tip, SB_CARRIES_PART, &fast->inner, &turns[0]);
    point_carry(&tip, SB_CARRIES_PART, &fast->outer, &turns[1]);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        tip.c[i] = wide_sub(tip.c[i], fast->offset.c[i]);
    }
    return (sb_pose){channels_miss(&tip, exact, REF_TIP), channels_miss(&axis, exact, REF_AXIS)};
}

sb_pose ref_fast_miss(const ref_fast *fast, const sb_joints *joints, const ref_fast_tick *exact)
{
    return joints_miss(fast, joints, exact);
}
