/* What timing needs of the system. Where a system lacks a part, the call says so or does nothing.
 */
#ifndef IMPL_WIRE_PLATFORM_H
#define IMPL_WIRE_PLATFORM_H

#include <time.h>

#include "impl/wire/line.h"

#pragma GCC visibility push(hidden)

/* In ns; -1 if there is no monotonic clock. */
static inline int64_t platform_clock(void)
{
#ifdef CLOCK_MONOTONIC
    struct timespec now;
    if (clock_gettime(CLOCK_MONOTONIC, &now) == 0) {
        return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
    }
#endif
    return -1;
}

/* With no absolute sleep, it spins. */
void platform_sleep_until(int64_t ns);

/* The status flags for a result that underflows and, on x86, for a subnormal operand. */
void platform_subnormal_clear(void);
bool platform_subnormal_seen(void);

typedef enum {
    GRANT_PRIORITY = 1,
    GRANT_MEMORY = 2,
    GRANT_CORE = 4,
    GRANT_ALL = 7
} platform_grant;

enum {
    PLATFORM_MOST_PRIORITY = 99,
    PLATFORM_TEXT = 128
};

typedef struct platform_rights platform_rights;

/* Ask for SCHED_FIFO, locked memory and one core for this thread, and give what was granted. */
unsigned platform_claim(platform_rights **rights, int priority);

/* Put things back as they were. It takes NULL. */
void platform_release(platform_rights *rights);

/* A text that is not known is "unknown", and a number 0. */
typedef struct {
    int64_t resolution_ns, cache_bytes; /* of the clock; of the largest cache */
    char processor[PLATFORM_TEXT], governor[PLATFORM_TEXT], compiler[PLATFORM_TEXT];
} platform_facts;

platform_facts platform_describe(void);

/* The texts are one word each on the wire, with '~' for a space. */
void wire_platform(wire_line *line, platform_facts *facts);

#pragma GCC visibility pop

#endif
