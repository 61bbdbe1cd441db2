/* The command line, parsed. */
#ifndef ORACLE_CLI_OPTIONS_H
#define ORACLE_CLI_OPTIONS_H

#include "oracle/controllers/ports/driver.h"

#include "oracle/checks/proofs/proofs.h"
#include "oracle/checks/reference/tolerance.h"
#include "oracle/results/claims/claims.h"
#include "oracle/spline/fixture/fixture.h"
#include "oracle/spline/job.h"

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
    GROUP_JOB = GROUP_OUTPUT | GROUP_MACHINE | GROUP_FIT | GROUP_PORT,
    GROUP_VERDICT = GROUP_REPORT | GROUP_JUDGE
} option_group;

typedef enum {
    FORMAT_TEXT,
    FORMAT_TAP,
    FORMAT_JSON,
    FORMAT_JUNIT,
    FORMAT_MARKDOWN
} output_format;

static inline bool format_needs_verdict(output_format format)
{
    return format != FORMAT_TEXT && format != FORMAT_JSON;
}

typedef enum {
    ENGINE_DOUBLE,
    ENGINE_REFERENCE
} engine_kind;

typedef enum {
    ORACLE_FAST,
    ORACLE_MPFR
} oracle_kind;

enum {
    MOST_SHARDS = 10000
};

typedef struct {
    const char **names;
    size_t count;
} name_list;

typedef struct {
    const char **operands; /* the words that are not options */
    size_t operand_count;
    const char *path;   /* the first of them, unless an option names the tool path */
    const char **files; /* that are read, and so may not be replaced */
    size_t file_count;
    size_t named_count; /* the first so many; the rest are only what may be read */
    char **pipe_words;  /* of the port's command, or NULL */
    void *own;          /* for the command's own options */
    const char *machine;
    name_list machines, port_specs; /* all that were given; the members for one have the last */
    shard_choice shard;
    char *whole; /* the command without --shard */
    const char *out, *cut;
    job_settings job;
    const port_driver *const *ports;
    const port_driver *port;
    const char *port_spec;
    double timeout; /* s */
    bool quiet;     /* the port's standard error is dropped */
    tolerance_kind tolerance;
    double cut_height;
    const char *claims_file;
    claim_list claims;
    proof_options proof; /* its width is 0 if there is to be none */
    sb_vec3 tilt;        /* degrees, as given */
    fixture_options asked;
    engine_kind engine;
    oracle_kind oracle;
    output_format format;
    int64_t bits, jobs, every, first_tick, last_tick;
    bool help, schedule;
    bool period_given, offset_given, tool_length_given;
    char *command;  /* as a shell would take it, without the options that only place the output */
    char *unplaced; /* its words after the name, less those that place the part */
    char **flags;   /* the words of the options that define the job and judge the port */
    size_t flag_count;
} options;

/* Each gives NULL, or what was expected instead. */
typedef const char *option_reader(options *chosen, const char *text);

typedef enum {
    SETS_RESULT,
    SETS_PLACE, /* a result, by way of where the part sits */
    SETS_OUTPUT /* it is left out of the command that makes the results again */
} option_effect;

/* A table of these ends with one that has no name. */
typedef struct {
    const char *name;
    const char *value; /* empty if it takes none */
    option_reader *read;
    const char *initial; /* read before the command line, or NULL */
    option_group group;  /* 0 for a command's own */
    option_effect effect;
    const char *meaning;
} option;

extern const option COMMON_OPTIONS[];

/* What a command's words may be. */
typedef struct {
    unsigned groups;
    const option *own;   /* or NULL. One hides a common option of the same name */
    size_t own_size;     /* zeroed bytes for them, at options.own */
    const char *operand; /* as the usage line has it, such as "TRACE"; NULL for "PATH", and empty
                            for none */
    const char *noun;    /* "trace"; NULL for "tool path" */
    bool many;           /* it takes several, and several machines and ports */
} syntax;

/* words starts with the command's name, and ends with NULL. Clear the options afterwards, even on
 * failure. */
bool options_parse(options *chosen, char **words, const syntax *takes,
                   const port_driver *const *ports, problem *error);
void options_clear(options *chosen);

void names_add(name_list *list, const char *name);

/* Note a file that is read. The name outlives the options. */
void options_protect(options *chosen, const char *file);

void options_describe(FILE *stream, const syntax *takes);

#endif
