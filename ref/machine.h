/* Kinematics in both directions (docs/math.md, "Machines"). */
#ifndef REF_MACHINE_H
#define REF_MACHINE_H

#include "ref/state.h"

/* Within this sine of the singular axis, the outer joint holds still. */
#define REF_SINGULAR_WIDTH 1e-13

/* An axis that comes this near passes through it. */
#define REF_CROSSING_WIDTH 4e-13

typedef struct {
    ref_vec direction; /* as the machine's description gives it, made a unit vector */
    ref_vec sense;     /* the tool turns about this as seen from the part */
    ref_vec pivot;
} ref_rotary;

typedef struct {
    ref_rotary inner, outer;
    ref_vec offset, tool, spindle;
    ref_vec slides; /* how the tool moves, as seen from the part, for each linear joint: 1 or -1 */
    ref_vec toward; /* unit, normal to the outer sense, on the side of the inner */
    ref_vec across; /* outer sense x toward */
} ref_geometry;

typedef struct {
    sb_machine given;
    ref_geometry *geometry;
} ref_machine;

/* The rotary joints that a solution is to be near. */
typedef struct {
    mpfr_t inner, outer;
    mpfr_t outer_sine, outer_cosine;
    mpfr_t side; /* which solution: 1, -1, or 0 for the one with the nearer outer angle */
} ref_angles;

/* False if there is no memory. */
bool ref_machine_init(ref_machine *machine, const sb_machine *given, const sb_setup *setup,
                      mpfr_prec_t bits);
void ref_machine_clear(ref_machine *machine);

void ref_angles_set(ref_angles *angles, mpfr_srcptr inner, mpfr_srcptr outer);

/* The sine of the angle between a tool axis and the singular axis. */
void ref_machine_clearance(mpfr_ptr r, const ref_machine *machine, const ref_vec *axis);

/* The rotary joints alone, from the state's axis. Gives their side, or 0 if the outer is held. */
int ref_machine_orient(ref_state *state, const ref_machine *machine, const ref_angles *near);

/* The same on a given side: the sign of the tilted spindle's component along `across`. */
void ref_machine_orient_on(ref_state *state, const ref_machine *machine, const ref_angles *near,
                           int side);

/* The state's axis, from its rotary joints. */
void ref_machine_aim(ref_state *state, const ref_machine *machine);

/* The linear joints, from the state's tip and rotary joints. */
void ref_machine_place(ref_state *state, const ref_machine *machine);

/* All joints, from the state's tip and axis. */
void ref_machine_inverse(ref_state *state, const ref_machine *machine, const ref_angles *near);

/* The same on the solution and the turn nearest some joints. */
void ref_machine_inverse_near(ref_state *state, const ref_machine *machine, const sb_joints *near);

/* The state's tip and axis, from its joints. */
void ref_machine_forward(ref_state *state, const ref_machine *machine);

#endif
