#include "oracle/controllers/remote/session.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"

/* A fit may take one more timeout for this many segments. */
static const double SEGMENTS_PER_TIMEOUT = 1000;

static bool hello_exchange(port_session *session)
{
    port_log *log = session->order.log;
    request_number(channel_requests(session->link), "sinebar", SB_PORT_VERSION);
    wire_line *line = channel_reply(session->link, "port", 1);
    if (line->failed) {
        const bool unusable =
            wire_match(line, "error") || controller_is(&session->order.port, IS_RECORDED);
        return channel_reject(session->link, unusable ? FAULT_UNUSABLE : FAULT_RUBBISH,
                              "'port 1' with its stages");
    }
    int64_t version;
    log->offers = 0;
    wire_whole(line, &version, SB_PORT_VERSION, SB_PORT_VERSION);
    wire_offers(line, &log->offers);
    if (!wire_done(line)) {
        return channel_reject(session->link, FAULT_UNUSABLE, "'port 1' with its stages");
    }
    const char *fault = wire_offers_fault(log->offers);
    log->offers &= controller_is(&session->order.port, IS_RECORDED) ? UNTIMED_OFFERS : OFFER_ALL;
    return fault == NULL || port_fail(log, FAULT_UNUSABLE, "cannot be used: %s", fault);
}

static void token_reject(const port_session *session)
{
    wire_line stages;
    wire_start(&stages, "--stages");
    wire_offers(&stages, &session->order.log->offers);
    port_fail(session->order.log, FAULT_UNUSABLE,
              "answers other inputs. Give sinebar vectors the path and the options of this check, "
              "and --stages '%s'",
              stages.text + strlen("--stages "));
}

/* Test vectors may ask for less than the port offers. The token says what they asked for. */
static bool token_take(wire_line *line, port_session *session, char token[WIRE_TOKEN])
{
    static const unsigned UNASKED[] = {0, OFFER_SEGMENTS, OFFER_INVERSE,
                                       OFFER_SEGMENTS | OFFER_INVERSE};
    unsigned *offers = &session->order.log->offers;
    const bool may_lack =
        controller_is(&session->order.port, IS_RECORDED) && (*offers & SB_STAGE_SAMPLER) != 0;
    for (size_t i = 0; i < (may_lack ? COUNT_OF(UNASKED) : 1); i++) {
        token_offer(token, *offers & ~UNASKED[i]);
        if (wire_keyword(line, token)) {
            *offers &= ~UNASKED[i];
            return true;
        }
    }
    return false;
}

static bool open_exchange(sb_outcome *outcome, port_session *session)
{
    const size_t segments = session->order.motion->segment_count;
    char token[WIRE_TOKEN];
    request_open(channel_requests(session->link), token, &session->order,
                 session->order.log->offers);
    wire_line *line =
        channel_reply(session->link, "refused", 1 + (double)segments / SEGMENTS_PER_TIMEOUT);
    const bool refused = !line->failed;
    const bool answered = refused || wire_match(line, "opened");
    const bool named = answered && token_take(line, session, token);
    if (answered && !named && controller_is(&session->order.port, IS_RECORDED)) {
        token_reject(session);
        return false;
    }
    int64_t status = SB_OK;
    if (refused) {
        wire_whole(line, &status, SB_NO_MEMORY, SB_TOO_MANY_TICKS);
        wire_size(line, &outcome->segment);
    }
    *outcome = (sb_outcome){(sb_status)status, outcome->segment < segments ? outcome->segment : 0};
    return (named && wire_done(line)) ||
           channel_reject(session->link, FAULT_RUBBISH,
                          "'opened' with the word that followed 'open'");
}

static bool segments_exchange(port_session *session)
{
    const size_t count = session->order.motion->segment_count;
    session->segments = memory_alloc(count, sizeof *session->segments);
    request_number(channel_requests(session->link), "segments", (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        wire_line *line = channel_reply(session->link, "segment", 1);
        wire_segment(line, &session->segments[i]);
        if (!wire_done(line)) {
            return channel_reject(session->link, FAULT_RUBBISH, "'segment' with 4 numbers");
        }
    }
    return true;
}

sb_outcome session_open(port_session *session, const port_order *order)
{
    sb_outcome outcome = {SB_OK, 0};
    *session = (port_session){.order = *order};
    session->link = channel_open(&session->order);
    if (session->link == NULL || !hello_exchange(session) || !open_exchange(&outcome, session) ||
        (outcome.status == SB_OK && (order->log->offers & OFFER_SEGMENTS) != 0 &&
         !segments_exchange(session))) {
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    standin_open(&session->reference, order->motion);
    return outcome;
}

void session_close(port_session *session)
{
    channel_close(session->link);
    standin_close(&session->reference);
    free(session->segments);
}

/* The reply for one tick, from these stages. A sampler's `end` is no fault. */
static bool command_take(sb_command *command, port_session *session, unsigned stages)
{
    const bool samples = (stages & SB_STAGE_SAMPLER) != 0;
    const char *tag = samples ? "tick" : "joints";
    wire_line *line = channel_reply(session->link, tag, 1);
    if (!line->failed) {
        wire_command(line, command, stages);
    }
    if (wire_done(line)) {
        return true;
    }
    char due[64];
    snprintf(due, sizeof due, "'%s' with %d numbers", tag,
             (samples ? 8 : 0) + ((stages & SB_STAGE_KINEMATICS) != 0 ? SB_JOINTS : 0) +
                 ((stages & SB_STAGE_COUNTS) != 0 ? SB_JOINTS : 0));
    const bool ended = samples && wire_match(line, "end") && wire_done(line);
    return !ended && channel_reject(session->link, FAULT_RUBBISH, due);
}

bool session_joints(sb_command *command, port_session *session)
{
    return command_take(command, session, session->order.log->offers & ~(unsigned)SB_STAGE_SAMPLER);
}

/* How many ticks to ask for next, in batches that end at multiples of the given size. */
static int64_t batch_size(const port_session *session, int64_t most)
{
    const int64_t left = session->order.most_ticks - session->asked;
    const int64_t room = most - session->asked % most;
    return left > 0 ? (left < room ? left : room) : 1;
}

/* A full pipe blocks the port, so all the ticks of the job can be asked for at once. */
static bool sampler_tick(sb_command *command, port_session *session)
{
    if (session->given == session->asked) {
        const int64_t count = batch_size(session, INT64_MAX);
        request_number(channel_requests(session->link), "ticks", count);
        session->asked += count;
    }
    return command_take(command, session, session->order.log->offers);
}

static bool kinematics_tick(sb_command *command, port_session *session)
{
    const int64_t left = ref_motion_ticks(session->order.motion) - session->given;
    sb_command *next = &session->poses[session->given % REQUEST_POSES];
    if (left == 0) {
        return false;
    }
    if (session->given == session->asked) {
        const int64_t size = batch_size(session, REQUEST_POSES);
        const size_t count = (size_t)(size < left ? size : left);
        for (size_t i = 0; i < count; i++) {
            standin_sample(&next[i], &session->reference);
        }
        request_inverse(channel_requests(session->link), next, count);
        session->asked += (int64_t)count;
    }
    *command = *next;
    return session_joints(command, session);
}

static void stretch_note(port_log *log, sb_vec3 axis, int64_t tick)
{
    const double stretch = fabs(vector_length(axis) - 1);
    if (!isnan(log->axis_stretch) && !(stretch <= log->axis_stretch)) {
        log->axis_stretch = stretch;
        log->stretched_tick = tick;
    }
}

bool session_tick(sb_command *command, port_session *session)
{
    const unsigned stages = session->order.log->offers;
    session->ended =
        session->ended || !((stages & SB_STAGE_SAMPLER) != 0 ? sampler_tick(command, session)
                                                             : kinematics_tick(command, session));
    if (session->ended) {
        return false;
    }
    if ((stages & SB_STAGE_KINEMATICS) == 0) {
        stretch_note(session->order.log, command->sample.pose.axis, session->given);
        standin_solve(&command->sample, &session->reference);
    }
    if ((stages & SB_STAGE_COUNTS) == 0) {
        standin_count(command, &session->order.job->machine);
    }
    session->given++;
    return true;
}
