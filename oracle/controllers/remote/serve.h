/* The other end of the pipe: sinebar run again, to serve a library or the float port. */
#ifndef ORACLE_CONTROLLERS_REMOTE_SERVE_H
#define ORACLE_CONTROLLERS_REMOTE_SERVE_H

#include <sinebar/port.h>
#include <stdio.h>

#include "oracle/controllers/controller.h"

/* The stream for the replies, or NULL. What the port prints then goes to standard error, and cannot
 * be taken for one. */
FILE *serve_replies(void);

bool serve_takes(const controller *port);

/* Of a port that can be served; or NULL, after an `error` line in the replies. */
const sb_port *serve_load(const controller *port, FILE *replies);

#endif
