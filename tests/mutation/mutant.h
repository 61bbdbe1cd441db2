/* What instrument.py puts around the conditions and the checks of the code that judges. */
#ifndef TESTS_MUTATION_MUTANT_H
#define TESTS_MUTATION_MUTANT_H

#include "oracle/results/results.h"

enum {
    MUTANT_CONDITIONS = 4096
};

bool mutant_condition(int number, bool value);
check *mutant_check(const char *site, check *judged);
check mutant_verdict(const char *site, check judged);
results *mutant_results(results *all);

#endif
