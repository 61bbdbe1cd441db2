/* The requests by which a remote port times itself, if it offers `time` or `bench`. */
#include <math.h>

#include "oracle/controllers/remote/session.h"

/* A port is silent while it runs. It gets a timeout for so many laps, and a paced one its periods.
 */
static const double LAPS_PER_TIMEOUT = 2048;

static double order_timeouts(const laps_order *order, double timeout)
{
    const double laps = (double)(order->count * order->repeats);
    return order->mode == LAPS_PACED  ? 1 + 2 * laps * (double)order->period_ns / 1e9 / timeout
           : order->mode == LAPS_COLD ? laps
                                      : fmax(1, laps / LAPS_PER_TIMEOUT);
}

static void order_send(port_session *session, laps_order order)
{
    wire_stream *out = channel_requests(session->link);
    wire_start(&out->line, "laps");
    wire_laps_order(&out->line, &order);
    wire_put(out);
    if ((session->order.log->offers & SB_STAGE_SAMPLER) == 0 && order.mode != LAPS_IDLE) {
        standin_seek(&session->reference, order.first);
        for (int64_t i = 0; i < order.count; i++) {
            sb_command command;
            standin_sample(&command, &session->reference);
            request_pose(out, &command);
        }
    }
}

/* For a reply that follows a seek. */
static bool reply_accept(const remote *port, wire_line *line, const char *due)
{
    return wire_done(line) ||
           (wire_match(line, "end")
                ? port_fail(port->log, FAULT_RUBBISH, "runs out of ticks after a seek")
                : channel_reject(port->session.link, FAULT_RUBBISH, due));
}

static bool remote_time(int64_t *ns, void *self, int64_t first, size_t count)
{
    const remote *port = self;
    channel *link = port->session.link;
    if (port->log->fault != FAULT_NONE) {
        return false;
    }
    if (first >= 0) {
        request_number(channel_requests(link), "seek", first);
    }
    request_number(channel_requests(link), first >= 0 ? "time" : "idle", (int64_t)count);
    bool sound = true;
    for (size_t i = 0; i < count && sound; i++) {
        wire_line *line = channel_reply(link, "ns", 1);
        wire_whole(line, &ns[i], 0, INT64_MAX);
        sound = reply_accept(port, line, "'ns' with a whole number");
    }
    return sound;
}

static bool remote_laps(lap *laps, unsigned *grants, void *self, const laps_order *order)
{
    remote *port = self;
    channel *link = port->session.link;
    if (port->log->fault != FAULT_NONE) {
        return false;
    }
    order_send(&port->session, *order);
    wire_line *line =
        channel_reply(link, "granted", order_timeouts(order, port->session.order.timeout));
    int64_t bits;
    wire_whole(line, &bits, 0, GRANT_ALL);
    *grants = (unsigned)bits;
    bool sound = reply_accept(port, line, "'granted' with a number from 0 to 7");
    for (int64_t i = 0; i < order->count * order->repeats && sound; i++) {
        line = channel_reply(link, "lap", 1);
        wire_lap(line, &laps[i]);
        sound = wire_done(line) ||
                channel_reject(link, FAULT_RUBBISH, "'lap' with two times and a flag");
    }
    return sound;
}

static bool remote_platform(platform_facts *facts, void *self)
{
    const remote *port = self;
    channel *link = port->session.link;
    if (port->log->fault != FAULT_NONE) {
        return false;
    }
    request_word(channel_requests(link), "platform");
    wire_line *line = channel_reply(link, "platform", 1);
    wire_platform(line, facts);
    return wire_done(line) ||
           channel_reject(link, FAULT_RUBBISH, "'platform' with 2 numbers and 3 words");
}

const timing_ops REMOTE_TIMING = {
    .time = remote_time, .laps = remote_laps, .platform = remote_platform};
