/* The commands of the sinebar program. */
#ifndef ORACLE_CLI_COMMANDS_H
#define ORACLE_CLI_COMMANDS_H

#include "oracle/checks/reference/checks.h"
#include "oracle/cli/options.h"
#include "oracle/spline/reference.h"
#include "reports/report.h"
#include "reports/table.h"

/* Sets one of three: `run_bare`; `run`, which is handed the tool path; or `run_job`, which is
 * handed it made ready. A status other than pass comes with the error's text, unless the command
 * has said it all. */
typedef struct {
    const char *name, *summary, *details, *examples;
    syntax takes;
    exit_status (*run_bare)(const options *chosen, problem *error);
    exit_status (*run)(const options *chosen, const toolpath *path, problem *error);
    exit_status (*run_job)(const options *chosen, const job *work, problem *error);
} command;

extern const command COMMAND_CHECK;
extern const command COMMAND_PROVE;
extern const command COMMAND_POINTS;
extern const command COMMAND_FIT;
extern const command COMMAND_SAMPLE;
extern const command COMMAND_AUDIT;
extern const command COMMAND_PLAN;
extern const command COMMAND_FIXTURE;
extern const command COMMAND_COMPARE;
extern const command COMMAND_BENCH;
extern const command COMMAND_CAMPAIGN;
extern const command COMMAND_MERGE;
extern const command COMMAND_GATE;
extern const command COMMAND_VECTORS;
extern const command COMMAND_SERVE;

/* An interrupt says so; and a closed pipe or too large a file is a write that fails. */
void signals_prepare(void);

/* The whole program, with these ports for --port to choose from. */
exit_status cli_main(char **words, const port_driver *const *ports);

/* The options' path, read and made ready. It must not move while it is open. */
typedef struct {
    toolpath path;
    job work;
} prepared;

bool prepared_open(prepared *ready, const options *chosen, problem *error);
void prepared_close(prepared *ready);

/* Read the path, and call the command's `run` or `run_job`. */
exit_status path_run(const command *one, const options *chosen, problem *error);

/* Where --out is to go, with the inputs that it must not replace. It points into the options. */
report_target results_target(const options *chosen);

/* Write the report, if one is asked for, then print the results; and give their exit status. */
exit_status results_deliver(const results *all, const options *chosen, problem *error);

/* What a job's results depend on, and the notes on how it was read and prepared. */
void inputs_record(results *report, const options *chosen, const job *work);

/* SHA-256 in hex, or "". Only a certificate has them for what is built in: for a port that of this
 * program, and for a machine that of its geometry as the protocol writes it. */
const char *port_digest(results *report, const char *spec, bool certified);
const char *machine_digest(results *report, const machine *tool, bool certified);

/* A job with its reference, ready for the chosen port. It must not move while it is open. */
typedef struct {
    reference fits;
    ref_fast *fast;
    own_error own;
    trial on;
    tick_results *streamed; /* NULL until the port has run */
} hearing;

void trial_start(trial *on, const options *chosen, const job *work, const ref_motion *motion);

bool hearing_open(hearing *heard, const options *chosen, const job *work, problem *error);
void hearing_close(hearing *heard);

/* A library's port; or NULL, after an `error` line in the replies. */
const sb_port *library_load(const char *file, FILE *replies);

/* Say what is in the port's log, and give the status that goes with it. */
exit_status port_explain(problem *error, const port_order *order);

/* As job_judge, into a book that has been started. */
exit_status hearing_judge(results *report, const options *chosen, hearing *heard, problem *error);

/* Run every check. A pass means that the book has results, whatever their verdict. Clear it either
 * way. */
exit_status job_judge(results *report, const options *chosen, const job *work, problem *error);

/* ---- For the commands that print a table ---- */

/* Where the table's numbers come from: the port, or the reference at two precisions. */
typedef struct {
    const port_driver *port; /* NULL for the reference */
    void *port_state;
    port_order order;
    port_log log;
    reference fits;
} engine;

/* Also warns of what the reader skipped. After a pass, close it, which tells of a port's fault. */
exit_status engine_open(engine *source, const options *chosen, const job *work, problem *error);
exit_status engine_close(engine *source, problem *error);

table table_for(const options *chosen, const char *const *columns, size_t count);
table locations_table(FILE *stream, table_format format);
void location_print(table *rows, const job_settings *settings, const location *at);
void table_digits(table *rows, mpfr_srcptr coarse, mpfr_srcptr fine);
void notes_warn(char *const *notes, size_t count);
void job_warn(const job *work);

#endif
