/* What every reader fills a program through. It keeps the moves, hands them to a derivation of
 * cutter locations, or does both. It also collects the notes. */
#ifndef ORACLE_PROGRAM_BUILDER_H
#define ORACLE_PROGRAM_BUILDER_H

#include "oracle/program/derive.h"

/* How often something was skipped or assumed. */
typedef struct {
    long count, first_line;
} event_count;

/* At first the members after the error are zero. */
typedef struct {
    program *program;
    bool keeps_moves;
    derivation *derived; /* or NULL */
    const read_settings *settings;
    problem *error;

    program_modes modes; /* of the next move; the reader sets them */
    size_t count;        /* of moves so far */
    program_move last;   /* its pointers are not valid */
    size_t motions;      /* lines, arcs and curves so far */
    long odd_axis_line;  /* of the first axis that is not of length 1 */
} builder;

/* Refuse the file at a line: `return BUILDER_REFUSE(out, line, "cause; what to do");` */
#define BUILDER_REFUSE(out, ...) PROBLEM((out)->error, (out)->program->file, __VA_ARGS__)

/* Add a move under the modes in force. What it points to is copied. A first move that is no
 * MOVE_POSITION starts from an unknown place. */
bool builder_add(builder *out, program_move move);

void builder_note(builder *out, const char *format, ...) PRINTF_LIKE(2, 3);
void event_add(event_count *event, long line);

/* "Sentence (2 nouns, first on line 7).", if the event happened. The noun may be NULL. */
void builder_note_event(builder *out, const event_count *event, const char *sentence,
                        const char *noun);

/* Check the program as a whole. */
bool builder_finish(builder *out);

#endif
