/* Ports that are not in this process. A library and the float port run in `sinebar serve`. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/controllers/kinds.h"
#include "oracle/controllers/remote/session.h"

enum {
    MOST_LOST_TICKS = 4096 /* in a port's output buffer: over a megabyte */
};

/* A port that dies or hangs loses the ticks that it had not flushed. So it is run again, and from
 * there asked for one tick at a time. The first fault stands whether or not it comes again. */
typedef struct {
    session talk;
    port_log *log;
    bool retraced;
    port_log second_log;
} remote;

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

static bool remote_time(int64_t *ns, void *self, int64_t first, size_t count)
{
    const remote *port = self;
    channel *link = port->talk.link;
    if (port->log->fault != FAULT_NONE) {
        return false;
    }
    if (first >= 0) {
        request_number(channel_requests(link), "seek", first);
    }
    request_number(channel_requests(link), first >= 0 ? "time" : "idle", (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        wire_line *line = channel_reply(link, 1);
        if (line == NULL) {
            return false;
        }
        if (wire_match(line, "end")) {
            return port_fail(port->log, FAULT_RUBBISH, "runs out of ticks after a seek");
        }
        const bool tagged = wire_match(line, "ns");
        wire_whole(line, &ns[i], 0, INT64_MAX);
        if (!tagged || !wire_done(line)) {
            return channel_reject(link, FAULT_RUBBISH, "'ns' with a whole number");
        }
    }
    return true;
}

static bool remote_laps(lap *laps, unsigned *grants, void *self, const laps_order *order)
{
    remote *port = self;
    return port->log->fault == FAULT_NONE && session_laps(laps, grants, &port->talk, order);
}

static bool remote_platform(platform_facts *facts, void *self)
{
    remote *port = self;
    return port->log->fault == FAULT_NONE && session_platform(facts, &port->talk);
}

/* A port that is still giving ticks is simply stopped. */
static void remote_end(void *self)
{
    const remote *port = self;
    const session *talk = &port->talk;
    if (port->log->fault == FAULT_NONE && (talk->ended || talk->given == talk->asked)) {
        request_close(channel_requests(talk->link));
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
static const timing_ops TIMING = {
    .time = remote_time, .laps = remote_laps, .platform = remote_platform};

const controller_type PORT_PIPE = {PORT_TYPE("pipe:", IS_REMOTE | NAMES_COMMAND, &SPLINE, &TIMING)};
const controller_type PORT_REPLIES = {
    PORT_TYPE("file:", IS_REMOTE | NAMES_FILE | IS_RECORDED, &SPLINE, &TIMING)};
const controller_type PORT_LIBRARY = {
    PORT_TYPE("library", IS_REMOTE | NAMES_FILE, &SPLINE, &TIMING), .accepts = spec_is_library};
const controller_type PORT_FLOAT = {PORT_TYPE("float", IS_REMOTE, &SPLINE, &TIMING)};
