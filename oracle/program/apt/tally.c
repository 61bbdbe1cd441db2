#include "oracle/program/apt/tally.h"

#include <stdlib.h>
#include <string.h>

static const char *const SENTENCES[TALLY_KINDS] = {
    [TALLY_HOLES] = "Drilling cycles were not checked; their holes were taken as rapids",
    [TALLY_COMPENSATED] = "Cutter compensation was not checked; its moves were taken as written",
    [TALLY_FRAMES] = "Frames were not applied; coordinates were taken as written",
    [TALLY_RAPID_FEEDS] = "Moves with a FEDRAT between them and their RAPID were taken as rapids",
    [TALLY_CLOCKWISE] = "Circles of 11 numbers were taken as NX's, clockwise about their vectors",
    [TALLY_TURNS] = "TIMES was taken as NX's, the number of turns rounded up",
    [TALLY_WEIGHTS] = "Fourth numbers of CNTRL were taken as weights, with 1 at a curve's start",
    [TALLY_UNKNOWN] = "Unknown words with no numbers were taken not to move the tool",
};

void tally_count(apt_tally *tally, tally_kind kind, long line)
{
    if (tally->events[kind].count++ == 0) {
        tally->events[kind].first_line = line;
    }
}

void tally_skip(apt_tally *tally, const excerpt *name)
{
    size_t i = 0;
    while (i < TALLY_WORDS && tally->skipped[i].count > 0 &&
           strcmp(tally->skipped[i].name.text, name->text) != 0) {
        i++;
    }
    tally->skipped[i].name = i < TALLY_WORDS ? *name : excerpt_of("others");
    tally->skipped[i].count++;
}

static void skipped_note(const apt_tally *tally, builder *out)
{
    char *list = NULL;
    for (size_t i = 0; i <= TALLY_WORDS && tally->skipped[i].count > 0; i++) {
        char *const longer = memory_format("%s%s%s (%ld)", i > 0 ? list : "", i > 0 ? ", " : "",
                                           tally->skipped[i].name.text, tally->skipped[i].count);
        free(list);
        list = longer;
    }
    if (list != NULL) {
        builder_note(out, "Statements that do not move the tool were skipped: %s.", list);
    }
    free(list);
}

void tally_note(const apt_tally *tally, builder *out)
{
    for (size_t i = 0; i < TALLY_KINDS; i++) {
        if (tally->events[i].count > 0) {
            builder_note(out, "%s (%ld, first on line %ld).", SENTENCES[i], tally->events[i].count,
                         tally->events[i].first_line);
        }
    }
    skipped_note(tally, out);
}
