/* The rival interpolators, as ports (docs/rivals.md). */
#ifndef ORACLE_CONTROLLERS_RIVALS_RIVALS_H
#define ORACLE_CONTROLLERS_RIVALS_RIVALS_H

#include "oracle/controllers/port.h"

typedef enum {
    RIVAL_LINEAR,
    RIVAL_JOINT_LINEAR,
    RIVAL_TAYLOR1,
    RIVAL_TAYLOR2,
    RIVAL_RK2,
    RIVAL_FEED_CORRECTION,
    RIVAL_QUINTIC_C3,
    RIVAL_NATURAL,
    RIVAL_KINDS
} rival_kind;

extern const controller_type RIVALS[RIVAL_KINDS];

/* For a table of ports, and for a message. */
#define RIVAL_PORTS                                                                                \
    &RIVALS[RIVAL_LINEAR], &RIVALS[RIVAL_JOINT_LINEAR], &RIVALS[RIVAL_TAYLOR1],                    \
        &RIVALS[RIVAL_TAYLOR2], &RIVALS[RIVAL_RK2], &RIVALS[RIVAL_FEED_CORRECTION],                \
        &RIVALS[RIVAL_QUINTIC_C3], &RIVALS[RIVAL_NATURAL]
#define RIVAL_NAMES                                                                                \
    "linear, joint-linear, taylor1, taylor2, rk2, feed-correction, quintic-c3, natural"

#endif
