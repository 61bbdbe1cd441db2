/* The command line, parsed into a request and each command's own options. An option is a row of a
 * table: where its value goes, and which reader takes it there. */
#ifndef ORACLE_CLI_OPTIONS_H
#define ORACLE_CLI_OPTIONS_H

#include <stddef.h>

#include "oracle/run/bench/bench.h"
#include "oracle/run/campaign/campaign.h"
#include "oracle/run/gate/gate.h"
#include "oracle/run/sample/sampler.h"
#include "oracle/spline/fixture/fixture.h"

/* What an option is about. A command takes the options of the groups that it names. */
typedef enum {
    GROUP_OUTPUT = 1,  /* --format and --jobs */
    GROUP_MACHINE = 2, /* and what else reading a program needs */
    GROUP_FIT = 4,
    GROUP_PORT = 8,
    GROUP_ENGINE = 16,
    GROUP_TICKS = 32,
    GROUP_REPORT = 64, /* --out, and TAP */
    GROUP_JUDGE = 128,
    GROUP_SCHEDULE = 256,
    GROUP_CUT = 512,
    GROUP_CLAIMS = 1024,
    GROUP_SHARD = 2048,
    GROUP_HEIGHT = 4096,
    GROUP_JOB = GROUP_OUTPUT | GROUP_MACHINE | GROUP_FIT | GROUP_PORT,
    GROUP_VERDICT = GROUP_REPORT | GROUP_JUDGE
} option_group;

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_TAP, /* This and the next two need a verdict. */
    FORMAT_JUNIT,
    FORMAT_MARKDOWN,
    FORMAT_CSV
} output_format;

static inline bool format_needs_verdict(output_format format)
{
    return format >= FORMAT_TAP && format <= FORMAT_MARKDOWN;
}

typedef struct {
    run_request run;
    output_format format;
    bool help, schedule;
    const char *output; /* of fit and sample: a file to write */
    unsigned offers;    /* of vectors */
    unsigned left_out;  /* of compare: a bit for each standard port */
    sample_options sample;
    fixture_options fixture;
    bench_options bench;
    campaign_options campaign;
    gate_options gate;

    char *command;    /* as a shell would take it, without the options that only place the output */
    char *with_shard; /* likewise, with --shard */
    char *unplaced;   /* its words after the name, less those that place the part */
    char **pipe_words; /* of the port's command, or NULL */
} options;

typedef struct option option;

/* Gives NULL, or what was expected instead. */
typedef const char *option_reader(options *chosen, const option *self, const char *text);

typedef enum {
    SETS_RESULT,
    SETS_PLACE, /* a result, by way of where the part sits */
    SETS_OUTPUT /* it is left out of the command that makes the results again */
} option_effect;

/* A table of these ends with one that has no name. */
struct option {
    const char *name;
    const char *value;   /* empty if it takes none */
    const char *initial; /* read before the command line, or NULL */
    const char *meaning;
    option_reader *read;
    size_t field;       /* the offset in `options` of what the reader sets */
    double least, most; /* of a number */
    const char *expected;
    option_group group; /* 0 for a command's own */
    option_effect effect;
};

extern const option COMMON_OPTIONS[];

/* What a command's words may be. */
typedef struct {
    unsigned groups;
    const option *own;   /* or NULL. One hides a common option of the same name */
    const char *operand; /* as the usage line has it, such as "TRACE"; NULL for "PATH", and empty
                            for none */
    const char *noun;    /* "trace"; NULL for "tool path" */
    bool many;           /* it takes several, and several machines and ports */
} syntax;

/* words starts with the command's name, and ends with NULL. Clear the options afterwards, even on
 * failure. */
bool options_parse(options *chosen, char **words, const syntax *takes,
                   const controller_type *const *kinds, problem *error);
void options_clear(options *chosen);

/* The flags are the options that a replay repeats. */
void options_add_flag(options *chosen, given_option flag);

void options_describe(FILE *stream, const syntax *takes);

#endif
