/* Run a port's ticks under callgrind. */
#include "oracle/run/gate/count.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/run/gate/worker.h"

/* Under callgrind the start takes this many timeouts, and so many ticks one more. */
static const double START_TIMEOUTS = 10;
static const double TICKS_PER_TIMEOUT = 1000;

/* Symbols are bound at the start, or the first tick would pay for that. */
static bool callgrind_run(gate_port *one, const gate_pair *pair, FILE *records)
{
    static const char TUNABLES[] = "GLIBC_TUNABLES=" COUNT_TUNABLES;
    static const char TOGGLE[] = "--toggle-collect=" WORKER_COUNTED;
    static const char DUMP[] = "--dump-after=" WORKER_COUNTED;
    char *output =
        memory_format("--callgrind-out-file=/proc/%ld/fd/%d", (long)getpid(), fileno(records));
    const char *const launcher[] = {"env",
                                    TUNABLES,
                                    "LD_BIND_NOW=1",
                                    "valgrind",
                                    "--command-line-only=yes",
                                    "--tool=callgrind",
                                    "--quiet",
                                    "--vgdb=no",
                                    "--combine-dumps=yes",
                                    TOGGLE,
                                    DUMP,
                                    output,
                                    NULL};
    const double timeouts = START_TIMEOUTS + (double)pair->ticks / TICKS_PER_TIMEOUT;
    gate_port_start(one, worker_spec(launcher, WORKER_COUNTING, one->port.spec), pair->on,
                    timeouts * pair->on->order.timeout);
    free(output);
    return gate_port_stop(one);
}

/* The parts are an empty tick, which is taken off the others; the ticks; the call that finds no
 * more; and the exit. Gives whether there were just those. */
static bool parts_read(instruction_counts *taken, FILE *stream)
{
    static const char TOTALS[] = "totals:";
    char *line = NULL;
    size_t room = 0;
    int64_t tick = -1;
    int64_t empty = 0;
    while (getline(&line, &room, stream) > 0) {
        if (strncmp(line, TOTALS, strlen(TOTALS)) != 0) {
            continue;
        }
        const int64_t own = strtoll(line + strlen(TOTALS), NULL, 10) - empty;
        if (tick < 0) {
            empty = own;
        } else if (tick < taken->ticks) {
            taken->total += own;
            taken->worst_tick = own > taken->worst ? tick : taken->worst_tick;
            taken->worst = own > taken->worst ? own : taken->worst;
        }
        tick++;
    }
    free(line);
    return tick == taken->ticks + 2 && taken->total > 0;
}

/* It has no name, so that nothing is left behind however the run ends. NULL after a fault. */
static FILE *records_open(port_log *log)
{
    const char *folder = getenv("TMPDIR");
    char *file =
        memory_format("%s/sinebar-XXXXXX", folder != NULL && *folder != '\0' ? folder : "/tmp");
    const int descriptor = mkstemp(file);
    FILE *records = descriptor >= 0 && unlink(file) == 0 ? fdopen(descriptor, "r") : NULL;
    if (records == NULL) {
        port_fail(log, FAULT_UNUSABLE, "cannot be counted: %s: %s", file, strerror(errno));
    }
    free(file);
    return records;
}

/* A port that dies here has passed its check, so the likely cause is valgrind. */
bool counts_take(instruction_counts *taken, gate_port *one, const gate_pair *pair)
{
    FILE *records = records_open(&one->log);
    if (records == NULL) {
        return false;
    }
    taken->ticks = pair->ticks;
    taken->total = taken->worst = taken->worst_tick = 0;
    if (callgrind_run(one, pair, records) && !parts_read(taken, records)) {
        port_fail(&one->log, FAULT_UNUSABLE,
                  "cannot be counted: callgrind did not record %" PRId64 " ticks. It needs a "
                  "sinebar that is not stripped, and room in TMPDIR",
                  pair->ticks);
    }
    fclose(records);
    if (one->log.fault == FAULT_DIED) {
        const port_log died = one->log;
        one->log.fault = FAULT_NONE;
        port_fail(&one->log, FAULT_UNUSABLE, "cannot be counted: under valgrind it %s", died.cause);
    }
    return one->log.fault == FAULT_NONE;
}
