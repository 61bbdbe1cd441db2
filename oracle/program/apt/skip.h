/* The statements that are not read: each is either counted or refused. */
#ifndef ORACLE_PROGRAM_APT_SKIP_H
#define ORACLE_PROGRAM_APT_SKIP_H

#include "oracle/program/apt/reader.h"

bool statement_skip(apt_reader *reader, const apt_statement *given);

#endif
