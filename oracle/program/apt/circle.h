/* Reads the arcs of APT: CIRCLE with the GOTO that ends it, and INDIRV with GOFWD. It settles
 * their sense and their turns, and refuses ends that are off the circle. */
#ifndef ORACLE_PROGRAM_APT_CIRCLE_H
#define ORACLE_PROGRAM_APT_CIRCLE_H

#include "oracle/program/apt/reader.h"

bool circle_read(apt_reader *reader, const apt_statement *given);
bool circle_add_end(apt_reader *reader, const sb_pose *end, long line);

/* Move through the points of the open circle, if there is one. It must have some. */
bool circle_finish(apt_reader *reader);

bool indirv_read(apt_reader *reader, const apt_statement *given);
bool gofwd_read(apt_reader *reader, const apt_statement *given);

#endif
