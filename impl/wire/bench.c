/* The requests of a port that offers `bench`. */
#include <stdlib.h>

#include "impl/wire/server.h"

/* Kinematics with no sampler, as a port whose ticks are the poses that it was sent. */
typedef struct {
    const server *owner;
    sb_command *poses;
    size_t next;
} posed;

static bool posed_tick(sb_command *command, void *self)
{
    posed *port = self;
    *command = port->poses[port->next++];
    port->owner->port->inverse(command, port->owner->state);
    return true;
}

static void posed_seek(void *self, int64_t tick)
{
    (void)tick;
    ((posed *)self)->next = 0;
}

static bool poses_get(posed *port, wire_stream *in, int64_t count)
{
    port->poses = calloc((size_t)count, sizeof *port->poses);
    bool sound = port->poses != NULL || wire_fail(in, "there is not enough memory");
    for (int64_t i = 0; sound && port->poses != NULL && i < count; i++) {
        sound = server_pose(&port->poses[i], in);
    }
    return sound;
}

static void laps_answer(server *self, const laps_subject *subject, const laps_order *order)
{
    const size_t count = (size_t)(order->count * order->repeats);
    lap *laps = malloc(count * sizeof *laps);
    unsigned grants = 0;
    const laps_status status =
        laps != NULL ? laps_run(laps, &grants, &self->room, subject, order) : LAPS_NO_MEMORY;
    if (status == LAPS_NO_MEMORY) {
        wire_fail(&self->in, "there is not enough memory");
    } else {
        wire_start(&self->out.line, status == LAPS_DONE ? "granted" : "end");
        if (status == LAPS_DONE) {
            wire_whole(&self->out.line, &(int64_t){grants}, 0, 0);
        }
        wire_put(&self->out);
    }
    for (size_t i = 0; status == LAPS_DONE && i < count; i++) {
        wire_start(&self->out.line, "lap");
        wire_lap(&self->out.line, &laps[i]);
        wire_put(&self->out);
    }
    free(laps);
}

void server_laps(server *self)
{
    laps_order order = {0};
    posed kinematics = {.owner = self};
    wire_laps_order(&self->in.line, &order);
    if (!wire_finish(&self->in)) {
        return;
    }
    if ((self->offers & SB_STAGE_SAMPLER) != 0) {
        laps_answer(self, &(laps_subject){self->port->tick, self->port->seek, self->state}, &order);
    } else if (order.mode == LAPS_IDLE || poses_get(&kinematics, &self->in, order.count)) {
        laps_answer(self, &(laps_subject){posed_tick, posed_seek, &kinematics}, &order);
    }
    free(kinematics.poses);
}

void server_platform(server *self)
{
    if (wire_finish(&self->in)) {
        platform_facts facts = platform_describe();
        wire_start(&self->out.line, "platform");
        wire_platform(&self->out.line, &facts);
        wire_put(&self->out);
    }
}
