#include "oracle/program/apt/notes.h"

#include <stdlib.h>
#include <string.h>

static const char *const SENTENCES[APT_EVENTS] = {
    [EVENT_HOLES] =
        "A spline takes drilling cycles as rapids; only a recording is held to their holes",
    [EVENT_COMPENSATED] = "Cutter compensation was not checked; its moves were taken as written",
    [EVENT_FRAMES] = "Frames were not applied; coordinates were taken as written",
    [EVENT_RAPID_FEEDS] = "Moves with a FEDRAT between them and their RAPID were taken as rapids",
    [EVENT_CLOCKWISE] = "Circles of 11 numbers were taken as NX's, clockwise about their vectors",
    [EVENT_TURNS] = "TIMES was taken as NX's, the number of turns rounded up",
    [EVENT_WEIGHTS] = "Fourth numbers of CNTRL were taken as weights, with 1 at a curve's start",
    [EVENT_UNKNOWN] = "Unknown words with no numbers were taken not to move the tool",
};

void notes_count(apt_notes *notes, apt_event kind, long line)
{
    event_add(&notes->events[kind], line);
}

void notes_skip(apt_notes *notes, const excerpt *name)
{
    size_t i = 0;
    while (i < MOST_SKIPPED_WORDS && notes->skipped[i].count > 0 &&
           strcmp(notes->skipped[i].name.text, name->text) != 0) {
        i++;
    }
    notes->skipped[i].name = i < MOST_SKIPPED_WORDS ? *name : excerpt_of("others");
    notes->skipped[i].count++;
}

static void skipped_note(const apt_notes *notes, builder *out)
{
    char *list = NULL;
    for (size_t i = 0; i <= MOST_SKIPPED_WORDS && notes->skipped[i].count > 0; i++) {
        char *const longer = memory_format("%s%s%s (%ld)", i > 0 ? list : "", i > 0 ? ", " : "",
                                           notes->skipped[i].name.text, notes->skipped[i].count);
        free(list);
        list = longer;
    }
    if (list != NULL) {
        builder_note(out, "Statements that do not move the tool were skipped: %s.", list);
    }
    free(list);
}

void notes_write(const apt_notes *notes, builder *out)
{
    for (size_t i = 0; i < APT_EVENTS; i++) {
        builder_note_event(out, &notes->events[i], SENTENCES[i], NULL);
    }
    skipped_note(notes, out);
}
