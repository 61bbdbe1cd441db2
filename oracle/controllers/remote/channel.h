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

/* The next line, to be read from after its tag. It may take this many timeouts to come. If it has
 * another tag, wire_done is false for it. If none comes, that is logged and the line is empty. */
wire_line *channel_reply(channel *link, const char *tag, double timeouts);

/* Log that the last line was not what was due, unless there has been a fault, and give false. */
bool channel_reject(channel *link, fault_kind kind, const char *due);

/* Send no more, and see that the port says no more and exits. */
void channel_end(channel *link);

#endif
