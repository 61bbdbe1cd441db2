/* Reads the section of one joint in a machine file. A value that the section does not give is left
 * as it was, except a linear joint's direction, which gets its default. */
#ifndef ORACLE_MACHINE_JOINT_H
#define ORACLE_MACHINE_JOINT_H

#include "oracle/machine/file.h"
#include "oracle/machine/machine.h"

bool joint_read_linear(sb_linear *linear, sb_joint joint, const file_section *section,
                       problem *error);
bool joint_read_rotary(sb_rotary *rotary, const file_section *section, problem *error);

/* Travel, rates, what the controller may do with the joint, and the basic length unit. */
bool joint_read_limits(machine *loaded, sb_joint joint, const file_section *section,
                       problem *error);

#endif
