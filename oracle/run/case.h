/* Runs one case: reads the program, starts the controller, measures its motion, and judges it.
 * Every command that judges comes here, in process. */
#ifndef ORACLE_RUN_CASE_H
#define ORACLE_RUN_CASE_H

#include "oracle/controllers/controller.h"

/* True if there are results, whatever their verdict. Clear them either way. */
bool case_run(results *report, const test_case *test, problem *error);

/* A case with its path, and perhaps its job, for a caller that needs them too or runs several
 * controllers on them. It must not move while it is open. */
typedef struct {
    test_case test;
    toolpath path;
    job work;
} prepared_case;

/* Read the path; or read it and make the job. What the case has already is kept. After a success,
 * close it. */
bool case_read(prepared_case *ready, const test_case *test, problem *error);
bool case_prepare(prepared_case *ready, const test_case *test, problem *error);
void case_close(prepared_case *ready);

/* As case_prepare, for a job that must do without angles whatever the port. */
bool case_prepare_by_axes(prepared_case *ready, const test_case *test, problem *error);

/* Results with nothing in them yet. */
results case_results(const test_case *test);

/* ---- What results depend on (inputs.c) ---- */

/* The program and the machine, with the job if there is one, and the notes on them. */
void inputs_record(results *report, const test_case *test);

/* Those, and the port with the reference. */
void inputs_record_port(results *report, const test_case *test);

#endif
