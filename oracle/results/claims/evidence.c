#include "oracle/results/claims/evidence.h"

#include <string.h>
#include <strings.h>

#include "oracle/base/ini.h"

enum {
    MOST_EDITS = 4 /* between a misspelt name and the one that is suggested */
};

bool evidence_find(evidence *found, const results *report, const char *name, basis how)
{
    figure_id id;
    if (!catalogue_find(&id, name)) {
        return false;
    }
    const figure_def *def = &CATALOGUE[id];
    const figure *source = results_find(report, id, how);
    if (source == NULL && how == BASIS_EVERY_TICK && def->has_tick_form) {
        source = results_find(report, figure_of_joint(def->tick_form, def->joint), how);
    }
    if (source == NULL) {
        return false;
    }
    *found = (evidence){*source, source->value, source->value, source->rounding};
    if (how == BASIS_PROVED) {
        found->lower = source->lower;
        found->upper = source->upper;
    }
    return true;
}

evidence evidence_as_witness(evidence found)
{
    if (found.source.basis != BASIS_PROVED && found.source.def->worse == WORSE_LOWER) {
        found.lower = -HUGE_VAL;
    } else if (found.source.basis != BASIS_PROVED) {
        found.upper = HUGE_VAL;
    }
    return found;
}

/* Levenshtein's distance, without regard to case. The first is shorter than INI_LINE_SIZE. */
static size_t edits_between(const char *a, const char *b)
{
    const size_t length = strlen(a);
    size_t row[INI_LINE_SIZE] = {0};
    for (size_t i = 0; i <= length; i++) {
        row[i] = i;
    }
    for (; *b != '\0'; b++) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i <= length; i++) {
            const size_t swap = diagonal + (strncasecmp(&a[i - 1], b, 1) != 0);
            const size_t gap = (row[i] < row[i - 1] ? row[i] : row[i - 1]) + 1;
            diagonal = row[i];
            row[i] = swap < gap ? swap : gap;
        }
    }
    return row[length];
}

const char *evidence_suggest(const results *report, const char *name)
{
    const char *nearest = NULL;
    size_t least = MOST_EDITS + 1;
    for (size_t s = 0; s < report->section_count; s++) {
        const section *part = &report->sections[s];
        for (size_t i = 0; i < part->figure_count; i++) {
            const size_t edits = edits_between(name, part->figures[i].def->name);
            nearest = edits < least ? part->figures[i].def->name : nearest;
            least = edits < least ? edits : least;
        }
    }
    return nearest;
}
