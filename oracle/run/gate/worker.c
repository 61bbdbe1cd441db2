#include "oracle/run/gate/worker.h"

#include <sinebar/wire.h>
#include <stdlib.h>
#include <unistd.h>

#include "oracle/base/buffer.h"
#include "oracle/base/guard.h"
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/ports/ports.h"

static const char *const MODE_NAMES[WORKER_MODES] = {"single", "batched", "counting"};

/* An sb_port has no context, and a worker serves one port. */
static sb_port inner;
static const port_driver *driver;
static const char *driver_spec;

static void word_print(FILE *stream, const char *word)
{
    for (; *word != '\0'; word++) {
        fprintf(stream, "\\%c", *word);
    }
    fputc(' ', stream);
}

char *worker_spec(const char *const *launcher, worker_mode mode, const char *spec)
{
    buffer text;
    FILE *stream = buffer_open(&text);
    char *own_file = launcher != NULL ? realpath(OWN_PROGRAM, NULL) : NULL;
    fputs("pipe:", stream);
    for (; launcher != NULL && *launcher != NULL; launcher++) {
        word_print(stream, *launcher);
    }
    word_print(stream, own_file != NULL ? own_file : OWN_PROGRAM);
    fprintf(stream, WORKER_WORD " %s ", MODE_NAMES[mode]);
    word_print(stream, spec);
    free(own_file);
    return buffer_close(&text);
}

static sb_outcome driver_open(void **self, const sb_job *given, const sb_coefficients *fitted)
{
    (void)fitted;
    static port_log log;
    static port_order order;
    order =
        (port_order){.spec = driver_spec, .job = given, .most_ticks = SB_MAX_TICKS, .log = &log};
    return port_open(self, driver, &order);
}

static bool batch_tick(sb_command *next, void *self)
{
    int done = 0;
    while (done < WORKER_BATCH && inner.tick(next, self)) {
        done++;
    }
    return done > 0;
}

static void batch_seek(void *self, int64_t batch)
{
    inner.seek(self, batch * WORKER_BATCH);
}

static bool tick_empty(sb_command *next, void *self)
{
    (void)next, (void)self;
    return true;
}

/* The volatile keeps the call from becoming a jump. */
static bool worker_tick_counted(tick_call *tick, sb_command *next, void *self)
{
    const volatile bool given = tick(next, self);
    return given;
}

/* The call is through a volatile, so that it is neither inlined nor cloned under another name. */
static sb_outcome counting_open(void **self, const sb_job *given, const sb_coefficients *fitted)
{
    bool (*const volatile counted)(tick_call *, sb_command *, void *) = worker_tick_counted;
    const sb_outcome outcome = inner.open(self, given, fitted);
    sb_command next = {0};
    counted(tick_empty, &next, NULL);
    while (outcome.status == SB_OK && inner.tick != NULL && counted(inner.tick, &next, *self)) {
    }
    return outcome;
}

static bool inner_find(const char *spec, const port_driver *const *ports, FILE *replies)
{
    driver = port_find(ports, spec);
    driver_spec = spec;
    if (driver != NULL && driver != &PORT_REMOTE) {
        inner = (sb_port){.version = SB_PORT_VERSION,
                          .stages = SB_STAGE_ALL,
                          .open = driver_open,
                          .close = driver->close,
                          .tick = driver->tick,
                          .seek = driver->seek};
        return true;
    }
    const sb_port *port =
        port_served(spec) != NULL ? port_served(spec) : library_load(spec, replies);
    inner = port != NULL ? *port : inner;
    return port != NULL;
}

static sb_port inner_wrap(worker_mode mode)
{
    sb_port outer = inner;
    outer.segment = NULL;
    if (mode == WORKER_BATCHED && inner.tick != NULL && inner.seek != NULL) {
        outer.tick = batch_tick;
        outer.seek = batch_seek;
    }
    if (mode == WORKER_COUNTING && inner.open != NULL) {
        outer.open = counting_open;
    }
    return outer;
}

bool worker_serve(char **words, const port_driver *const *ports)
{
    const int mode = words[0] != NULL && words[1] != NULL
                         ? value_choice(words[0], MODE_NAMES, WORKER_MODES)
                         : -1;
    FILE *replies = mode >= 0 ? fdopen(dup(STDOUT_FILENO), "w") : NULL;
    if (replies == NULL) {
        return false;
    }
    bool served = dup2(STDERR_FILENO, STDOUT_FILENO) >= 0 && inner_find(words[1], ports, replies);
    if (served) {
        const sb_port outer = inner_wrap((worker_mode)mode);
        served = sb_port_serve(&outer, stdin, replies) == 0;
    }
    return fclose(replies) == 0 && served;
}
