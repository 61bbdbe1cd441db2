/* Reads a program from CSV, as people and spreadsheets save it (docs/input.md). Each row is one
 * move to a sample of a smooth curve. */
#ifndef ORACLE_PROGRAM_CSV_CSV_H
#define ORACLE_PROGRAM_CSV_CSV_H

#include "oracle/base/text.h"
#include "oracle/program/builder.h"

bool csv_recognise(const char *head);
bool csv_read(builder *out, text_file *input);

#endif
