/* Reads a program from G-code, for the machine in the settings. Each line is parsed into a block of
 * words, and then run as a control would run it. docs/gcode.md describes the dialect. */
#ifndef ORACLE_PROGRAM_GCODE_GCODE_H
#define ORACLE_PROGRAM_GCODE_GCODE_H

#include "oracle/base/text.h"
#include "oracle/program/builder.h"

#define GCODE_EXTENSIONS "ngc|nc|gcode|gc|g|tap|cnc|mpf|eia|iso|min|ncc"

bool gcode_recognise(const char *head);
bool gcode_read(builder *out, text_file *input);

#endif
