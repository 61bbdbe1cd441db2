#ifdef __linux__
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): affinity
#endif

#include "impl/wire/platform.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#endif

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

/* A signal may end a sleep early. */
void platform_sleep_until(int64_t ns)
{
    while (platform_clock() < ns) {
#if defined CLOCK_MONOTONIC && defined TIMER_ABSTIME
        const struct timespec due = {.tv_sec = (time_t)(ns / 1000000000),
                                     .tv_nsec = (long)(ns % 1000000000)};
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
#endif
    }
}

void platform_subnormal_clear(void)
{
#ifdef FE_UNDERFLOW
    feclearexcept(FE_UNDERFLOW);
#endif
#ifdef __SSE2__
    _mm_setcsr(_mm_getcsr() & ~(unsigned)_MM_EXCEPT_DENORM);
#endif
}

bool platform_subnormal_seen(void)
{
    bool seen = false;
#ifdef FE_UNDERFLOW
    seen = fetestexcept(FE_UNDERFLOW) != 0;
#endif
#ifdef __SSE2__
    seen = seen || (_mm_getcsr() & _MM_EXCEPT_DENORM) != 0;
#endif
    return seen;
}

#ifdef __linux__

struct platform_rights {
    unsigned grants;
    int policy, slack_ns;
    struct sched_param schedule;
    cpu_set_t cores;
};

static bool core_pin(platform_rights *before)
{
    const int core = sched_getcpu();
    if (core < 0 || sched_getaffinity(0, sizeof before->cores, &before->cores) != 0) {
        return false;
    }
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET((size_t)core, &one);
    return sched_setaffinity(0, sizeof one, &one) == 0;
}

static bool priority_raise(platform_rights *before, int priority)
{
    const struct sched_param wanted = {.sched_priority = priority};
    before->policy = sched_getscheduler(0);
    return priority > 0 && before->policy >= 0 && sched_getparam(0, &before->schedule) == 0 &&
           sched_setscheduler(0, SCHED_FIFO, &wanted) == 0;
}

unsigned platform_claim(platform_rights **rights, int priority)
{
    platform_rights *before = *rights = calloc(1, sizeof **rights);
    if (before == NULL) {
        return 0;
    }
    /* Linux lets an ordinary thread's timer run 50 us late, to save power. */
    before->slack_ns = prctl(PR_GET_TIMERSLACK);
    prctl(PR_SET_TIMERSLACK, 1UL);
    before->grants |= core_pin(before) ? GRANT_CORE : 0U;
    before->grants |= mlockall(MCL_CURRENT) == 0 ? GRANT_MEMORY : 0U;
    before->grants |= priority_raise(before, priority) ? GRANT_PRIORITY : 0U;
    return before->grants;
}

void platform_release(platform_rights *rights)
{
    if (rights == NULL) {
        return;
    }
    if ((rights->grants & GRANT_PRIORITY) != 0) {
        sched_setscheduler(0, rights->policy, &rights->schedule);
    }
    if ((rights->grants & GRANT_MEMORY) != 0) {
        munlockall();
    }
    if ((rights->grants & GRANT_CORE) != 0) {
        sched_setaffinity(0, sizeof rights->cores, &rights->cores);
    }
    prctl(PR_SET_TIMERSLACK, (unsigned long)(rights->slack_ns > 0 ? rights->slack_ns : 0));
    free(rights);
}

/* The rest of the first line that starts with the key. Otherwise the text stays as it is. */
static void fact_read(char text[PLATFORM_TEXT], const char *name, const char *key)
{
    char line[WIRE_LINE];
    FILE *file = fopen(name, "r");
    if (file == NULL) {
        return;
    }
    while (fgets(line, sizeof line, file) != NULL) {
        if (strncmp(line, key, strlen(key)) == 0) {
            const char *rest = line + strlen(key) + strspn(line + strlen(key), " \t:");
            if (strcspn(rest, "\n") > 0) {
                snprintf(text, PLATFORM_TEXT, "%.*s", (int)strcspn(rest, "\n"), rest);
            }
            break;
        }
    }
    fclose(file);
}

static void system_describe(platform_facts *facts)
{
    static const char CORES[] = "/sys/devices/system/cpu";
    enum {
        MOST_CACHES = 8
    };
    const int core = sched_getcpu();
    char name[PLATFORM_TEXT];
    fact_read(facts->processor, "/proc/cpuinfo", "Model"); /* ARM boards */
    fact_read(facts->processor, "/proc/cpuinfo", "model name");
    snprintf(name, sizeof name, "%s/cpu%d/cpufreq/scaling_governor", CORES, core);
    fact_read(facts->governor, name, "");
    for (int i = 0; i < MOST_CACHES; i++) {
        char kibibytes[PLATFORM_TEXT] = "0";
        snprintf(name, sizeof name, "%s/cpu%d/cache/index%d/size", CORES, core, i);
        fact_read(kibibytes, name, "");
        const int64_t bytes = strtoll(kibibytes, NULL, 10) * 1024;
        facts->cache_bytes = bytes > facts->cache_bytes ? bytes : facts->cache_bytes;
    }
}

#else

unsigned platform_claim(platform_rights **rights, int priority)
{
    (void)priority;
    *rights = NULL;
    return 0;
}

void platform_release(platform_rights *rights)
{
    (void)rights;
}

static void system_describe(platform_facts *facts)
{
    (void)facts;
}

#endif

#if defined __clang__
#define COMPILER __VERSION__
#elif defined __GNUC__
#define COMPILER "GCC " __VERSION__
#else
#define COMPILER "unknown"
#endif

platform_facts platform_describe(void)
{
    platform_facts facts = {.processor = "unknown", .governor = "unknown"};
    snprintf(facts.compiler, sizeof facts.compiler, "%.*s", PLATFORM_TEXT - 1, COMPILER);
#ifdef CLOCK_MONOTONIC
    struct timespec step;
    if (clock_getres(CLOCK_MONOTONIC, &step) == 0) {
        facts.resolution_ns = (int64_t)step.tv_sec * 1000000000 + step.tv_nsec;
    }
#endif
    system_describe(&facts);
    return facts;
}

static void wire_phrase(wire_line *line, char text[PLATFORM_TEXT])
{
    for (char *c = text; line->writing && *c != '\0'; c++) {
        *c = (char)(*c > ' ' && *c < '~' ? *c : '~');
    }
    wire_word(line, text, PLATFORM_TEXT);
    for (char *c = text; (c = strchr(c, '~')) != NULL;) {
        *c = ' ';
    }
}

void wire_platform(wire_line *line, platform_facts *facts)
{
    wire_whole(line, &facts->resolution_ns, 0, INT32_MAX);
    wire_whole(line, &facts->cache_bytes, 0, INT64_MAX / 2);
    wire_phrase(line, facts->processor);
    wire_phrase(line, facts->governor);
    wire_phrase(line, facts->compiler);
}
