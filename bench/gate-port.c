/* examples/chain.c with work added and the same answers, for the gate to catch. Every tick takes
 * EXTRA_STEPS of arithmetic more, and one tick in SPIKE_EVERY is computed three times. */
#include <sinebar/port.h>

#ifndef EXTRA_STEPS
#define EXTRA_STEPS 0
#endif
#ifndef SPIKE_EVERY
#define SPIKE_EVERY 0
#endif

#define sinebar_port plain_port
#include "examples/chain.c" // NOLINT(bugprone-suspicious-include): the same port, built again
#undef sinebar_port

enum {
    FILTERS = 8
};

static volatile double filters[FILTERS];

static bool slowed_tick(sb_command *command, void *state)
{
#if SPIKE_EVERY > 0
    sb_servo *servo = &((controller *)state)->servo;
    const int64_t tick = servo->tick;
    const size_t place = servo->place;
    for (int again = 0; again < 2 && tick % SPIKE_EVERY == SPIKE_EVERY / 2; again++) {
        chain_tick(command, state);
        servo->tick = tick;
        servo->place = place;
    }
#endif
    const volatile bool given = chain_tick(command, state);
#pragma GCC unroll 128
    for (int i = 0; i < EXTRA_STEPS; i++) {
        filters[i % FILTERS] = filters[i % FILTERS] / 2 + 1;
    }
    return given;
}

const sb_port sinebar_port = {.version = SB_PORT_VERSION,
                              .stages = SB_STAGE_ALL,
                              .open = chain_open,
                              .close = chain_close,
                              .tick = slowed_tick,
                              .seek = chain_seek};
