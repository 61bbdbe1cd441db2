/* libFuzzer's entry to each reader. SINEBAR_FUZZ names the one that gets the bytes. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): memfd_create
#include <sinebar/sinebar.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "impl/wire/records.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/kinds.h"
#include "oracle/machine/machine.h"
#include "oracle/results/claims/claims.h"
#include "tests/support/trace.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static problem error;

static void path_read(const char *file)
{
    const read_settings settings = {.machine = sb_machine_find("table-ac"), .chord_tolerance = 0.5};
    program source;
    if (program_read(&source, file, &settings, &error)) {
        for (size_t i = 0; i < source.count; i++) {
            program_pose(&source, &source.moves[i], 0.5);
            move_seconds(&source.moves[i]);
        }
        program_clear(&source);
    }
    toolpath path;
    if (toolpath_read(&path, file, &settings, &error)) {
        toolpath_clear(&path);
    }
}

static void trace_read(const char *file)
{
    trace_verify(file, "table-ac", &error);
    trace_verify(file, "xyz", &error);
}

static void settings_read(const char *file)
{
    machine loaded;
    claim_list claims;
    machine_load(&loaded, file, &error);
    claims_read(&claims, file, &error);
    claims_clear(&claims);
}

/* The checksum would stop nearly every changed file, so the lines are read without it too. */
static void coefficients_read(FILE *stream)
{
    sb_coefficients fitted;
    sb_motion *motion = NULL;
    wire_stream lines = {.file = stream};
    if (sb_coefficients_read(&fitted, stream).cause != NULL) {
        rewind(stream);
        if (!wire_get(&lines) || !wire_expect(&lines, "coefficients") ||
            !wire_coefficients_get(&fitted, &lines)) {
            sb_coefficients_clear(&fitted);
            return;
        }
    }
    if (sb_motion_load(&motion, &fitted, sb_machine_find("table-ac")).status == SB_OK) {
        sb_servo servo;
        sb_command command;
        sb_servo_seek(&servo, motion, &(sb_setup){0}, sb_motion_ticks(motion) / 2);
        sb_servo_tick(&command, &servo);
    }
    sb_motion_free(motion);
    sb_coefficients_clear(&fitted);
}

static sb_outcome idle_open(void **self, const sb_job *job, const sb_coefficients *fitted)
{
    (void)self;
    (void)job;
    (void)fitted;
    return (sb_outcome){SB_OK, 0};
}

static bool idle_tick(sb_command *command, void *self)
{
    (void)command;
    (void)self;
    return false;
}

static void idle_inverse(sb_command *command, void *self)
{
    (void)command;
    (void)self;
}

static void requests_read(FILE *stream)
{
    const sb_port port = {SB_PORT_VERSION, SB_STAGE_SAMPLER | SB_STAGE_KINEMATICS, idle_open,
                          .tick = idle_tick, .inverse = idle_inverse};
    FILE *replies = fopen("/dev/null", "w");
    if (replies != NULL) {
        sb_port_serve(&port, stream, replies);
        fclose(replies);
    }
}

/* The words are parted by spaces, and the file's name goes at their end. */
static void program_run(const char *start, const char *file)
{
    char line[256];
    char *words[16];
    char *rest = NULL;
    snprintf(line, sizeof line, "%s%s", start, file);
    for (size_t i = 0; (words[i] = strtok_r(i == 0 ? line : NULL, " ", &rest)) != NULL; i++) {
    }
    cli_main(words, CONTROLLERS);
}

static void replies_read(const char *file)
{
    program_run("sample ../short.csv --period 1s --jobs 1 --port file:", file);
}

static void shard_read(const char *file)
{
    program_run("merge --jobs 1 ", file);
}

static const struct {
    const char *name;
    void (*by_name)(const char *file);
    void (*by_stream)(FILE *stream);
} READERS[] = {
    {"csv", path_read, NULL},          {"apt", path_read, NULL},
    {"gcode", path_read, NULL},        {"trace", trace_read, NULL},
    {"ini", settings_read, NULL},      {"coefficients", NULL, coefficients_read},
    {"requests", NULL, requests_read}, {"replies", replies_read, NULL},
    {"shard", shard_read, NULL},
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static int scratch = -1; /* a file on a disk would take most of the time */
    const char *chosen = getenv("SINEBAR_FUZZ");
    size_t i = 0;
    while (i < COUNT_OF(READERS) && (chosen == NULL || strcmp(chosen, READERS[i].name) != 0)) {
        i++;
    }
    scratch = scratch >= 0 ? scratch : memfd_create("input", 0);
    if (i == COUNT_OF(READERS) || ftruncate(scratch, 0) != 0 ||
        pwrite(scratch, data, size, 0) != (ssize_t)size) {
        abort();
    }
    char file[32];
    snprintf(file, sizeof file, "/proc/self/fd/%d", scratch);
    FILE *stream = READERS[i].by_stream != NULL ? fopen(file, "r") : NULL;
    if (stream != NULL) {
        READERS[i].by_stream(stream);
        fclose(stream);
    } else if (READERS[i].by_name != NULL) {
        READERS[i].by_name(file);
    }
    return 0;
}
