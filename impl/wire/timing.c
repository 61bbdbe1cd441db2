/* A served port's ticks are timed in its own process, so that the pipe costs nothing. */
#include <stdlib.h>

#include "impl/wire/server.h"

bool server_has_clock(void)
{
    return platform_clock() >= 0;
}

/* One reading of the clock ends a tick and starts the next. */
static void ticks_time(server *self, tick_call *volatile tick)
{
    int64_t count;
    if (!server_count(&count, self, WIRE_MOST_TIMED)) {
        return;
    }
    int64_t *readings = malloc((size_t)(count + 1) * sizeof *readings);
    if (readings == NULL) {
        wire_fail(&self->in, "there is not enough memory");
        return;
    }
    for (int64_t i = count; i >= 0; i--) {
        readings[i] = -1; /* so that no page is first touched while the clock runs */
    }
    sb_command command;
    int64_t done = 0;
    readings[0] = platform_clock();
    while (done < count && tick(&command, self->state)) {
        readings[++done] = platform_clock();
    }
    for (int64_t i = 0; i < done; i++) {
        wire_start(&self->out.line, "ns");
        wire_whole(&self->out.line, &(int64_t){readings[i + 1] - readings[i]}, 0, 0);
        wire_put(&self->out);
    }
    if (done < count) {
        wire_start(&self->out.line, "end");
        wire_put(&self->out);
    }
    free(readings);
}

void server_time(server *self)
{
    ticks_time(self, self->port->tick);
}

void server_idle(server *self)
{
    ticks_time(self, laps_tick_nothing);
}
