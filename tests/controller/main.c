/* The test controller's command line (README.md). */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "tests/controller/controller.h"
#include "tests/controller/fatal.h"
#include "tests/controller/random/program.h"

static const char usage[] =
    "usage: controller [--fault NAME] [--period 1ms] [--counts] [--progress]\n"
    "                  [--rapids straight|blended|joint|dog-leg] PROGRAM\n"
    "       controller --random SEED | --list-faults";

static double read_period(const char *text)
{
    char *unit = NULL;
    const double milliseconds = strtod(text, &unit);

    if (strcmp(unit, "ms") != 0 || !(milliseconds >= 0.01 && milliseconds <= 1000)) {
        fatal("--period is %s; expected 0.01ms to 1000ms", text);
    }
    return milliseconds / 1000;
}

static rapid_style read_rapids(const char *name)
{
    for (rapid_style style = 0; style < RAPID_STYLES; style++) {
        if (strcmp(name, rapid_style_names[style]) == 0) {
            return style;
        }
    }
    fatal("--rapids is %s; expected straight, blended, joint or dog-leg", name);
}

static unsigned long read_seed(const char *text)
{
    char *end = NULL;
    const unsigned long seed = strtoul(text, &end, 10);

    if (end == text || *end) {
        fatal("--random is %s; expected a whole number", text);
    }
    return seed;
}

static const fault *read_fault(const char *name)
{
    for (const fault *wrong = faults; wrong < faults + FAULT_COUNT; wrong++) {
        if (strcmp(name, wrong->name) == 0) {
            return wrong;
        }
    }
    fatal("no fault is named %s; see --list-faults", name);
}

static void list_faults(void)
{
    for (const fault *wrong = faults; wrong < faults + FAULT_COUNT; wrong++) {
        printf("%-21s %-12s %2d %2d  %s\n", wrong->name, wrong->program, wrong->line,
               wrong->other_line, wrong->description);
    }
}

static int finish(void)
{
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fatal("cannot write the output");
    }
    return 0;
}

int main(int argc, char **argv)
{
    static const struct option known[] = {
        {"period", required_argument, NULL, 'p'}, {"counts", no_argument, NULL, 'c'},
        {"progress", no_argument, NULL, 'g'},     {"rapids", required_argument, NULL, 'r'},
        {"fault", required_argument, NULL, 'f'},  {"list-faults", no_argument, NULL, 'l'},
        {"random", required_argument, NULL, 's'}, {0}};
    controller_options options = {.format.period = 0.001};

    for (int option; (option = getopt_long(argc, argv, "", known, NULL)) != -1;) {
        switch (option) {
        case 'p':
            options.format.period = read_period(optarg);
            break;
        case 'c':
            options.format.counts = true;
            break;
        case 'g':
            options.format.progress = true;
            break;
        case 'r':
            options.rapids = read_rapids(optarg);
            break;
        case 'f':
            options.wrong = read_fault(optarg);
            break;
        case 'l':
            list_faults();
            return finish();
        case 's':
            random_program(stdout, read_seed(optarg));
            return finish();
        default:
            fatal("%s", usage);
        }
    }
    if (optind != argc - 1) {
        fatal("%s", usage);
    }
    FILE *program = fopen(argv[optind], "r");

    if (!program) {
        fatal("cannot open %s", argv[optind]);
    }
    controller_run(stdout, program, &options);
    fclose(program);
    return finish();
}
