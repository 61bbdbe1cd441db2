/* SINEBAR_MUTANT is "KEY=1" or "KEY=0" to hold a condition or a check there, or "KEY=flip".
 * SINEBAR_MUTANT_LOG names a file that gets "SECONDS KEY=VALUE" for each value that is met. */
#include "tests/mutation/mutant.h"

#include <ctype.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static bool mutant_decide(const char *key, bool value)
{
    const char *log = getenv("SINEBAR_MUTANT_LOG");
    const int file = log != NULL ? open(log, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
    if (file >= 0) {
        struct timespec now;
        clock_gettime(CLOCK_MONOTONIC, &now);
        dprintf(file, "%.3f %s=%d\n", (double)now.tv_sec + 1e-9 * (double)now.tv_nsec, key, value);
        close(file);
    }
    const char *chosen = getenv("SINEBAR_MUTANT");
    const size_t length = strlen(key);
    if (chosen == NULL || strncmp(chosen, key, length) != 0 || chosen[length] != '=') {
        return value;
    }
    return chosen[length + 1] == 'f' ? !value : chosen[length + 1] == '1';
}

/* Some conditions are met at every tick, so each answer is kept, as one more than its value. */
bool mutant_condition(int number, bool value)
{
    static atomic_int answers[MUTANT_CONDITIONS][2];
    if (answers[number][value] == 0) {
        char key[16];
        snprintf(key, sizeof key, "%d", number);
        answers[number][value] = 1 + mutant_decide(key, value);
    }
    return answers[number][value] == 2;
}

/* One call may make several checks, and each is a mutant. The joints' letters count as one. */
static void verdict_decide(check *judged, const char *site)
{
    char key[256];
    snprintf(key, sizeof key, "%s %s", site, judged->figure.def->name);
    for (char *c = strchr(key, ' '); *c != '\0'; c++) {
        *c = isupper((unsigned char)*c) ? (char)'*' : *c;
    }
    if (mutant_decide(key, judged->verdict == VERDICT_PASS)) {
        judged->verdict = VERDICT_PASS;
    }
}

/* Only the instrumented copy of a check has room for its site, after its own members. */
static const char **site_of(check *judged)
{
    return (const char **)(judged + 1) - 1;
}

check *mutant_check(const char *site, check *judged)
{
    if (judged != NULL) {
        *site_of(judged) = site;
        verdict_decide(judged, site);
    }
    return judged;
}

check mutant_verdict(const char *site, check judged)
{
    return *mutant_check(site, &judged);
}

/* A verdict may have been changed since its check was made. */
results *mutant_results(results *all)
{
    for (section *part = all->sections; part < all->sections + all->section_count; part++) {
        for (size_t i = 0; i < part->check_count; i++) {
            const char *site = *site_of(&part->checks[i]);
            if (site != NULL) {
                verdict_decide(&part->checks[i], site);
            }
        }
    }
    return all;
}
