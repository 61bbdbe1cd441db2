/* Reads a program from APT or CL source, as CAM systems write it (docs/apt.md). Each statement is
 * looked up in one table, and is read, skipped with a note, or refused. */
#ifndef ORACLE_PROGRAM_APT_APT_H
#define ORACLE_PROGRAM_APT_APT_H

#include "oracle/base/text.h"
#include "oracle/program/builder.h"

bool apt_recognise(const char *head);
bool apt_read(builder *out, text_file *input);

#endif
