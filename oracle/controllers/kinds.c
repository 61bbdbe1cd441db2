#include "oracle/controllers/kinds.h"

#include "oracle/controllers/rivals/rivals.h"

const controller_type *const CONTROLLERS[] = {
    // clang-format off
    &PORT_BUILTIN,
    &PORT_LITERAL,
    RIVAL_PORTS,
    &PORT_FLOAT,
    &PORT_PIPE,
    &PORT_REPLIES,
    &CONTROLLER_RECORDING,
    &PORT_LIBRARY,
    NULL,
    // clang-format on
};
