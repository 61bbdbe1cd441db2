/* A tick's record, from MPFR or from the expansions. */
#include "oracle/base/lanes.h"
#include "oracle/base/vector.h"
#include "oracle/checks/reference/measures.h"

static void record_by_mpfr(tick_record *record, const trial *on, ref_state *now, ref_state *before)
{
    record->segment = ref_motion_tick(now, on->motion, record->tick > 0 ? record->tick : 0).segment;
    record->miss = trial_miss(on, &record->port->sample.joints, now);
    REF_REAL(error, on->motion->bits);
    for (int j = 0; j < SB_JOINTS; j++) {
        mpfr_d_sub(error, record->port->sample.joints.at[j], now->joints[j].c[0], RN);
        record->forward.at[j] = mpfr_get_d(error, RN);
        record->joints.at[j] = mpfr_get_d(now->joints[j].c[0], RN);
    }
    record->axis = ref_vec_to_doubles(now->axis.c);
    sb_state rounded;
    ref_state_sub(before, now, before);
    ref_state_to_doubles(&rounded, before);
    record->step = rounded.order[0];
}

void records_by_mpfr(tick_record *records, size_t count, const trial *on)
{
    const ref_form form = {on->motion->bits, 0};
    REF_STATE(even, form);
    REF_STATE(odd, form);
    ref_motion_tick(&odd, on->motion, records->tick > 0 ? records->tick - 1 : 0);
    for (size_t i = 0; i < count; i++) {
        record_by_mpfr(&records[i], on, i % 2 == 0 ? &even : &odd, i % 2 == 0 ? &odd : &even);
    }
}

/* A rotary joint as the forward kinematics meet it: at the exact angle, and then further by the
 * port's error. */
typedef struct {
    sb_vec3 sense, pivot;
    double sine, cosine;
    double error_sine, error_versine;
} turning;

/* An exact point or direction, and how far the port's is from it. Every term of the shift has an
 * error as a factor, so a double holds it to its last digits. */
typedef struct {
    sb_vec3 exact, shift;
} shifted;

REF_INLINE sb_vec3 turn_change(sb_vec3 a, sb_vec3 about, double sine, double versine)
{
    const sb_vec3 across = vector_cross(about, a);
    return vector_step(vector_times(sine, across), versine, vector_cross(about, across));
}

REF_INLINE shifted shifted_turn(shifted a, const turning *by, sb_vec3 pivot)
{
    const sb_vec3 arm = vector_between(pivot, a.exact);
    const sb_vec3 shift = vector_step(
        a.shift, 1,
        turn_change(vector_step(arm, 1, a.shift), by->sense, by->error_sine, by->error_versine));
    return (shifted){
        vector_step(a.exact, 1, turn_change(arm, by->sense, by->sine, 1 - by->cosine)),
        vector_step(shift, 1, turn_change(shift, by->sense, by->sine, 1 - by->cosine))};
}

static turning turning_of(const ref_rotary *rotary)
{
    return (turning){.sense = ref_vec_to_doubles(&rotary->sense),
                     .pivot = ref_vec_to_doubles(&rotary->pivot)};
}

typedef struct {
    turning inner, outer;
    sb_vec3 tool, slides;
    int heads; /* how many of the two, from the inner, carry the tool */
} linkage;

/* What the backward error needs of a few ticks, and gives. */
typedef struct {
    lane_vectors joints, errors; /* of the linear joints */
    struct {
        double sine[LANES], cosine[LANES], error_sine[LANES], error_versine[LANES];
    } turns[2];
    lane_vectors tip, axis;
} miss_lanes;

REF_INLINE void lane_fill(miss_lanes *all, size_t k, const tick_record *record,
                          const ref_fast_tick *exact)
{
    const double *errors = record->forward.at;
    lane_put(&all->joints, k, (sb_vec3){exact->hi[SB_X], exact->hi[SB_Y], exact->hi[SB_Z]});
    lane_put(&all->errors, k, (sb_vec3){errors[SB_X], errors[SB_Y], errors[SB_Z]});
#pragma GCC unroll 2
    for (int i = 0; i < 2; i++) {
        const double error = errors[SB_INNER + i];
        const bool small = fabs(error) < 1e-8;
        const double half = small ? error / 2 : sin(error / 2);
        all->turns[i].sine[k] = exact->hi[REF_INNER_SINE + 2 * i];
        all->turns[i].cosine[k] = exact->hi[REF_INNER_COSINE + 2 * i];
        all->turns[i].error_sine[k] = small ? error : sin(error);
        all->turns[i].error_versine[k] = 2 * half * half;
    }
}

REF_INLINE sb_vec3 vector_signed(sb_vec3 signs, sb_vec3 a)
{
    return (sb_vec3){signs.x * a.x, signs.y * a.y, signs.z * a.z};
}

/* From the tool to the part, as ref_machine_forward. */
REF_INLINE void misses_find(miss_lanes *restrict all, const linkage *restrict links, int heads)
{
    const sb_vec3 origin = {0, 0, 0};
    for (size_t k = 0; k < LANES; k++) {
        shifted tip = {links->tool, origin};
        shifted axis = {{0, 0, 1}, origin};
#pragma GCC unroll 3
        for (int i = 0; i <= 2; i++) {
            if (i == heads) {
                tip =
                    (shifted){vector_step(tip.exact, 1,
                                          vector_signed(links->slides, lane_get(&all->joints, k))),
                              vector_step(tip.shift, 1,
                                          vector_signed(links->slides, lane_get(&all->errors, k)))};
            }
            if (i < 2) {
                const turning *about = i == 0 ? &links->inner : &links->outer;
                const turning by = {about->sense,
                                    about->pivot,
                                    all->turns[i].sine[k],
                                    all->turns[i].cosine[k],
                                    all->turns[i].error_sine[k],
                                    all->turns[i].error_versine[k]};
                tip = shifted_turn(tip, &by, by.pivot);
                axis = shifted_turn(axis, &by, origin);
            }
        }
        lane_put(&all->tip, k, tip.shift);
        lane_put(&all->axis, k, axis.shift);
    }
}

REF_INLINE void record_fill(tick_record *restrict record, const ref_fast_tick *restrict now)
{
    const ref_fast_tick *before = now - 1;
    double steps[REF_U + 1];
#pragma GCC unroll 12
    for (int c = 0; c <= REF_U; c++) {
        steps[c] = (now->hi[c] - before->hi[c]) + (now->lo[c] - before->lo[c]);
    }
    const sb_joints given = record->port->sample.joints;
#pragma GCC unroll 5
    for (int j = 0; j < SB_JOINTS; j++) {
        record->joints.at[j] = now->hi[j];
        record->forward.at[j] = (given.at[j] - now->hi[j]) - now->lo[j];
        record->step.joints.at[j] = steps[j];
    }
    record->segment = now->segment;
    record->axis = (sb_vec3){now->hi[REF_AXIS], now->hi[REF_AXIS + 1], now->hi[REF_AXIS + 2]};
    record->step.u = steps[REF_U];
    record->step.pose = (sb_pose){{steps[REF_TIP], steps[REF_TIP + 1], steps[REF_TIP + 2]},
                                  {steps[REF_AXIS], steps[REF_AXIS + 1], steps[REF_AXIS + 2]}};
}

REF_CLONED static void records_fill(tick_record *records, size_t count, const linkage *links,
                                    const ref_fast_tick *ticks)
{
    miss_lanes all = {0};
    for (size_t done = 0; done < count; done += LANES) {
        const size_t used = count - done < LANES ? count - done : LANES;
        for (size_t k = 0; k < used; k++) {
            record_fill(&records[done + k], &ticks[done + k + 1]);
            lane_fill(&all, k, &records[done + k], &ticks[done + k + 1]);
        }
        /* A constant keeps the loop free of branches. */
        if (links->heads == 0) {
            misses_find(&all, links, 0);
        } else if (links->heads == 1) {
            misses_find(&all, links, 1);
        } else {
            misses_find(&all, links, 2);
        }
        for (size_t k = 0; k < used; k++) {
            records[done + k].miss =
                (sb_pose){lane_get(&all.tip, k), vector_step(lane_get(&all.axis, k), 1,
                                                             ticks[done + k + 1].axis_residual)};
        }
    }
}

void records_by_expansion(tick_record *records, size_t count, const trial *on,
                          const ref_fast_tick *ticks)
{
    const ref_geometry *g = on->motion->machine.geometry;
    const sb_machine *given = &on->motion->machine.given;
    const linkage links = {turning_of(&g->inner), turning_of(&g->outer),
                           ref_vec_to_doubles(&g->tool), ref_vec_to_doubles(&g->slides),
                           (given->inner.carries == SB_CARRIES_TOOL) +
                               (given->outer.carries == SB_CARRIES_TOOL)};
    records_fill(records, count, &links, ticks);
    for (size_t i = 0; i < count; i++) {
        const double inner = fabs(records[i].forward.at[SB_INNER]);
        const double outer = fabs(records[i].forward.at[SB_OUTER]);
        if ((inner > FAR_TURN || outer > FAR_TURN) && inner < WILD_TURN && outer < WILD_TURN) {
            records[i].miss =
                ref_fast_miss(on->fast, &records[i].port->sample.joints, &ticks[i + 1]);
        }
    }
}
