/* The Test Anything Protocol, for test programs. */
#ifndef TESTS_SUPPORT_TAP_H
#define TESTS_SUPPORT_TAP_H

#include <stdbool.h>

#include "oracle/base/memory.h"

bool tap_ok(bool passed, const char *format, ...) PRINTF_LIKE(2, 3);

/* Passes when |got - want| <= tolerance. NaN fails. */
bool tap_near(double got, double want, double tolerance, const char *format, ...) PRINTF_LIKE(4, 5);

void tap_skip(const char *reason);
void tap_note(const char *format, ...) PRINTF_LIKE(1, 2);
_Noreturn void tap_bail(const char *reason);

/* The larger of two errors. Unlike fmax, it keeps a NaN. */
double tap_worse(double a, double b);

/* Print the plan, and give main's exit status. */
int tap_done(void);

#endif
