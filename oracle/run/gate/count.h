/* Instructions a tick, counted by callgrind, and the baseline file that stores them. */
#ifndef ORACLE_RUN_GATE_COUNT_H
#define ORACLE_RUN_GATE_COUNT_H

#include "oracle/run/gate/pair.h"

enum {
    COUNT_MOST_TICKS = 200000, /* callgrind writes a record for each */
    FACT_SIZE = 160            /* with its name, it fits a line of INI */
};

/* Turns off every extension by which glibc picks a maths or string routine on x86-64. */
#define COUNT_TUNABLES                                                                             \
    "glibc.cpu.hwcaps=-AVX512F,-AVX2,-AVX,-FMA,-FMA4,-SSE4_2,-SSE4_1,-SSSE3,-ERMS,-FSRM,"          \
    "-AVX_Fast_Unaligned_Load"

/* What moves a count, other than the port's code. */
typedef enum {
    FACT_JOB,
    FACT_PROCESSOR,
    FACT_KERNEL,
    FACT_COMPILER,
    FACT_LIBC,
    FACT_VALGRIND,
    FACT_TUNABLES,
    FACTS
} fact_kind;

extern const char *const FACT_NAMES[FACTS];

typedef struct {
    char facts[FACTS][FACT_SIZE];
    int64_t ticks, total, worst, worst_tick;
} instruction_counts;

/* Fill in the facts. False if valgrind cannot be run. */
bool counts_describe(instruction_counts *taken, const controller *port, const job *work,
                     problem *error);

/* Fill in the counts. False after a fault, which is in the port's log. */
bool counts_take(instruction_counts *taken, gate_port *one, const gate_pair *pair);

bool baseline_read(instruction_counts *stored, const char *file, problem *error);
bool baseline_write(const char *file, const instruction_counts *taken, problem *error);

/* Record the port's counts, and judge them if there is a base. Facts that differ give no verdict if
 * the base is a stored one. */
void counts_record(results *report, const gate_pair *pair, const instruction_counts *port,
                   const instruction_counts *base, bool stored);

#endif
