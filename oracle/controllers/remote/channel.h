/* Lines to and from a port: a process, or a file of its replies. A call that fails has logged the
 * fault. */
#ifndef ORACLE_CONTROLLERS_REMOTE_CHANNEL_H
#define ORACLE_CONTROLLERS_REMOTE_CHANNEL_H

#include "oracle/controllers/port.h"

typedef struct channel channel;

/* NULL after a fault. */
channel *channel_open(const port_order *order);
void channel_close(channel *link);

/* What is written here is sent before the next reply is read. */
wire_stream *channel_requests(channel *link);

/* The next line, or NULL. It may take this many timeouts. */
wire_line *channel_reply(channel *link, double patience);

/* Log that the last line was not what was due, and give false. */
bool channel_reject(channel *link, fault_kind kind, const char *due);

/* Send no more, and see that the port says no more and exits. */
void channel_end(channel *link);

#endif
