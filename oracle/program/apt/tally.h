/* What was skipped, assumed or left unchecked, counted for the report's notes. */
#ifndef ORACLE_PROGRAM_APT_TALLY_H
#define ORACLE_PROGRAM_APT_TALLY_H

#include "oracle/base/excerpt.h"
#include "oracle/program/builder.h"

typedef enum {
    TALLY_HOLES,
    TALLY_COMPENSATED,
    TALLY_FRAMES,
    TALLY_RAPID_FEEDS,
    TALLY_CLOCKWISE,
    TALLY_TURNS,
    TALLY_WEIGHTS,
    TALLY_UNKNOWN,
    TALLY_KINDS
} tally_kind;

enum {
    TALLY_WORDS = 64 /* more are counted together */
};

typedef struct {
    struct {
        long count, first_line;
    } events[TALLY_KINDS];
    struct {
        excerpt name;
        long count;
    } skipped[TALLY_WORDS + 1];
} apt_tally;

void tally_count(apt_tally *tally, tally_kind kind, long line);
void tally_skip(apt_tally *tally, const excerpt *name);
void tally_note(const apt_tally *tally, builder *out);

#endif
