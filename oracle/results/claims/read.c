/* A claims file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/number.h"
#include "oracle/base/unit.h"
#include "oracle/base/word.h"
#include "oracle/results/claims/claims.h"

enum {
    MOST_CLAIMS = 10000
};

static const char FORM[] = "FIGURE <= LIMIT UNIT or FIGURE >= LIMIT UNIT";

typedef struct {
    claim_list *claims;
    bool headed;
    basis needs;
} reader;

static bool heading_take(void *context, const char *name, long line, problem *error)
{
    static const char *const NAMES[] = {[BASIS_SAMPLED] = "sampled",
                                        [BASIS_EVERY_TICK] = "every-tick|every tick|every_tick",
                                        [BASIS_PROVED] = "proved"};
    reader *self = context;
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        if (word_is(word_whole(name), NAMES[i])) {
            self->needs = (basis)i;
            return self->headed = true;
        }
    }
    return PROBLEM(error, self->claims->file, line,
                   "[%s] is not a basis; expected [proved], [every-tick] or [sampled]",
                   excerpt_of(name).text);
}

/* The INI parser has split the line at the = of <= or >=. */
static bool name_take(claim *one, const char *key)
{
    size_t length = strlen(key);
    if (length < 2 || strchr("<>", key[length - 1]) == NULL) {
        return false;
    }
    one->side = key[--length] == '<' ? LIMIT_AT_MOST : LIMIT_AT_LEAST;
    while (length > 0 && key[length - 1] == ' ') {
        length--;
    }
    snprintf(one->name, sizeof one->name, "%.*s", (int)length, key);
    return length > 0;
}

static bool limit_take(claim *one, const char *value, const char *file, problem *error)
{
    char number[INI_LINE_SIZE];
    const size_t length = strspn(value, "+-0123456789.,eE");
    snprintf(number, sizeof number, "%.*s", (int)length, value);
    const number_status status = number_read(&one->limit, number, '.', NUMBER_UNSCALED);
    if (status != NUMBER_OK) {
        return PROBLEM(error, file, one->line, "the limit '%s' %s; write it as 0.15 or 1.5e-3",
                       excerpt_of(value).text, number_fault(status));
    }
    size_t used = 0;
    for (const char *c = value + length; *c != '\0'; c++) {
        one->unit[used] = *c;
        used += *c != ' ';
    }
    one->unit[used] = '\0';
    return (strcmp(one->unit, "1") != 0 && unit_is_known(one->unit)) ||
           PROBLEM(error, file, one->line,
                   "'%s' is not a unit; some are mm, um, deg, rad, s, %%, mm/min and deg/s^2",
                   excerpt_of(one->unit).text);
}

static bool field_take(void *context, const char *key, const char *value, long line, problem *error)
{
    const reader *self = context;
    claim_list *claims = self->claims;
    claim one = {.needs = self->needs, .line = line};
    if (!name_take(&one, key)) {
        return PROBLEM(error, claims->file, line, "'%s' has no <= or >=; write %s",
                       excerpt_of(key).text, FORM);
    }
    if (!self->headed) {
        return PROBLEM(error, claims->file, line,
                       "the claim has no basis; put it under [proved], [every-tick] or [sampled]");
    }
    if (claims->count == MOST_CLAIMS) {
        return PROBLEM(error, claims->file, line, "there are over %d claims", MOST_CLAIMS);
    }
    if (!limit_take(&one, value, claims->file, error)) {
        return false;
    }
    snprintf(one.text, sizeof one.text, "%s= %s", key, value);
    claims->items = memory_grow(claims->items, claims->count, sizeof one);
    claims->items[claims->count++] = one;
    return true;
}

bool claims_read(claim_list *claims, const char *file, problem *error)
{
    reader self = {.claims = claims};
    ini_sink take = {heading_take, field_take, &self, FORM, 0};
    *claims = (claim_list){.file = file};
    return ini_read_file(&take, claims->sha256, file, error) &&
           (claims->count > 0 || PROBLEM(error, file, 0, "there is no claim; write %s", FORM));
}

void claims_clear(claim_list *claims)
{
    free(claims->items);
    *claims = (claim_list){0};
}
