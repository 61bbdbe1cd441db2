/* Reads the APT statements that move the tool in a straight line, or set its axis. */
#ifndef ORACLE_PROGRAM_APT_MOVES_H
#define ORACLE_PROGRAM_APT_MOVES_H

#include "oracle/program/apt/reader.h"

bool goto_read(apt_reader *reader, const apt_statement *given);
bool from_read(apt_reader *reader, const apt_statement *given);
bool gohome_read(apt_reader *reader, const apt_statement *given);
bool godlta_read(apt_reader *reader, const apt_statement *given);
bool tlaxis_read(apt_reader *reader, const apt_statement *given);
bool csys_read(apt_reader *reader, const apt_statement *given);

#endif
