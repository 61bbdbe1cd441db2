/* The requests to a port that offers `bench`. */
#include <math.h>

#include "oracle/controllers/remote/session.h"

/* A port is silent while it runs. It gets a timeout for so many laps, and a paced one its periods.
 */
static const double LAPS_PER_TIMEOUT = 2048;

static double order_patience(const laps_order *order, double timeout)
{
    const double laps = (double)(order->count * order->repeats);
    return order->mode == LAPS_PACED  ? 1 + 2 * laps * (double)order->period_ns / 1e9 / timeout
           : order->mode == LAPS_COLD ? laps
                                      : fmax(1, laps / LAPS_PER_TIMEOUT);
}

static void order_send(session *talk, laps_order order)
{
    wire_stream *out = channel_requests(talk->link);
    wire_start(&out->line, "laps");
    wire_laps_order(&out->line, &order);
    wire_put(out);
    if ((talk->order.log->offers & SB_STAGE_SAMPLER) == 0 && order.mode != LAPS_IDLE) {
        standin_seek(&talk->reference, order.first);
        for (int64_t i = 0; i < order.count; i++) {
            sb_command command;
            standin_sample(&command, &talk->reference);
            request_pose(out, &command);
        }
    }
}

static bool grants_take(unsigned *grants, session *talk, double patience)
{
    wire_line *line = channel_reply(talk->link, patience);
    if (line == NULL) {
        return false;
    }
    if (wire_match(line, "end")) {
        return port_fail(talk->order.log, FAULT_RUBBISH, "runs out of ticks after a seek");
    }
    int64_t bits;
    const bool tagged = wire_match(line, "granted");
    wire_whole(line, &bits, 0, GRANT_ALL);
    *grants = (unsigned)bits;
    return (tagged && wire_done(line)) ||
           channel_reject(talk->link, FAULT_RUBBISH, "'granted' with a number from 0 to 7");
}

bool session_laps(lap *laps, unsigned *grants, session *talk, const laps_order *order)
{
    order_send(talk, *order);
    if (!grants_take(grants, talk, order_patience(order, talk->order.timeout))) {
        return false;
    }
    for (int64_t i = 0; i < order->count * order->repeats; i++) {
        wire_line *line = channel_reply(talk->link, 1);
        if (line == NULL) {
            return false;
        }
        const bool tagged = wire_match(line, "lap");
        wire_lap(line, &laps[i]);
        if (!tagged || !wire_done(line)) {
            return channel_reject(talk->link, FAULT_RUBBISH, "'lap' with two times and a flag");
        }
    }
    return true;
}

bool session_platform(platform_facts *facts, session *talk)
{
    wire_stream *out = channel_requests(talk->link);
    wire_start(&out->line, "platform");
    wire_put(out);
    wire_line *line = channel_reply(talk->link, 1);
    if (line == NULL) {
        return false;
    }
    const bool tagged = wire_match(line, "platform");
    wire_platform(line, facts);
    return (tagged && wire_done(line)) ||
           channel_reject(talk->link, FAULT_RUBBISH, "'platform' with 2 numbers and 3 words");
}
