/* Seeded random numbers. SINEBAR_SEED changes the seed; SINEBAR_EFFORT multiplies the rounds. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include "oracle/base/random.h"

/* Prints the seed as a TAP comment. */
random_source random_start(void);
int random_rounds(int usual);

#endif
