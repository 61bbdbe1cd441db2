#include "oracle/run/gate/worker.h"

#include <sinebar/wire.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/base/guard.h"
#include "oracle/controllers/remote/serve.h"

static const char *const MODE_NAMES[WORKER_MODES] = {"single", "batched", "counting"};

/* An sb_port has no context, and a worker serves one port. */
static sb_port inner;
static controller served;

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

static sb_outcome built_in_open(void **self, const sb_job *given, const sb_coefficients *fitted)
{
    (void)fitted;
    static port_log log;
    static port_order order;
    order = (port_order){.port = served, .job = given, .most_ticks = SB_MAX_TICKS, .log = &log};
    return port_open(self, &order);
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
    counted(laps_tick_nothing, &next, NULL);
    while (outcome.status == SB_OK && inner.tick != NULL && counted(inner.tick, &next, *self)) {
    }
    return outcome;
}

static bool inner_find(FILE *replies)
{
    if (serve_takes(&served)) {
        const sb_port *port = serve_load(&served, replies);
        inner = port != NULL ? *port : inner;
        return port != NULL;
    }
    const controller_type *type = served.type;
    if (type == NULL || type->spline == NULL || controller_is(&served, IS_REMOTE)) {
        return false;
    }
    inner = (sb_port){.version = SB_PORT_VERSION,
                      .stages = SB_STAGE_ALL,
                      .open = built_in_open,
                      .close = type->spline->close,
                      .tick = type->spline->tick,
                      .seek = type->timing->seek};
    return true;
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

bool worker_serve(char **words, const controller_type *const *kinds)
{
    worker_mode mode = 0;
    while (mode < WORKER_MODES && (words[0] == NULL || strcmp(words[0], MODE_NAMES[mode]) != 0)) {
        mode++;
    }
    FILE *replies = mode < WORKER_MODES && words[1] != NULL ? serve_replies() : NULL;
    if (replies == NULL) {
        return false;
    }
    served = controller_find(kinds, words[1]);
    bool sound = inner_find(replies);
    if (sound) {
        const sb_port outer = inner_wrap(mode);
        sound = sb_port_serve(&outer, stdin, replies) == 0;
    }
    return fclose(replies) == 0 && sound;
}
