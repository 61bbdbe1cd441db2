/* A text file as numbered lines, whatever its encoding and line ends. It is read once, in constant
 * memory, so it may be a pipe. Lines are UTF-8, or the file's own 8-bit code page. No-break spaces
 * and typographic minus signs come as plain ones. */
#ifndef ORACLE_BASE_TEXT_H
#define ORACLE_BASE_TEXT_H

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"

typedef struct text_file text_file;

typedef struct {
    const char *text; /* without the line end; valid until the next line is read */
    long number;      /* counted from 1 */
} text_line;

typedef enum {
    TEXT_LINE,
    TEXT_END,
    TEXT_FAILED
} text_status;

/* NULL on failure. The name must outlive the result. */
text_file *text_open(const char *file, problem *error);
void text_close(text_file *input);

/* The first 32 kB or more, to tell the format by. */
const char *text_head(const text_file *input);

text_status text_next(text_line *line, text_file *input, problem *error);

/* In place of lines, for a format that has none: the next run of bytes, which is valid until the
 * next call. */
text_status text_next_bytes(const char **bytes, size_t *count, text_file *input, problem *error);

/* The SHA-256 of the file's raw bytes, once text_next has given TEXT_END. */
void text_digest(char sha256[SHA256_TEXT_SIZE], const text_file *input);

#endif
