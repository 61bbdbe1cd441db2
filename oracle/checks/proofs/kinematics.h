/* The inverse kinematics on Taylor models, from which the joints' rates over a cell are bounded
 * (docs/math.md, "Machines"). */
#ifndef ORACLE_CHECKS_PROOFS_KINEMATICS_H
#define ORACLE_CHECKS_PROOFS_KINEMATICS_H

#include "oracle/checks/proofs/cells.h"

/* An angle, as a point of the unit circle. Whole turns change no rate. */
typedef struct {
    model cosine, sine;
} turn_model;

typedef struct {
    model_vec linear; /* up to their signs */
    turn_model inner, outer;
} joint_models;

void joint_models_init(joint_models *joints);
void joint_models_clear(joint_models *joints);

/* The rotary joints for an axis, on one side. False unless the whole cell is shown to be clear of
 * the singular axis and within reach; the obstacle is then set if a point is shown not to be. */
bool kinematics_orient(joint_models *joints, obstacle *blocked_by, const sb_machine *machine,
                       const model_vec *axis, int side, const window *view);

/* The rotary joints of a segment in joints, from its point (inner, outer, 0). */
void kinematics_turn(joint_models *joints, const model_vec *angles);

/* The tool axis that the rotary joints give. */
void kinematics_aim(model_vec *axis, const sb_machine *machine, const joint_models *joints);

/* The linear joints, from the rotary ones and the tip. */
void kinematics_place(joint_models *joints, const ref_machine *machine, const model_vec *tip);

#endif
