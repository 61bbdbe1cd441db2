/* Statements that change how the moves after them are taken. */
#ifndef ORACLE_PROGRAM_APT_MODES_H
#define ORACLE_PROGRAM_APT_MODES_H

#include "oracle/program/apt/program.h"

bool rapid_read(apt_program *program, const apt_statement *given);
bool multax_read(apt_program *program, const apt_statement *given);
bool cycle_read(apt_program *program, const apt_statement *given);
bool cutcom_read(apt_program *program, const apt_statement *given);
bool frame_read(apt_program *program, const apt_statement *given);

/* A dwell or a programmed stop. */
bool pause_read(apt_program *program, const apt_statement *given);

/* A tool change, or either end of an operation or of the program. */
bool operation_read(apt_program *program, const apt_statement *given);

/* CATIA and Creo start operations and give frames in comments. */
bool comment_starts_operation(const apt_statement *given);
void comment_read(apt_program *program, const apt_statement *given);

#endif
