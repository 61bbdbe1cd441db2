/* The baseline file (docs/gate.md). */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/base/ini.h"
#include "oracle/base/number.h"
#include "oracle/base/output.h"
#include "oracle/run/gate/count.h"

#define HEADING "sinebar baseline 1"

enum {
    NUMBERS = 4
};

static const char *const NUMBER_NAMES[NUMBERS] = {"ticks", "instructions", "worst", "worst_tick"};

/* A double holds every whole number up to this. */
static const int64_t MOST_INSTRUCTIONS = INT64_C(1) << 53;

typedef struct {
    instruction_counts *into;
    const char *file;
    bool headed;
    bool seen[FACTS + NUMBERS];
} reading;

static int64_t *number_at(instruction_counts *counts, int index)
{
    return (int64_t *const[NUMBERS]){&counts->ticks, &counts->total, &counts->worst,
                                     &counts->worst_tick}[index];
}

static const char *field_name(int index)
{
    return index < FACTS ? FACT_NAMES[index] : NUMBER_NAMES[index - FACTS];
}

static bool heading_take(void *context, const char *name, long line, problem *error)
{
    reading *self = context;
    self->headed = true;
    return strcmp(name, HEADING) == 0 ||
           PROBLEM(error, self->file, line, "[%s] is not [" HEADING "], which this version reads",
                   name);
}

static bool field_take(void *context, const char *key, const char *value, long line, problem *error)
{
    reading *self = context;
    int index = 0;
    while (index < FACTS + NUMBERS && strcmp(field_name(index), key) != 0) {
        index++;
    }
    if (!self->headed) {
        return PROBLEM(error, self->file, line, "a baseline starts with [" HEADING "]");
    }
    if (index == FACTS + NUMBERS || self->seen[index]) {
        return PROBLEM(error, self->file, line, "'%s' is %s", key,
                       index == FACTS + NUMBERS ? "not a field of a baseline" : "given twice");
    }
    self->seen[index] = true;
    if (index < FACTS) {
        snprintf(self->into->facts[index], FACT_SIZE, "%s", value);
        return true;
    }
    int64_t *number = number_at(self->into, index - FACTS);
    const int least = number == &self->into->worst_tick ? 0 : 1;
    return number_parse_whole(number, value, least, MOST_INSTRUCTIONS) ||
           PROBLEM(error, self->file, line, "%s is '%s'; expected a whole number from %d", key,
                   value, least);
}

bool baseline_read(instruction_counts *stored, const char *file, problem *error)
{
    reading self = {.into = stored, .file = file};
    ini_sink take = {heading_take, field_take, &self, "key = value", 0};
    char sha256[SHA256_TEXT_SIZE];
    if (!ini_read_file(&take, sha256, file, error)) {
        return false;
    }
    for (int index = 0; index < FACTS + NUMBERS; index++) {
        if (!self.seen[index]) {
            return PROBLEM(error, file, take.last_line,
                           "'%s' is missing; write the baseline with --save-baseline",
                           field_name(index));
        }
    }
    return true;
}

bool baseline_write(const char *file, const instruction_counts *taken, problem *error)
{
    buffer text;
    instruction_counts counts = *taken;
    FILE *stream = buffer_open(&text);
    fputs("# Written by sinebar gate --save-baseline.\n[" HEADING "]\n", stream);
    for (int i = 0; i < FACTS; i++) {
        fprintf(stream, "%s = %s\n", FACT_NAMES[i], counts.facts[i]);
    }
    for (int i = 0; i < NUMBERS; i++) {
        fprintf(stream, "%s = %" PRId64 "\n", NUMBER_NAMES[i], *number_at(&counts, i));
    }
    buffer_close(&text);
    const bool written = output_replace(file, text.bytes, text.size, error);
    free(text.bytes);
    return written;
}
