#include "oracle/controllers/remote/session.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"

/* A fit may take one more timeout for this many segments. */
static const double SEGMENTS_PER_TIMEOUT = 1000;

static bool hello_exchange(session *talk)
{
    port_log *log = talk->order.log;
    request_number(channel_requests(talk->link), "sinebar", SB_PORT_VERSION);
    wire_line *line = channel_reply(talk->link, "port", 1);
    if (line->failed) {
        const bool unusable =
            wire_match(line, "error") || controller_is(&talk->order.port, IS_RECORDED);
        return channel_reject(talk->link, unusable ? FAULT_UNUSABLE : FAULT_RUBBISH,
                              "'port 1' with its stages");
    }
    int64_t version;
    log->offers = 0;
    wire_whole(line, &version, SB_PORT_VERSION, SB_PORT_VERSION);
    wire_offers(line, &log->offers);
    if (!wire_done(line)) {
        return channel_reject(talk->link, FAULT_UNUSABLE, "'port 1' with its stages");
    }
    const char *fault = wire_offers_fault(log->offers);
    log->offers &= controller_is(&talk->order.port, IS_RECORDED) ? UNTIMED_OFFERS : OFFER_ALL;
    return fault == NULL || port_fail(log, FAULT_UNUSABLE, "cannot be used: %s", fault);
}

static void token_reject(const session *talk)
{
    wire_line stages;
    wire_start(&stages, "--stages");
    wire_offers(&stages, &talk->order.log->offers);
    port_fail(talk->order.log, FAULT_UNUSABLE,
              "answers other inputs. Give sinebar vectors the path and the options of this check, "
              "and --stages '%s'",
              stages.text + strlen("--stages "));
}

/* Test vectors may ask for less than the port offers. The token says what they asked for. */
static bool token_take(wire_line *line, session *talk, char token[WIRE_TOKEN])
{
    static const unsigned UNASKED[] = {0, OFFER_SEGMENTS, OFFER_INVERSE,
                                       OFFER_SEGMENTS | OFFER_INVERSE};
    unsigned *offers = &talk->order.log->offers;
    const bool may_lack =
        controller_is(&talk->order.port, IS_RECORDED) && (*offers & SB_STAGE_SAMPLER) != 0;
    for (size_t i = 0; i < (may_lack ? COUNT_OF(UNASKED) : 1); i++) {
        token_offer(token, *offers & ~UNASKED[i]);
        if (wire_keyword(line, token)) {
            *offers &= ~UNASKED[i];
            return true;
        }
    }
    return false;
}

static bool open_exchange(sb_outcome *outcome, session *talk)
{
    const size_t segments = talk->order.motion->segment_count;
    char token[WIRE_TOKEN];
    request_open(channel_requests(talk->link), token, &talk->order, talk->order.log->offers);
    wire_line *line =
        channel_reply(talk->link, "refused", 1 + (double)segments / SEGMENTS_PER_TIMEOUT);
    const bool refused = !line->failed;
    const bool answered = refused || wire_match(line, "opened");
    const bool named = answered && token_take(line, talk, token);
    if (answered && !named && controller_is(&talk->order.port, IS_RECORDED)) {
        token_reject(talk);
        return false;
    }
    int64_t status = SB_OK;
    if (refused) {
        wire_whole(line, &status, SB_NO_MEMORY, SB_TOO_MANY_TICKS);
        wire_size(line, &outcome->segment);
    }
    *outcome = (sb_outcome){(sb_status)status, outcome->segment < segments ? outcome->segment : 0};
    return (named && wire_done(line)) ||
           channel_reject(talk->link, FAULT_RUBBISH, "'opened' with the word that followed 'open'");
}

static bool segments_exchange(session *talk)
{
    const size_t count = talk->order.motion->segment_count;
    talk->segments = memory_alloc(count, sizeof *talk->segments);
    request_number(channel_requests(talk->link), "segments", (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        wire_line *line = channel_reply(talk->link, "segment", 1);
        wire_segment(line, &talk->segments[i]);
        if (!wire_done(line)) {
            return channel_reject(talk->link, FAULT_RUBBISH, "'segment' with 4 numbers");
        }
    }
    return true;
}

sb_outcome session_open(session *talk, const port_order *order)
{
    sb_outcome outcome = {SB_OK, 0};
    *talk = (session){.order = *order};
    talk->link = channel_open(&talk->order);
    if (talk->link == NULL || !hello_exchange(talk) || !open_exchange(&outcome, talk) ||
        (outcome.status == SB_OK && (order->log->offers & OFFER_SEGMENTS) != 0 &&
         !segments_exchange(talk))) {
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    standin_open(&talk->reference, order->motion);
    return outcome;
}

void session_close(session *talk)
{
    channel_close(talk->link);
    standin_close(&talk->reference);
    free(talk->segments);
}

/* The reply for one tick, from these stages. A sampler's `end` is no fault. */
static bool command_take(sb_command *command, session *talk, unsigned stages)
{
    const bool samples = (stages & SB_STAGE_SAMPLER) != 0;
    const char *tag = samples ? "tick" : "joints";
    wire_line *line = channel_reply(talk->link, tag, 1);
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
    return !ended && channel_reject(talk->link, FAULT_RUBBISH, due);
}

bool session_joints(sb_command *command, session *talk)
{
    return command_take(command, talk, talk->order.log->offers & ~(unsigned)SB_STAGE_SAMPLER);
}

/* How many ticks to ask for next, in batches that end at multiples of the given size. */
static int64_t batch_size(const session *talk, int64_t most)
{
    const int64_t left = talk->order.most_ticks - talk->asked;
    const int64_t room = most - talk->asked % most;
    return left > 0 ? (left < room ? left : room) : 1;
}

/* The pipe holds the port back, so one request serves for the whole job. */
static bool sampler_tick(sb_command *command, session *talk)
{
    if (talk->given == talk->asked) {
        const int64_t count = batch_size(talk, INT64_MAX);
        request_number(channel_requests(talk->link), "ticks", count);
        talk->asked += count;
    }
    return command_take(command, talk, talk->order.log->offers);
}

static bool kinematics_tick(sb_command *command, session *talk)
{
    const int64_t left = ref_motion_ticks(talk->order.motion) - talk->given;
    sb_command *next = &talk->poses[talk->given % REQUEST_POSES];
    if (left == 0) {
        return false;
    }
    if (talk->given == talk->asked) {
        const int64_t size = batch_size(talk, REQUEST_POSES);
        const size_t count = (size_t)(size < left ? size : left);
        for (size_t i = 0; i < count; i++) {
            standin_sample(&next[i], &talk->reference);
        }
        request_inverse(channel_requests(talk->link), next, count);
        talk->asked += (int64_t)count;
    }
    *command = *next;
    return session_joints(command, talk);
}

static void stretch_note(port_log *log, sb_vec3 axis, int64_t tick)
{
    const double stretch = fabs(vector_length(axis) - 1);
    if (!isnan(log->axis_stretch) && !(stretch <= log->axis_stretch)) {
        log->axis_stretch = stretch;
        log->stretched_tick = tick;
    }
}

bool session_tick(sb_command *command, session *talk)
{
    const unsigned stages = talk->order.log->offers;
    talk->ended =
        talk->ended || !((stages & SB_STAGE_SAMPLER) != 0 ? sampler_tick(command, talk)
                                                          : kinematics_tick(command, talk));
    if (talk->ended) {
        return false;
    }
    if ((stages & SB_STAGE_KINEMATICS) == 0) {
        stretch_note(talk->order.log, command->sample.pose.axis, talk->given);
        standin_solve(&command->sample, &talk->reference);
    }
    if ((stages & SB_STAGE_COUNTS) == 0) {
        standin_count(command, &talk->order.job->machine);
    }
    talk->given++;
    return true;
}
