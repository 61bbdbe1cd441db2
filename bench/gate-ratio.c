/* gate-ratio BASE PORT: how much longer one library takes than another over the side-milling path.
 * It shares nothing with the gate: one process, and one reading of the clock for a whole pass.
 * gate-ratio alone is the load: bursts of arithmetic over more memory than the caches hold. */
#include <dlfcn.h>
#include <math.h>
#include <sinebar/port.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "bench/support.h"
#include "oracle/base/memory.h"
#include "oracle/base/random.h"

enum {
    PASSES = 40,
    LOAD_NUMBERS = 8 << 20,
    LOAD_MOST_PAUSE_NS = 4000000
};

typedef struct {
    const sb_port *port;
    void *state;
    double least;
} runner;

static void pass_run(void *context)
{
    const runner *one = context;
    sb_command command;
    one->port->seek(one->state, 0);
    while (one->port->tick(&command, one->state)) {
    }
}

/* Until its parent has gone. */
static void load_run(void)
{
    volatile double *numbers = memory_alloc(LOAD_NUMBERS, sizeof(double));
    random_source chance = random_seeded(1);
    for (const pid_t parent = getppid(); getppid() == parent;) {
        for (int i = random_below(&chance, LOAD_NUMBERS); i < LOAD_NUMBERS; i++) {
            numbers[i] = sqrt(numbers[i] + i);
        }
        nanosleep(&(struct timespec){0, random_below(&chance, LOAD_MOST_PAUSE_NS)}, NULL);
    }
    exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        load_run();
    }
    bench_job *made = bench_job_dataset("side-milling.csv");
    runner pair[2];
    for (int i = 0; i < 2; i++) {
        void *library = dlopen(argv[i + 1], RTLD_NOW);
        pair[i] = (runner){library != NULL ? dlsym(library, "sinebar_port") : NULL, NULL, HUGE_VAL};
        if (pair[i].port == NULL ||
            pair[i].port->open(&pair[i].state, &made->job, NULL).status != SB_OK) {
            fprintf(stderr, "gate-ratio: %s cannot be run\n", argv[i + 1]);
            return EXIT_FAILURE;
        }
    }
    for (int i = 0; i < 2 * PASSES; i++) {
        pair[i % 2].least = fmin(pair[i % 2].least, bench_seconds(pass_run, &pair[i % 2], 1));
    }
    printf("%.4f\n", pair[1].least / pair[0].least);
    bench_job_free(made);
    return EXIT_SUCCESS;
}
