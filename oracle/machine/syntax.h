/* INI text, read into a form. A line is blank, a comment, a heading, a field, or an error. */
#ifndef ORACLE_MACHINE_SYNTAX_H
#define ORACLE_MACHINE_SYNTAX_H

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"
#include "oracle/machine/embedded.h"
#include "oracle/machine/form.h"

bool syntax_read_file(machine_form *form, char sha256[SHA256_TEXT_SIZE], const char *file,
                      problem *error);
bool syntax_read_embedded(machine_form *form, const embedded_machine *embedded, problem *error);

#endif
