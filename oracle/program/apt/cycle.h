/* Reads APT's drilling cycles. CYCLE gives the depth, the clearance and the feed, and each GOTO
 * after it gives the top of a hole. The postprocessor chooses where the tool goes after a hole. */
#ifndef ORACLE_PROGRAM_APT_CYCLE_H
#define ORACLE_PROGRAM_APT_CYCLE_H

#include "oracle/program/apt/reader.h"

bool cycle_read(apt_reader *reader, const apt_statement *given);

/* Add the moves of one hole, given a rapid to its top. */
bool hole_add(apt_reader *reader, program_move rapid);

#endif
