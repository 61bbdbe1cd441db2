/* The chain of a machine's joints. orient.c solves for its two angles. */
#include "ref/machine.h"

#include <stdlib.h>

typedef struct {
    ref_jet sine, cosine;
} turn;

#define TURN(name, angle)                                                                          \
    turn name;                                                                                     \
    mp_limb_t name##_limbs[2 * REF_JET_LIMBS((angle)->form)];                                      \
    turn_place(&(name), name##_limbs, angle)

static void turn_place(turn *by, mp_limb_t *limbs, const ref_jet *angle)
{
    ref_jet_place(&by->cosine, 1, ref_jet_place(&by->sine, 1, limbs, angle->form), angle->form);
    ref_jet_sin_cos(&by->sine, &by->cosine, angle);
}

static void rotary_set(ref_rotary *rotary, const sb_rotary *given)
{
    ref_vec_from_doubles(&rotary->pivot, given->pivot);
    ref_vec_from_doubles(&rotary->direction, given->direction);
    ref_vec_unit(&rotary->direction, &rotary->direction);
    ref_vec_scale(&rotary->sense, &rotary->direction, given->carries == SB_CARRIES_PART ? -1 : 1,
                  1);
}

bool ref_machine_init(ref_machine *machine, const sb_machine *given, const sb_setup *setup,
                      mpfr_prec_t bits)
{
    ref_geometry *g = ref_alloc(1, sizeof *g, bits);
    *machine = (ref_machine){*given, g};
    if (g == NULL) {
        return false;
    }
    rotary_set(&g->inner, &given->inner);
    rotary_set(&g->outer, &given->outer);
    ref_vec_from_doubles(&g->offset, setup->offset);
    ref_vec_from_doubles(&g->tool, (sb_vec3){0, 0, -setup->tool_length});
    ref_vec_from_doubles(&g->spindle, (sb_vec3){0, 0, 1});
    for (int j = SB_X; j <= SB_Z; j++) {
        const sb_linear *slide = &given->linear[j];
        mpfr_set_si(g->slides.c[j], slide->carries == SB_CARRIES_TOOL ? 1 : -1, RN);
        mpfr_mul_si(g->slides.c[j], g->slides.c[j], slide->reversed ? -1 : 1, RN);
    }
    ref_vec_reject(&g->toward, &g->inner.sense, &g->outer.sense);
    ref_vec_unit(&g->toward, &g->toward);
    ref_vec_cross(&g->across, &g->outer.sense, &g->toward);
    return true;
}

void ref_machine_clear(ref_machine *machine)
{
    free(machine->geometry);
}

static void point_turn(ref_vjet *point, const ref_vec *about, const ref_rotary *rotary,
                       const turn *by)
{
    ref_vec_sub(&point->c[0], &point->c[0], &rotary->pivot);
    ref_vjet_rotate(point, about, &by->sine, &by->cosine);
    ref_vec_add(&point->c[0], &point->c[0], &rotary->pivot);
}

/* The tool's tip in machine coordinates, with the linear joints at zero. */
static void tool_tip(ref_vjet *tip, const ref_machine *machine, const turn *inner,
                     const turn *outer)
{
    const ref_geometry *g = machine->geometry;
    ref_vjet_constant(tip, &g->tool);
    if (machine->given.inner.carries == SB_CARRIES_TOOL) {
        point_turn(tip, &g->inner.direction, &g->inner, inner);
    }
    if (machine->given.outer.carries == SB_CARRIES_TOOL) {
        point_turn(tip, &g->outer.direction, &g->outer, outer);
    }
}

static void axis_turn(ref_vjet *axis, const ref_geometry *g, const turn *inner, const turn *outer)
{
    ref_vjet_constant(axis, &g->spindle);
    ref_vjet_rotate(axis, &g->inner.sense, &inner->sine, &inner->cosine);
    ref_vjet_rotate(axis, &g->outer.sense, &outer->sine, &outer->cosine);
}

void ref_machine_aim(ref_state *state, const ref_machine *machine)
{
    TURN(inner, &state->joints[SB_INNER]);
    TURN(outer, &state->joints[SB_OUTER]);
    axis_turn(&state->axis, machine->geometry, &inner, &outer);
}

void ref_machine_place(ref_state *state, const ref_machine *machine)
{
    const ref_geometry *g = machine->geometry;
    TURN(inner, &state->joints[SB_INNER]);
    TURN(outer, &state->joints[SB_OUTER]);
    REF_VJET(part, state->tip.form);
    REF_VJET(tool, state->tip.form);

    ref_vjet_constant(&part, &g->offset);
    ref_vjet_add(&part, &part, &state->tip);
    if (machine->given.outer.carries == SB_CARRIES_PART) {
        point_turn(&part, &g->outer.direction, &g->outer, &outer);
    }
    if (machine->given.inner.carries == SB_CARRIES_PART) {
        point_turn(&part, &g->inner.direction, &g->inner, &inner);
    }
    tool_tip(&tool, machine, &inner, &outer);
    for (int k = 0; k <= part.form.order; k++) {
        for (int j = SB_X; j <= SB_Z; j++) {
            mpfr_sub(state->joints[j].c[k], part.c[k].c[j], tool.c[k].c[j], RN);
            mpfr_mul(state->joints[j].c[k], state->joints[j].c[k], g->slides.c[j], RN);
        }
    }
}

void ref_machine_inverse(ref_state *state, const ref_machine *machine, const ref_angles *near)
{
    ref_machine_orient(state, machine, near);
    ref_machine_place(state, machine);
}

void ref_machine_inverse_near(ref_state *state, const ref_machine *machine, const sb_joints *near)
{
    REF_LOCAL(ref_angles, angles, state->tip.form.bits);
    mpfr_set_d(angles.inner, near->at[SB_INNER], RN);
    mpfr_set_d(angles.outer, near->at[SB_OUTER], RN);
    ref_angles_set(&angles, angles.inner, angles.outer);
    ref_machine_inverse(state, machine, &angles);
}

void ref_machine_forward(ref_state *state, const ref_machine *machine)
{
    const ref_geometry *g = machine->geometry;
    ref_vjet *tip = &state->tip;
    TURN(inner, &state->joints[SB_INNER]);
    TURN(outer, &state->joints[SB_OUTER]);

    tool_tip(tip, machine, &inner, &outer);
    for (int k = 0; k <= tip->form.order; k++) {
        for (int j = SB_X; j <= SB_Z; j++) {
            ref_add_product(tip->c[k].c[j], g->slides.c[j], state->joints[j].c[k]);
        }
    }
    if (machine->given.inner.carries == SB_CARRIES_PART) {
        point_turn(tip, &g->inner.sense, &g->inner, &inner);
    }
    if (machine->given.outer.carries == SB_CARRIES_PART) {
        point_turn(tip, &g->outer.sense, &g->outer, &outer);
    }
    ref_vec_sub(&tip->c[0], &tip->c[0], &g->offset);
    axis_turn(&state->axis, g, &inner, &outer);
}
