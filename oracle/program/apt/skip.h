/* Decides what happens to an APT statement that the reader has no use for. One that cannot move
 * the tool is counted for a note, and any other is refused. */
#ifndef ORACLE_PROGRAM_APT_SKIP_H
#define ORACLE_PROGRAM_APT_SKIP_H

#include "oracle/program/apt/reader.h"

bool statement_skip(apt_reader *reader, const apt_statement *given);

#endif
