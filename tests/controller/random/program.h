/* Random programs of a few seconds, which use everything that the controller reads. A seed gives
 * the same program on every run. */
#ifndef TESTS_CONTROLLER_RANDOM_PROGRAM_H
#define TESTS_CONTROLLER_RANDOM_PROGRAM_H

#include <stdio.h>

void random_program(FILE *out, unsigned long seed);

#endif
