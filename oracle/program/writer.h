/* Cutter locations as a CSV file that sinebar reads back exactly. A shrunk or generated path is
 * checked in memory, and written only to be kept. */
#ifndef ORACLE_PROGRAM_WRITER_H
#define ORACLE_PROGRAM_WRITER_H

#include "oracle/program/toolpath.h"

/* The path that reading their file would give, if its header stands on this line. Each must have
 * its feed. Clear it with toolpath_clear. */
toolpath toolpath_of_rows(const location *rows, size_t count, const char *file, long header_line);

/* The header and the rows. Release the text with free. */
char *toolpath_csv(const toolpath *path);

#endif
