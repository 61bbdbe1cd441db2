/* Reads the APT statements that give units, feeds and the speed of the spindle. */
#ifndef ORACLE_PROGRAM_APT_FEED_H
#define ORACLE_PROGRAM_APT_FEED_H

#include "oracle/program/apt/reader.h"

/* The unit of length that goes with the first feed of a file. NX states it in no other way. */
number_scale units_guess(const char *head);
void units_note(const apt_reader *reader);

bool units_read(apt_reader *reader, const apt_statement *given);
bool fedrat_read(apt_reader *reader, const apt_statement *given);
bool spindl_read(apt_reader *reader, const apt_statement *given);

/* A unit such as MMPM. One that names no length leaves the scale alone. */
bool feed_unit_find(number_scale *scale, feed_mode *basis, word name);

/* Give a move the feed in force. */
bool feed_apply(program_move *move, const apt_reader *reader);

#endif
