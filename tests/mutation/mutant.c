/* SINEBAR_MUTANT is "KEY=1" or "KEY=0" to hold a condition or a check there, or "KEY=flip".
 * SINEBAR_MUTANT_LOG names a file that gets "KEY=VALUE" for each value that is met. */
#include "tests/mutation/mutant.h"

#include <ctype.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool mutant_decide(const char *key, bool value)
{
    const char *log = getenv("SINEBAR_MUTANT_LOG");
    const int file = log != NULL ? open(log, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
    if (file >= 0) {
        dprintf(file, "%s=%d\n", key, value);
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

static void verdict_decide(check *judged, const char *key)
{
    if (mutant_decide(key, judged->verdict == VERDICT_PASS)) {
        judged->verdict = VERDICT_PASS;
    }
}

/* One call may make several checks, and each is a mutant. The joints' letters count as one. */
check *mutant_check(const char *site, check *judged)
{
    if (judged != NULL) {
        char key[256];
        snprintf(key, sizeof key, "%s %s", site, judged->figure.name);
        for (char *c = strchr(key, ' '); *c != '\0'; c++) {
            *c = isupper((unsigned char)*c) ? (char)'*' : *c;
        }
        verdict_decide(judged, key);
    }
    return judged;
}

check mutant_verdict(const char *site, check judged)
{
    verdict_decide(&judged, site);
    return judged;
}
