#include "oracle/controllers/rivals/tick.h"

#include "impl/servo/chain.h"
#include "impl/servo/clock.h"

/* A place further on, which stops at the end of the last segment. It never goes back. */
static track_place place_move(const track *fitted, track_place at, double step, size_t last)
{
    at.u += fmax(step, 0);
    while (at.segment < last && at.u > fitted->segments[at.segment].length) {
        at.u -= fitted->segments[at.segment++].length;
    }
    at.u = fmin(at.u, fitted->segments[at.segment].length);
    return at;
}

static sb_vec3 place_derivative(const track *fitted, track_place at, int order)
{
    return tip_derivative(&fitted->segments[at.segment], at.u, order);
}

/* One step of du/ds = 1/|P'|, over a distance ds. */
static track_place place_step(const track *fitted, rival_kind kind, track_place at, double ds,
                              size_t last)
{
    const sb_vec3 slope = place_derivative(fitted, at, 1);
    double step = ds / vec_norm(slope);
    if (kind == RIVAL_TAYLOR2) {
        /* - ds^2 P'.P''/(2 |P'|^4) */
        step -= step * step * vec_dot(slope, place_derivative(fitted, at, 2)) /
                (2 * vec_dot(slope, slope));
    } else if (kind == RIVAL_RK2) {
        /* Heun's rule: the mean of the rates at both ends of Euler's step. */
        const track_place ahead = place_move(fitted, at, step, last);
        step = (step + ds / vec_norm(place_derivative(fitted, ahead, 1))) / 2;
    }
    return place_move(fitted, at, step, last);
}

/* Bring the cursor's place to its tick. Each run starts and ends on its cutter locations. */
static void cursor_place(track_cursor *cursor, const track *fitted, rival_kind kind)
{
    const sb_motion *clock = fitted->clock;
    const motion_piece *piece = &clock->pieces[clock->spans[cursor->span].piece];
    const motion_segment *straight = &clock->segments[piece->segment];
    const motion_run *run = &clock->runs[straight->run];
    const track_segment *segment = &fitted->segments[piece->segment];
    const size_t last = run->first_segment + run->segment_count - 1;
    const double along = piece_distance(clock, piece, cursor->tick);
    const double share = along / straight->size.length;
    const bool steps = kind == RIVAL_TAYLOR1 || kind == RIVAL_TAYLOR2 || kind == RIVAL_RK2;
    if (cursor->tick == run->last_tick) {
        cursor->at = (track_place){last, fitted->segments[last].length};
    } else if (steps && !segment->pivots) {
        if (cursor->tick <= run->first_tick + 1) {
            cursor->at = (track_place){run->first_segment, 0};
            cursor->distance = 0;
        }
        cursor->at =
            place_step(fitted, kind, cursor->at, straight->u + along - cursor->distance, last);
        cursor->distance = straight->u + along;
    } else if (kind == RIVAL_FEED_CORRECTION && !segment->pivots) {
        const size_t index = piece->segment;
        cursor->at =
            place_move(fitted, (track_place){index, 0}, correction_at(segment, share), index);
    } else {
        cursor->at = (track_place){piece->segment, share * segment->length};
    }
}

/* Forward kinematics on a model that is ready, which sb_machine_forward makes at every call. */
static sb_pose pose_of(const machine_model *model, const sb_setup *setup, const sb_joints *joints)
{
    const sb_machine *geometry = &model->machine;
    const double *at = joints->at;
    const jet_angles angles = {jet_constant(at[SB_INNER]), jet_constant(at[SB_OUTER]), 0};
    const jet3 slid =
        kinematics_slides(geometry, jet3_constant((sb_vec3){at[SB_X], at[SB_Y], at[SB_Z]}));
    const jet3 tool = jet3_add(kinematics_tool(geometry, setup, angles), slid);
    const jet3 part = kinematics_carry(
        kinematics_carry(tool, SB_CARRIES_PART, &geometry->inner, jet_constant(-at[SB_INNER])),
        SB_CARRIES_PART, &geometry->outer, jet_constant(-at[SB_OUTER]));
    const sb_vec3 tilt = vec_mix(model->tilt_sin, model->east, model->tilt_cos, model->pole);
    const jet3 axis =
        jet3_rotate(jet3_rotate(jet3_constant((sb_vec3){0, 0, 1}), tilt, jet_sin_cos(angles.inner)),
                    model->pole, jet_sin_cos(angles.outer));
    return (sb_pose){vec_sub(jet3_term(part, 0), setup->offset), jet3_term(axis, 0)};
}

static sb_joints joints_of(const machine_model *model, const sb_setup *setup, const sb_pose *pose,
                           const sb_joints *near)
{
    const jet_joints joints =
        kinematics_inverse(model, setup, jet3_constant(pose->tip), jet3_constant(pose->axis),
                           (rotary_pair){near->at[SB_INNER], near->at[SB_OUTER], 0});
    return chain_joints(&joints, 0);
}

bool track_tick(sb_command *command, track_cursor *cursor, const track *fitted, rival_kind kind,
                const sb_setup *setup)
{
    const sb_motion *clock = fitted->clock;
    if (cursor->span >= clock->span_count) {
        return false;
    }
    cursor_place(cursor, fitted, kind);
    const track_segment *segment = &fitted->segments[cursor->at.segment];
    const double share = cursor->at.u / segment->length;
    sb_sample *sample = &command->sample;
    sample->u = segment->u + cursor->at.u;
    sample->v = segment->v + share * segment->angle;
    if (kind == RIVAL_JOINT_LINEAR) {
        for (int j = 0; j < SB_JOINTS; j++) {
            sample->joints.at[j] =
                segment->from.at[j] + share * (segment->to.at[j] - segment->from.at[j]);
        }
        sample->pose = pose_of(&clock->model, setup, &sample->joints);
    } else {
        sample->pose = (sb_pose){tip_derivative(segment, cursor->at.u, 0), axis_at(segment, share)};
        sample->joints = joints_of(&clock->model, setup, &sample->pose, &cursor->near);
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        command->counts.at[j] = llround(sample->joints.at[j] / clock->model.machine.unit.at[j]);
    }
    cursor->near = sample->joints;
    cursor->span += cursor->tick++ == clock->spans[cursor->span].last_tick;
    return true;
}
