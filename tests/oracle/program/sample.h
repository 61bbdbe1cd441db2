/* Programs and tool paths read from bytes in memory, by way of a temporary file. */
#ifndef TESTS_ORACLE_PROGRAM_SAMPLE_H
#define TESTS_ORACLE_PROGRAM_SAMPLE_H

#include "oracle/program/toolpath.h"

/* The path's file name is not valid afterwards, and an error starts at the colon that follows it.
 */
bool sample_read(toolpath *path, const char *bytes, size_t size, problem *error);

/* Bails out if the text is refused. The program lasts until the next call. */
const program *sample_program(const char *text);

/* One test: the bytes are refused at this line, and the cause starts with these words. */
void sample_expect_refusal(const char *bytes, size_t size, long line, const char *cause);

bool pose_equals(const sb_pose *a, const sb_pose *b);

/* table-ac with no offsets. A test may change them. */
read_settings *sample_settings(void);

#endif
