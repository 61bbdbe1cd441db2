/* Ports that are not in this process. A library and the float port run in `sinebar serve`. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/controllers/kinds.h"
#include "oracle/controllers/remote/session.h"

enum {
    MOST_LOST_TICKS = 4096 /* in a port's output buffer: over a megabyte */
};

static void remote_close(void *self)
{
    session_close(&((remote *)self)->session);
    free(self);
}

static sb_outcome remote_open(void **self, const port_order *order)
{
    remote *port = memory_alloc(1, sizeof *port);
    const sb_outcome outcome = session_open(&port->session, order);
    port->log = order->log;
    if (outcome.status == SB_OK) {
        *self = port;
    } else {
        remote_close(port);
    }
    return outcome;
}

/* The segments stay those of the first run. */
static void ticks_retrace(remote *port)
{
    port_order order = port->session.order;
    sb_segment *segments = port->session.segments;
    port->session.segments = NULL;
    order.most_ticks = port->session.given;
    order.log = &port->second_log;
    order.quiet = true;
    session_close(&port->session);
    port->retraced = true;
    port->session.ended = session_open(&port->session, &order).status != SB_OK;
    free(port->session.segments);
    port->session.segments = segments;
    sb_command skipped;
    while (port->session.given < order.most_ticks && session_tick(&skipped, &port->session)) {
    }
}

static bool retraced_tick(sb_command *command, remote *port)
{
    const int64_t lost = port->session.given - port->session.order.most_ticks;
    if (lost < MOST_LOST_TICKS && session_tick(command, &port->session)) {
        return true;
    }
    if (lost > 0 && port->second_log.fault != FAULT_NONE) {
        port->log->ticks_before = port->session.given;
    }
    return false;
}

static bool remote_tick(sb_command *command, void *self)
{
    remote *port = self;
    if (!port->retraced) {
        const bool given = session_tick(command, &port->session);
        const bool may_have_lost =
            (port->log->fault == FAULT_DIED || port->log->fault == FAULT_HUNG) &&
            !controller_is(&port->session.order.port, IS_RECORDED);
        port->log->ticks_before = port->session.given;
        if (given || !may_have_lost) {
            return given;
        }
        ticks_retrace(port);
    }
    return retraced_tick(command, port);
}

static sb_segment remote_segment(void *self, size_t segment)
{
    return ((remote *)self)->session.segments[segment];
}

static bool remote_solve(sb_command *commands, size_t count, void *self)
{
    remote *port = self;
    bool sound = port->log->fault == FAULT_NONE;
    if (sound) {
        request_inverse(channel_requests(port->session.link), commands, count);
    }
    for (size_t i = 0; i < count && sound; i++) {
        sound = session_joints(&commands[i], &port->session);
    }
    return sound;
}

/* A port that is still giving ticks is simply stopped. */
static void remote_end(void *self)
{
    const remote *port = self;
    const port_session *session = &port->session;
    if (port->log->fault == FAULT_NONE && (session->ended || session->given == session->asked)) {
        request_word(channel_requests(session->link), "close");
        channel_end(session->link);
    }
}

static bool spec_is_library(const char *spec)
{
    return strchr(spec, '/') != NULL || strstr(spec, ".so") != NULL;
}

static const spline_ops SPLINE = {.open = remote_open,
                                  .close = remote_close,
                                  .tick = remote_tick,
                                  .segment = remote_segment,
                                  .solve = remote_solve,
                                  .end = remote_end};

const controller_type PORT_PIPE = {
    PORT_TYPE("pipe:", IS_REMOTE | NAMES_COMMAND, &SPLINE, &REMOTE_TIMING)};
const controller_type PORT_REPLIES = {
    PORT_TYPE("file:", IS_REMOTE | NAMES_FILE | IS_RECORDED, &SPLINE, &REMOTE_TIMING)};
const controller_type PORT_LIBRARY = {
    PORT_TYPE("library", IS_REMOTE | NAMES_FILE, &SPLINE, &REMOTE_TIMING),
    .accepts = spec_is_library};
const controller_type PORT_FLOAT = {PORT_TYPE("float", IS_REMOTE, &SPLINE, &REMOTE_TIMING)};
