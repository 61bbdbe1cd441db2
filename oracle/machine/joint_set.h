/* Sets of joints, with the bit 1 << joint for each: those that a machine lacks, that a block
 * commands, or whose position is unknown. */
#ifndef ORACLE_MACHINE_JOINT_SET_H
#define ORACLE_MACHINE_JOINT_SET_H

#include <sinebar/types.h>

enum {
    JOINTS_LINEAR = 1 << SB_X | 1 << SB_Y | 1 << SB_Z,
    JOINTS_ROTARY = 1 << SB_INNER | 1 << SB_OUTER,
    JOINTS_ALL = JOINTS_LINEAR | JOINTS_ROTARY
};

static inline bool joint_is_in(unsigned set, int joint)
{
    return (set >> joint & 1) != 0;
}

typedef struct {
    char text[SB_JOINTS + 1];
} joint_letters;

/* Of the joints that a machine has, such as "XYZA". */
joint_letters machine_letters(const sb_machine *geometry, unsigned absent);

#endif
