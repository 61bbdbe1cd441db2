/* The controller keeps its program and its machine file, unless a fault is switched on.
 * SINEBAR_EFFORT multiplies the number of random programs. */
#include <stdlib.h>
#include <string.h>

#include "tests/controller/controller.h"
#include "tests/controller/honesty/check.h"
#include "tests/controller/interpreter.h"
#include "tests/controller/random/program.h"
#include "tests/support/tap.h"

enum {
    PROGRAMS = 100
};

static FILE *opened(FILE *file)
{
    if (!file) {
        tap_bail("cannot open a file");
    }
    return file;
}

static FILE *open_source(const char *name, const char *suffix)
{
    const char *root = getenv("SINEBAR_SOURCE");
    char path[4096];

    snprintf(path, sizeof path, "%s/tests/controller/%s%s", root ? root : ".", name, suffix);
    return opened(fopen(path, "r"));
}

/* The limits are those of the file that sinebar gets, not those that the controller holds. */
static void read_limits(obligations *due)
{
    static const char letters[] = "XYZAC";
    FILE *file = open_source("mill", ".ini");
    rates *limit = due->limit;

    for (char text[128]; fgets(text, sizeof text, file);) {
        const char *equals = strchr(text, '='), *letter = strchr(letters, text[1]);
        const double value = equals ? strtod(equals + 1, NULL) : 0;

        if (text[0] == '[' && letter) {
            limit = &due->limit[letter - letters];
        } else if (strstr(text, "velocity") == text) {
            limit->velocity = value;
        } else if (strstr(text, "acceleration") == text) {
            limit->acceleration = value;
        } else if (strstr(text, "jerk") == text) {
            limit->jerk = value;
        }
    }
    fclose(file);
}

static usage run(FILE *program, double period, rapid_style rapids, const fault *wrong)
{
    const controller_options options = {{.period = period, .progress = true}, rapids, wrong};
    FILE *trace = opened(tmpfile());
    obligations due = {.period = period};

    rewind(program);
    controller_run(trace, program, &options);
    rewind(program);
    const block_list blocks = blocks_read(program);

    due.moves = interpret(&blocks, test_mill.home);
    read_limits(&due);
    rewind(trace);
    const usage most = trace_usage(trace, &due);

    free(due.moves.items);
    free(blocks.items);
    fclose(trace);
    return most;
}

static void test_random_programs(double period, unsigned long programs)
{
    usage most = {0};
    unsigned long worst[USED_KINDS] = {0};

    for (unsigned long seed = 1; seed <= programs; seed++) {
        FILE *program = opened(tmpfile());

        random_program(program, seed);
        const usage found = run(program, period, (rapid_style)(seed % RAPID_STYLES), NULL);

        for (allowance kind = 0; kind < USED_KINDS; kind++) {
            worst[kind] = found.used[kind] > most.used[kind] ? seed : worst[kind];
            most.used[kind] = fmax(most.used[kind], found.used[kind]);
        }
        fclose(program);
    }
    for (allowance kind = 0; kind < USED_KINDS; kind++) {
        /* A controller that stayed far within its allowances would be no test of a judge. */
        const double least = kind <= USED_FEED ? 0.9 : 0;

        tap_ok(most.used[kind] <= 1 && most.used[kind] >= least,
               "%g ms, %s: uses %.6f of it, with seed %lu", 1000 * period, allowance_names[kind],
               most.used[kind], worst[kind]);
    }
}

/* The names of the allowances that were passed; false if none was. */
static bool list_breaches(char *names, size_t size, const usage *found)
{
    names[0] = '\0';
    for (allowance kind = 0; kind < USED_KINDS; kind++) {
        if (found->used[kind] > 1) {
            const size_t length = strlen(names);

            snprintf(names + length, size - length, ", %s %.3g", allowance_names[kind],
                     found->used[kind]);
        }
    }
    return names[0] != '\0';
}

static void test_fault(const fault *wrong)
{
    char name[64], breaches[512];

    snprintf(name, sizeof name, "faults/programs/%s", wrong->program);
    FILE *program = open_source(name, ".ngc");
    const usage sound = run(program, 0.001, RAPIDS_STRAIGHT, NULL);
    const usage faulty = run(program, 0.001, RAPIDS_STRAIGHT, wrong);
    const bool shows = !list_breaches(breaches, sizeof breaches, &sound) &&
                       list_breaches(breaches, sizeof breaches, &faulty);

    tap_ok(shows, "%s makes a sound run unsound%s", wrong->name, breaches);
    fclose(program);
}

int main(void)
{
    const char *effort = getenv("SINEBAR_EFFORT");
    const unsigned long programs = PROGRAMS * (effort ? strtoul(effort, NULL, 10) : 1);

    test_random_programs(0.001, programs);
    test_random_programs(0.008, programs);
    for (fault_id id = 0; id < FAULT_COUNT; id++) {
        test_fault(&faults[id]);
    }
    return tap_done();
}
