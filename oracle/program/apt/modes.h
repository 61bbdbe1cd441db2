/* Reads the APT statements that stop the machine, or change how the moves after them are taken. */
#ifndef ORACLE_PROGRAM_APT_MODES_H
#define ORACLE_PROGRAM_APT_MODES_H

#include "oracle/program/apt/reader.h"

/* Refuse what follows a statement's word. */
bool arguments_refuse(const apt_reader *reader, const apt_statement *given, const char *expected);

bool rapid_read(apt_reader *reader, const apt_statement *given);
bool multax_read(apt_reader *reader, const apt_statement *given);

bool cutcom_read(apt_reader *reader, const apt_statement *given);
bool frame_read(apt_reader *reader, const apt_statement *given);

bool delay_read(apt_reader *reader, const apt_statement *given);
bool tool_read(apt_reader *reader, const apt_statement *given);
bool optional_stop_read(apt_reader *reader, const apt_statement *given);
bool stop_read(apt_reader *reader, const apt_statement *given);

/* Either end of an operation or of the program. */
bool operation_read(apt_reader *reader, const apt_statement *given);

/* CATIA and Creo start operations and give frames in comments. */
bool comment_starts_operation(const apt_statement *given);
void comment_read(apt_reader *reader, const apt_statement *given);

#endif
