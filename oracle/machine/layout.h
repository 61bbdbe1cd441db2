/* Builds a machine's geometry from the sections of all its joints. It finds which joints there are
 * and which rotary joint is the outer one, and refuses two rotary joints that cannot orient a tool.
 */
#ifndef ORACLE_MACHINE_LAYOUT_H
#define ORACLE_MACHINE_LAYOUT_H

#include "oracle/machine/file.h"
#include "oracle/machine/machine.h"

/* From a file that must describe every joint. The basic length units are left alone. */
bool layout_build(machine *loaded, const machine_file *parsed, problem *error);

/* From a file that gives changes to the geometry of a base. */
bool layout_amend(machine *loaded, const machine_file *parsed, problem *error);

#endif
