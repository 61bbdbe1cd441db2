#include "oracle/ports/ports.h"

const port_driver *const PORTS[] = {
    &PORT_BUILTIN,
    &PORT_LITERAL,
    NULL,
};
