/* The ticks of `sample` as the variables of a MAT-file (docs/sample.md). */
#ifndef ORACLE_RUN_SAMPLE_SAMPLES_H
#define ORACLE_RUN_SAMPLE_SAMPLES_H

#include "oracle/run/sample/sampler.h"

/* Too many ticks, or a missing libmatio, is reported before any tick is sampled. */
bool samples_save(const char *file, sampler *from, problem *error);

#endif
