/* The ports that --port can name. */
#ifndef ORACLE_CONTROLLERS_PORTS_PORTS_H
#define ORACLE_CONTROLLERS_PORTS_PORTS_H

#include "oracle/controllers/ports/driver.h"

/* libsinebar with its fastest kernel, and with the literal sampler. */
extern const port_driver PORT_BUILTIN;
extern const port_driver PORT_LITERAL;

/* Those that run in this process. It ends with NULL. */
extern const port_driver *const PORTS[];

/* A program on a pipe, a file of its replies, or an sb_port that `sinebar serve` runs. */
extern const port_driver PORT_REMOTE;

/* A built-in that is written against the public header, or NULL. */
const sb_port *port_served(const char *name);

/* The driver for a --port, or NULL. */
const port_driver *port_find(const port_driver *const *ports, const char *spec);

/* What follows "pipe:" or "file:"; or the spec itself if it names a library. Otherwise NULL. */
const char *spec_command(const char *spec);
const char *spec_replies(const char *spec);
const char *spec_library(const char *spec);

/* The library or the file of replies, or NULL. */
const char *spec_file(const char *spec);

#endif
