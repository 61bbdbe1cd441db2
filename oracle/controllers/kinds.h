/* Every kind of controller that sinebar has. */
#ifndef ORACLE_CONTROLLERS_KINDS_H
#define ORACLE_CONTROLLERS_KINDS_H

#include "oracle/controllers/port.h"

/* libsinebar with its fastest kernel, and with the literal sampler. */
extern const controller_type PORT_BUILTIN, PORT_LITERAL;

/* A program on a pipe; a file of its replies; a shared library; the single-precision port. */
extern const controller_type PORT_PIPE, PORT_REPLIES, PORT_LIBRARY, PORT_FLOAT;

/* A trace in a file. */
extern const controller_type CONTROLLER_RECORDING;

/* The first kind that accepts a spec takes it. It ends with NULL. */
extern const controller_type *const CONTROLLERS[];

#endif
