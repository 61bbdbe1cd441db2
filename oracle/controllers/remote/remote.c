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
    session_close(&((remote *)self)->talk);
    free(self);
}

static sb_outcome remote_open(void **self, const port_order *order)
{
    remote *port = memory_alloc(1, sizeof *port);
    const sb_outcome outcome = session_open(&port->talk, order);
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
    port_order order = port->talk.order;
    sb_segment *segments = port->talk.segments;
    port->talk.segments = NULL;
    order.most_ticks = port->talk.given;
    order.log = &port->second_log;
    order.quiet = true;
    session_close(&port->talk);
    port->retraced = true;
    port->talk.ended = session_open(&port->talk, &order).status != SB_OK;
    free(port->talk.segments);
    port->talk.segments = segments;
    sb_command skipped;
    while (port->talk.given < order.most_ticks && session_tick(&skipped, &port->talk)) {
    }
}

static bool retraced_tick(sb_command *command, remote *port)
{
    const int64_t lost = port->talk.given - port->talk.order.most_ticks;
    if (lost < MOST_LOST_TICKS && session_tick(command, &port->talk)) {
        return true;
    }
    if (lost > 0 && port->second_log.fault != FAULT_NONE) {
        port->log->ticks_before = port->talk.given;
    }
    return false;
}

static bool remote_tick(sb_command *command, void *self)
{
    remote *port = self;
    if (!port->retraced) {
        const bool given = session_tick(command, &port->talk);
        const bool may_have_lost =
            (port->log->fault == FAULT_DIED || port->log->fault == FAULT_HUNG) &&
            !controller_is(&port->talk.order.port, IS_RECORDED);
        port->log->ticks_before = port->talk.given;
        if (given || !may_have_lost) {
            return given;
        }
        ticks_retrace(port);
    }
    return retraced_tick(command, port);
}

static sb_segment remote_segment(void *self, size_t segment)
{
    return ((remote *)self)->talk.segments[segment];
}

static bool remote_solve(sb_command *commands, size_t count, void *self)
{
    remote *port = self;
    bool sound = port->log->fault == FAULT_NONE;
    if (sound) {
        request_inverse(channel_requests(port->talk.link), commands, count);
    }
    for (size_t i = 0; i < count && sound; i++) {
        sound = session_joints(&commands[i], &port->talk);
    }
    return sound;
}

/* A port that is still giving ticks is simply stopped. */
static void remote_end(void *self)
{
    const remote *port = self;
    const session *talk = &port->talk;
    if (port->log->fault == FAULT_NONE && (talk->ended || talk->given == talk->asked)) {
        request_word(channel_requests(talk->link), "close");
        channel_end(talk->link);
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
