/* A port's side of the conversation. */
#ifndef IMPL_WIRE_SERVER_H
#define IMPL_WIRE_SERVER_H

#include "impl/wire/laps.h"
#include "impl/wire/records.h"

#pragma GCC visibility push(hidden)

typedef struct {
    const sb_port *port;
    unsigned offers;
    wire_stream in, out;
    sb_job job;
    sb_coefficients fitted;
    bool opened, refused, ended;
    void *state;
    laps_room room;
} server;

/* The one number of a request. False if the request is malformed. */
bool server_count(int64_t *count, server *self, int64_t most);

/* The next line, which must be a pose. */
bool server_pose(sb_command *command, wire_stream *in);

/* Whether this system has a monotonic clock; and the requests that need it. */
bool server_has_clock(void);
void server_time(server *self);
void server_idle(server *self);
void server_laps(server *self);
void server_platform(server *self);

#pragma GCC visibility pop

#endif
