/* Errors. A function that fails writes why, in words for the user, into a `problem`, and returns
 * false. The program prints it, and exits with its status. */
#ifndef ORACLE_BASE_PROBLEM_H
#define ORACLE_BASE_PROBLEM_H

#include <stdbool.h>

#include "oracle/base/memory.h"

typedef enum {
    EXIT_PASS = 0,
    EXIT_CHECK_FAILED = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_NO_VERDICT = 3
} exit_status;

enum {
    PROBLEM_SIZE = 5120 /* the longest file name and a long sentence */
};

typedef struct {
    char text[PROBLEM_SIZE];
    exit_status status; /* that the program should end with */
} problem;

/* Write "file:line: cause". A NULL file and a line of 0 are left out. The status is that of
 * bad input. */
void problem_write(problem *error, const char *file, long line, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* The same, as an expression that is false: `return PROBLEM(error, file, line, "...");` */
#define PROBLEM(...) (problem_write(__VA_ARGS__), false)

/* The same with another status. */
#define PROBLEM_AS(how, error, ...)                                                                \
    (problem_write(error, __VA_ARGS__), (error)->status = (how), false)

#endif
