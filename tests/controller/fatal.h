/* The test controller is a short-lived program: an error ends it with a message and status 2. */
#ifndef TESTS_CONTROLLER_FATAL_H
#define TESTS_CONTROLLER_FATAL_H

#include <stddef.h>

_Noreturn void fatal(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Make room for one more item in an array that holds `count`. */
void *grow(void *items, size_t count, size_t size);

#endif
