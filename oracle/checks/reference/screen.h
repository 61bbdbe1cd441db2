/* A quick look at a port on one job: every tick's conformance, and nothing that a report would
 * need. Campaigns try most of their paths only in this way. */
#ifndef ORACLE_CHECKS_REFERENCE_SCREEN_H
#define ORACLE_CHECKS_REFERENCE_SCREEN_H

#include "oracle/controllers/case.h"

/* A pass if the port is well within every limit; otherwise no verdict, since only the full check
 * can tell. Threads may do this at once. */
void screen_record(results *report, const test_case *test);

#endif
