/* One conversation with a port, from its greeting to its last tick. */
#ifndef ORACLE_CONTROLLERS_REMOTE_SESSION_H
#define ORACLE_CONTROLLERS_REMOTE_SESSION_H

#include "oracle/controllers/remote/channel.h"
#include "oracle/controllers/remote/requests.h"
#include "oracle/controllers/remote/standin.h"

typedef struct {
    port_order order;
    channel *link;
    sb_segment *segments;
    standin reference;
    int64_t asked, given; /* ticks; from order.most_ticks on they are asked for one at a time */
    bool ended;
    sb_command poses[REQUEST_POSES];
} port_session;

/* Close it even after a failure. */
sb_outcome session_open(port_session *session, const port_order *order);
void session_close(port_session *session);

/* Each is false after a fault, and the first also after the last tick. */
bool session_tick(sb_command *command, port_session *session);
bool session_joints(sb_command *command, port_session *session);

/* The state of a remote port. One that dies or hangs loses the ticks that it had not flushed. So it
 * is run again, and from there asked for one tick at a time. The first fault stands whether or not
 * it comes again. */
typedef struct {
    port_session session;
    port_log *log;
    bool retraced;
    port_log second_log;
} remote;

/* Its requests for timings (timing.c). */
extern const timing_ops REMOTE_TIMING;

#endif
