/* Statements that move the tool in a straight line, or set its axis. */
#ifndef ORACLE_PROGRAM_APT_MOVES_H
#define ORACLE_PROGRAM_APT_MOVES_H

#include "oracle/program/apt/program.h"

bool goto_read(apt_program *program, const apt_statement *given);
bool from_read(apt_program *program, const apt_statement *given);
bool gohome_read(apt_program *program, const apt_statement *given);
bool godlta_read(apt_program *program, const apt_statement *given);
bool tlaxis_read(apt_program *program, const apt_statement *given);
bool csys_read(apt_program *program, const apt_statement *given);

#endif
