/* Counts what the APT reader skipped, assumed or left unchecked, and writes it as the notes of the
 * report. */
#ifndef ORACLE_PROGRAM_APT_NOTES_H
#define ORACLE_PROGRAM_APT_NOTES_H

#include "oracle/base/excerpt.h"
#include "oracle/program/builder.h"

typedef enum {
    EVENT_HOLES,
    EVENT_COMPENSATED,
    EVENT_FRAMES,
    EVENT_RAPID_FEEDS,
    EVENT_CLOCKWISE,
    EVENT_TURNS,
    EVENT_WEIGHTS,
    EVENT_UNKNOWN,
    APT_EVENTS
} apt_event;

enum {
    MOST_SKIPPED_WORDS = 64 /* more are counted together */
};

typedef struct {
    event_count events[APT_EVENTS];
    struct {
        excerpt name;
        long count;
    } skipped[MOST_SKIPPED_WORDS + 1];
} apt_notes;

void notes_count(apt_notes *notes, apt_event kind, long line);
void notes_skip(apt_notes *notes, const excerpt *name);
void notes_write(const apt_notes *notes, builder *out);

#endif
