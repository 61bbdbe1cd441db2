/* The sampler, the kinematics and the counts in single precision (docs/float.md). */
#ifndef ORACLE_CONTROLLERS_SINGLE_PORT_H
#define ORACLE_CONTROLLERS_SINGLE_PORT_H

#include <sinebar/port.h>

extern const sb_port PORT_SINGLE;

#endif
