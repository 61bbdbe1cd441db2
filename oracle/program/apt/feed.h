/* Units, feeds and the spindle speed. */
#ifndef ORACLE_PROGRAM_APT_FEED_H
#define ORACLE_PROGRAM_APT_FEED_H

#include "oracle/program/apt/program.h"

/* The unit of length that goes with the first feed of a file. NX states it in no other way. */
number_scale units_guess(const char *head);
void units_note(const apt_program *program);

bool units_read(apt_program *program, const apt_statement *given);
bool fedrat_read(apt_program *program, const apt_statement *given);
bool spindl_read(apt_program *program, const apt_statement *given);

/* Give a move its feed in mm/min. */
bool feed_apply(location *move, const apt_program *program);

#endif
