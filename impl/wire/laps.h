/* A lap is one timed tick. The same loops serve a built-in port and one in another process. */
#ifndef IMPL_WIRE_LAPS_H
#define IMPL_WIRE_LAPS_H

#include "impl/wire/platform.h"

#pragma GCC visibility push(hidden)

typedef enum {
    LAPS_IDLE, /* the warm loop round an empty call */
    LAPS_WARM,
    LAPS_COLD,  /* the data caches are emptied before each tick */
    LAPS_WATCH, /* for subnormal numbers; nothing is timed */
    LAPS_PACED,
    LAPS_MODES
} laps_mode;

enum {
    LAPS_MOST = 1000000,           /* in one order, repeats included */
    LAPS_MOST_EVICTED = 1024 << 20 /* bytes */
};

/* Run `count` ticks from the first, `repeats` times over. */
typedef struct {
    laps_mode mode;
    int64_t first, count, repeats;
    int64_t evicted;             /* if cold: bytes to go through */
    int64_t period_ns, priority; /* if paced; a priority of 0 asks for none */
} laps_order;

typedef struct {
    int64_t ns;   /* with the timer's cost */
    int64_t late; /* if paced: ns from the scheduled start to the real one */
    bool subnormal;
} lap;

typedef bool tick_call(sb_command *command, void *self);

typedef struct {
    tick_call *tick;
    void (*seek)(void *self, int64_t tick);
    void *state;
} laps_subject;

/* What is kept between orders. Start it zeroed. */
typedef struct {
    unsigned char *filler;
    size_t size;
} laps_room;

typedef enum {
    LAPS_DONE,
    LAPS_ENDED, /* the port ran out of ticks */
    LAPS_NO_MEMORY
} laps_status;

/* Fill in count * repeats laps, and the platform_grant bits that they ran with. */
laps_status laps_run(lap *laps, unsigned *grants, laps_room *room, const laps_subject *subject,
                     const laps_order *order);
void laps_room_clear(laps_room *room);

bool laps_tick_nothing(sb_command *command, void *self);

void wire_laps_order(wire_line *line, laps_order *order);
void wire_lap(wire_line *line, lap *one);

#pragma GCC visibility pop

#endif
