/* sinebar run again, to serve a built-in port or a library to the gate. So each has a new address
 * space whenever it is started, and all are called from the same code. */
#ifndef ORACLE_RUN_GATE_WORKER_H
#define ORACLE_RUN_GATE_WORKER_H

#include "oracle/controllers/port.h"

#define WORKER_WORD "--gate-worker"

/* The function that callgrind watches. It is called for an empty tick, and then for every tick. */
#define WORKER_COUNTED "worker_tick_counted"

typedef enum {
    WORKER_SINGLE,   /* the port as it is */
    WORKER_BATCHED,  /* a tick stands for WORKER_BATCH, with no reading of the clock between them */
    WORKER_COUNTING, /* `open` goes on to run every tick */
    WORKER_MODES
} worker_mode;

enum {
    WORKER_BATCH = 64
};

/* The --port that starts a worker. The launcher's words come first, and end with NULL. Release it
 * with free. */
char *worker_spec(const char *const *launcher, worker_mode mode, const char *spec);

/* The words that follow WORKER_WORD. */
bool worker_serve(char **words, const controller_type *const *kinds);

#endif
