/* NX's NURBS, KNOT and CNTRL. The tool's position is the first control point, the first knot is an
 * unwritten 0, and the last is written once. */
#ifndef ORACLE_PROGRAM_APT_NURBS_H
#define ORACLE_PROGRAM_APT_NURBS_H

#include "oracle/program/apt/reader.h"

bool nurbs_read(apt_reader *reader, const apt_statement *given);
bool knot_read(apt_reader *reader, const apt_statement *given);
bool cntrl_read(apt_reader *reader, const apt_statement *given);

/* Move along the open curve, if there is one. It must be whole. */
bool nurbs_finish(apt_reader *reader);

#endif
