#include "oracle/checks/proofs/kinematics.h"

/* Twice the share of r_x^2 below which the reference takes r_y^2 as zero. */
static const double EDGE_WIDTH = 2e-13;

void joint_models_init(joint_models *joints)
{
    model_vec_init(&joints->linear);
    model_init(&joints->inner.cosine);
    model_init(&joints->inner.sine);
    model_init(&joints->outer.cosine);
    model_init(&joints->outer.sine);
}

void joint_models_clear(joint_models *joints)
{
    model_vec_clear(&joints->linear);
    model_clear(&joints->inner.cosine);
    model_clear(&joints->inner.sine);
    model_clear(&joints->outer.cosine);
    model_clear(&joints->outer.sine);
}

/* The tool turns about this, as seen from the part. */
static void sense_get(ball_vec *r, const sb_rotary *rotary)
{
    ball_vec_from_doubles(r, rotary->direction);
    ball_vec_normalise(r);
    if (rotary->carries == SB_CARRIES_PART) {
        _arb_vec_neg(r->c, r->c, REF_DIMENSIONS);
    }
}

/* x is normal to the outer sense z, on the side of the inner sense. */
typedef struct {
    ball_vec x, y, z, inner;
} frame;

static void frame_open(frame *axes, const sb_machine *machine)
{
    ball_vec_init(&axes->x);
    ball_vec_init(&axes->y);
    ball_vec_init(&axes->z);
    ball_vec_init(&axes->inner);
    sense_get(&axes->z, &machine->outer);
    sense_get(&axes->inner, &machine->inner);
    ball_vec_cross(&axes->y, &axes->z, &axes->inner);
    ball_vec_normalise(&axes->y);
    ball_vec_cross(&axes->x, &axes->y, &axes->z);
}

static void frame_close(frame *axes)
{
    ball_vec_clear(&axes->x);
    ball_vec_clear(&axes->y);
    ball_vec_clear(&axes->z);
    ball_vec_clear(&axes->inner);
}

static void frame_enter(ball_vec *r, const frame *axes, const ball_vec *a)
{
    ball_vec_dot(&r->c[0], a, &axes->x);
    ball_vec_dot(&r->c[1], a, &axes->y);
    ball_vec_dot(&r->c[2], a, &axes->z);
}

/* r_x = ((0,0,1).w2 - q_z cos a)/sin a */
static void tilt_find(model *x, const frame *axes, const model *z)
{
    BALL_VEC(inner);
    frame_enter(&inner, axes, &axes->inner);
    model_times(x, z, &inner.c[2]);
    model_from(x, 0, x);
    model_plus(x, x, &axes->inner.c[2]);
    model_over(x, x, &inner.c[0]);
}

/* The angle from the spindle to r, about the inner sense. */
static void inner_find(turn_model *turn, const frame *axes, const model_vec *r)
{
    BALL_VEC(spindle);
    BALL_VEC(ahead);
    BALL_VEC(start);
    BALL_VEC(framed);
    BALL(square);
    arb_one(&spindle.c[2]);
    ball_vec_cross(&ahead, &axes->inner, &spindle);
    ball_vec_cross(&start, &ahead, &axes->inner);
    ball_vec_dot(square, &ahead, &ahead);
    frame_enter(&framed, axes, &start);
    model_vec_component(&turn->cosine, r, &framed);
    model_over(&turn->cosine, &turn->cosine, square);
    frame_enter(&framed, axes, &ahead);
    model_vec_component(&turn->sine, r, &framed);
    model_over(&turn->sine, &turn->sine, square);
}

/* The angle from r to q, about z. Both have the given square of their distance from it. */
static void outer_find(turn_model *turn, const model_vec *r, const model_vec *q,
                       const model *square)
{
    MODEL(term);
    model_mul(&turn->cosine, &r->c[0], &q->c[0]);
    model_mul(&term, &r->c[1], &q->c[1]);
    model_add(&turn->cosine, &turn->cosine, &term);
    model_mul(&turn->sine, &r->c[0], &q->c[1]);
    model_mul(&term, &r->c[1], &q->c[0]);
    model_sub(&turn->sine, &turn->sine, &term);
    model_inverse(&term, square);
    model_mul(&turn->cosine, &turn->cosine, &term);
    model_mul(&turn->sine, &turn->sine, &term);
}

static bool stays_above(const model *f, double least, const window *view, obstacle *blocked_by,
                        obstacle otherwise)
{
    MODEL(part);
    model_rate(&part, f, 0);
    const enclosure opposite = range_of_model(&part, view).least;
    *blocked_by = -opposite.lower <= least ? otherwise : *blocked_by;
    return -opposite.upper > least;
}

bool kinematics_orient(joint_models *joints, obstacle *blocked_by, const sb_machine *machine,
                       const model_vec *axis, int side, const window *view)
{
    SCOPED(frame_close) frame axes;
    MODEL_VEC(q);
    MODEL_VEC(r);
    MODEL(square);
    MODEL(term);
    BALL(width);
    frame_open(&axes, machine);
    model_vec_component(&q.c[0], axis, &axes.x);
    model_vec_component(&q.c[1], axis, &axes.y);
    model_vec_norm_squared(&square, &q);
    model_vec_component(&r.c[2], axis, &axes.z);
    tilt_find(&r.c[0], &axes, &r.c[2]);
    model_mul(&term, &r.c[0], &r.c[0]);
    model_sub(&r.c[1], &square, &term);

    arb_set_d(width, EDGE_WIDTH);
    model_times(&term, &term, width);
    model_sub(&term, &r.c[1], &term);
    if (!stays_above(&square, REF_CROSSING_WIDTH * REF_CROSSING_WIDTH, view, blocked_by,
                     OBSTACLE_POLE) ||
        !stays_above(&term, 0, view, blocked_by, OBSTACLE_EDGE)) {
        return false;
    }
    model_sqrt(&r.c[1], &r.c[1]);
    model_scale(&r.c[1], &r.c[1], side, 1);
    inner_find(&joints->inner, &axes, &r);
    outer_find(&joints->outer, &r, &q, &square);
    return true;
}

/* With v from the pivot, the point moves by (w x v) sin + (w x (w x v)) (1 - cos). */
static void point_turn(model_vec *point, const sb_rotary *rotary, const turn_model *by)
{
    BALL_VEC(about);
    BALL_VEC(pivot);
    MODEL_VEC(arm);
    MODEL_VEC(ahead);
    MODEL(versine);
    ball_vec_from_doubles(&about, rotary->direction);
    ball_vec_normalise(&about);
    ball_vec_from_doubles(&pivot, rotary->pivot);
    model_vec_constant(&arm, &pivot);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_sub(&arm.c[i], &point->c[i], &arm.c[i]);
    }
    model_vec_cross(&ahead, &about, &arm);
    model_vec_cross(&arm, &about, &ahead);
    model_from(&versine, 1, &by->cosine);
    model_vec_add_product(point, &ahead, &by->sine);
    model_vec_add_product(point, &arm, &versine);
}

void kinematics_turn(joint_models *joints, const model_vec *angles)
{
    model_sin_cos(&joints->inner.sine, &joints->inner.cosine, &angles->c[0]);
    model_sin_cos(&joints->outer.sine, &joints->outer.cosine, &angles->c[1]);
}

/* A direction turns about the joint's sense, wherever its pivot is. */
static void direction_turn(model_vec *direction, const sb_rotary *rotary, const turn_model *by)
{
    const sb_vec3 about = rotary->direction;
    const double way = rotary->carries == SB_CARRIES_TOOL ? 1 : -1;
    point_turn(direction, &(sb_rotary){.direction = {way * about.x, way * about.y, way * about.z}},
               by);
}

void kinematics_aim(model_vec *axis, const sb_machine *machine, const joint_models *joints)
{
    BALL_VEC(spindle);
    arb_one(&spindle.c[2]);
    model_vec_constant(axis, &spindle);
    direction_turn(axis, &machine->inner, &joints->inner);
    direction_turn(axis, &machine->outer, &joints->outer);
}

void kinematics_place(joint_models *joints, const ref_machine *machine, const model_vec *tip)
{
    const sb_machine *given = &machine->given;
    model_vec *part = &joints->linear;
    MODEL_VEC(tool);
    BALL_VEC(vector);
    ball_vec_from(&vector, &machine->geometry->tool);
    model_vec_constant(&tool, &vector);
    ball_vec_from(&vector, &machine->geometry->offset);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_plus(&part->c[i], &tip->c[i], &vector.c[i]);
    }
    if (given->outer.carries == SB_CARRIES_PART) {
        point_turn(part, &given->outer, &joints->outer);
    }
    point_turn(given->inner.carries == SB_CARRIES_PART ? part : &tool, &given->inner,
               &joints->inner);
    if (given->outer.carries == SB_CARRIES_TOOL) {
        point_turn(&tool, &given->outer, &joints->outer);
    }
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        model_sub(&part->c[i], &part->c[i], &tool.c[i]);
    }
}
