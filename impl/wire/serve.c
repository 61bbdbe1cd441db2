/* Any port in C as a program on a pipe. */
#include <string.h>

#include "impl/wire/server.h"

bool server_count(int64_t *count, server *self, int64_t most)
{
    wire_whole(&self->in.line, count, 0, most);
    return wire_finish(&self->in);
}

/* What the port does not write is NaN. */
static sb_command command_unset(void)
{
    sb_command command;
    memset(&command, 0xff, sizeof command);
    return command;
}

bool server_pose(sb_command *command, wire_stream *in)
{
    *command = command_unset();
    if (!wire_expect(in, "pose")) {
        return false;
    }
    wire_pose(&in->line, &command->sample.pose);
    wire_joints(&in->line, &command->sample.joints);
    return wire_finish(in);
}

static void hello_answer(server *self)
{
    int64_t version;
    if (server_count(&version, self, INT32_MAX)) {
        version = SB_PORT_VERSION;
        wire_start(&self->out.line, "port");
        wire_whole(&self->out.line, &version, 0, 0);
        wire_offers(&self->out.line, &self->offers);
        wire_put(&self->out);
    }
}

static void job_answer(server *self)
{
    wire_job_clear(&self->job);
    wire_job_get(&self->job, &self->in);
}

static void coefficients_answer(server *self)
{
    sb_coefficients_clear(&self->fitted);
    wire_coefficients_get(&self->fitted, &self->in);
}

static void open_answer(server *self)
{
    const bool handed = (self->offers & (SB_STAGE_FIT | SB_STAGE_SAMPLER)) == SB_STAGE_SAMPLER;
    char token[WIRE_TOKEN];
    wire_word(&self->in.line, token, sizeof token);
    if (!wire_finish(&self->in) || self->job.run_count == 0 ||
        handed != (self->fitted.pace_count > 0)) {
        wire_fail(&self->in, "these requests were not written for the stages of this port");
        return;
    }
    sb_outcome outcome = self->port->open(&self->state, &self->job, handed ? &self->fitted : NULL);
    self->opened = outcome.status == SB_OK;
    wire_start(&self->out.line, self->opened ? "opened" : "refused");
    wire_word(&self->out.line, token, sizeof token);
    if (!self->opened) {
        wire_whole(&self->out.line, &(int64_t){outcome.status}, 0, 0);
        wire_size(&self->out.line, &outcome.segment);
        self->refused = true;
    }
    wire_put(&self->out);
}

static void segments_answer(server *self)
{
    int64_t segments = 0;
    for (size_t r = 0; r < self->job.run_count; r++) {
        segments += (int64_t)self->job.runs[r].count - 1;
    }
    int64_t count;
    const bool valid = server_count(&count, self, segments);
    for (int64_t i = 0; valid && i < count; i++) {
        sb_segment size = self->port->segment(self->state, (size_t)i);
        wire_start(&self->out.line, "segment");
        wire_segment(&self->out.line, &size);
        wire_put(&self->out);
    }
}

static void inverse_answer(server *self)
{
    int64_t count;
    server_count(&count, self, SB_MAX_TICKS);
    for (sb_command command; count > 0 && server_pose(&command, &self->in); count--) {
        self->port->inverse(&command, self->state);
        wire_start(&self->out.line, "joints");
        wire_command(&self->out.line, &command, self->offers & ~(unsigned)SB_STAGE_SAMPLER);
        wire_put(&self->out);
    }
}

static void ticks_answer(server *self)
{
    int64_t count;
    const bool valid = server_count(&count, self, INT64_MAX);
    for (; valid && count > 0 && !ferror(self->out.file); count--) {
        sb_command command = command_unset();
        self->ended = self->ended || !self->port->tick(&command, self->state);
        wire_start(&self->out.line, self->ended ? "end" : "tick");
        wire_command(&self->out.line, &command, self->ended ? 0 : self->offers);
        wire_put(&self->out);
        if (self->ended) {
            return;
        }
    }
}

static void seek_answer(server *self)
{
    int64_t tick;
    if (server_count(&tick, self, SB_MAX_TICKS)) {
        self->port->seek(self->state, tick);
        self->ended = false;
    }
}

/* A request that needs an offer comes after `open`, and any other before it. */
static void request_answer(server *self)
{
    static const struct {
        const char *tag;
        unsigned needs;
        void (*answer)(server *self);
    } REQUESTS[] = {
        {"sinebar", 0, hello_answer},
        {"job", 0, job_answer},
        {"coefficients", 0, coefficients_answer},
        {"open", 0, open_answer},
        {"segments", OFFER_SEGMENTS, segments_answer},
        {"inverse", OFFER_INVERSE, inverse_answer},
        {"ticks", SB_STAGE_SAMPLER, ticks_answer},
        {"seek", OFFER_TIME, seek_answer},
        {"time", OFFER_TIME, server_time},
        {"idle", OFFER_TIME, server_idle},
        {"laps", OFFER_BENCH, server_laps},
        {"platform", OFFER_BENCH, server_platform},
    };
    for (size_t i = 0; i < sizeof REQUESTS / sizeof *REQUESTS; i++) {
        const unsigned needs = REQUESTS[i].needs;
        if (wire_match(&self->in.line, REQUESTS[i].tag) && (self->offers & needs) == needs &&
            self->opened == (needs != 0)) {
            REQUESTS[i].answer(self);
            return;
        }
    }
    wire_fail(&self->in, "this port does not take this request here");
}

static const char *port_fault(unsigned *offers, const sb_port *port)
{
    if (port->version != SB_PORT_VERSION) {
        return "the port's version is not 1; build it against this sinebar/port.h";
    }
    const bool samples = (port->stages & SB_STAGE_SAMPLER) != 0;
    *offers = port->stages | (port->segment != NULL ? OFFER_SEGMENTS : 0U) |
              (port->inverse != NULL ? OFFER_INVERSE : 0U) |
              (port->seek != NULL && server_has_clock() ? OFFER_TIME : 0U) |
              ((port->seek != NULL || !samples) && server_has_clock() ? OFFER_BENCH : 0U);
    if (port->stages > SB_STAGE_ALL) {
        return "the port names a stage that there is not";
    }
    if (port->open == NULL || (samples ? port->tick == NULL : port->inverse == NULL)) {
        return "the port needs `open`, and `tick` for a sampler or else `inverse`";
    }
    return wire_offers_fault(*offers);
}

int sb_port_serve(const sb_port *port, FILE *requests, FILE *replies)
{
    server self = {.port = port, .in = {.file = requests}, .out = {.file = replies}};
    self.in.cause = port_fault(&self.offers, port);
    while (!self.refused && fflush(replies) == 0 && wire_get(&self.in) &&
           !wire_match(&self.in.line, "close")) {
        request_answer(&self);
    }
    if (self.in.cause != NULL && self.in.number > 0) {
        fprintf(replies, "error line %ld of the requests: %s\n", self.in.number, self.in.cause);
    } else if (self.in.cause != NULL) {
        fprintf(replies, "error %s\n", self.in.cause);
    }
    const bool written = fflush(replies) == 0 && !ferror(replies);
    if (self.opened && port->close != NULL) {
        port->close(self.state);
    }
    laps_room_clear(&self.room);
    wire_job_clear(&self.job);
    sb_coefficients_clear(&self.fitted);
    return written && self.in.cause == NULL ? 0 : 2;
}
