/* The ticks of `sample` as the variables of a MAT-file (docs/sample.md). */
#ifndef ORACLE_RUN_SAMPLE_SAMPLES_H
#define ORACLE_RUN_SAMPLE_SAMPLES_H

#include "oracle/run/sample/sampler.h"

/* Write the first count of the chosen ticks. What can be refused before the work, is. */
exit_status samples_save(const char *file, int64_t count, const options *chosen, const job *work,
                         problem *error);

#endif
