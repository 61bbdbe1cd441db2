#include "oracle/program/length.h"

#include <stdio.h>
#include <sys/stat.h>

#include "oracle/base/limits.h"

typedef struct {
    long ends, numbered; /* line ends, and lines with a digit */
    bool has_digit, after_return;
} line_counts;

/* False at the limit, or at a line that the reader will refuse at once. */
static bool block_count(line_counts *so_far, const unsigned char *bytes, size_t size)
{
    line_counts now = *so_far;
    for (size_t i = 0; i < size && now.numbered <= LIMIT_LOCATIONS; i++) {
        if (bytes[i] == '\n' || bytes[i] == '\r') {
            now.ends += bytes[i] == '\r' || !now.after_return;
            now.after_return = bytes[i] == '\r';
            now.has_digit = false;
        } else if (!now.has_digit && bytes[i] != '\0') {
            now.after_return = false;
            now.has_digit = bytes[i] >= '0' && bytes[i] <= '9';
            now.numbered += now.has_digit;
        }
    }
    const bool has_ended_line = now.ends > so_far->ends;
    *so_far = now;
    return has_ended_line && now.numbered <= LIMIT_LOCATIONS && now.ends <= LIMIT_LINES;
}

bool length_check(const char *file, problem *error)
{
    struct stat facts;
    const bool is_large =
        stat(file, &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_size / 2 >= LIMIT_LOCATIONS;
    FILE *stream = is_large ? fopen(file, "rb") : NULL;
    if (stream == NULL) {
        return true;
    }
    unsigned char block[LIMIT_LINE_BYTES];
    line_counts found = {0};
    while (block_count(&found, block, fread(block, 1, sizeof block, stream))) {
    }
    fclose(stream);
    return found.numbered <= LIMIT_LOCATIONS ||
           PROBLEM(error, file, found.ends + 1,
                   "more than %d lines hold numbers, which is the most for a path; split it",
                   LIMIT_LOCATIONS);
}
