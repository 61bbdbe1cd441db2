/* The ports that --port can name. */
#ifndef ORACLE_PORTS_PORTS_H
#define ORACLE_PORTS_PORTS_H

#include "oracle/ports/driver.h"

/* libsinebar with its fastest kernel, and with the literal sampler. */
extern const port_driver PORT_BUILTIN;
extern const port_driver PORT_LITERAL;

/* Ends with NULL. The first is the default. */
extern const port_driver *const PORTS[];

#endif
