#include "oracle/base/problem.h"

#include <stdio.h>
#include <stdlib.h>

void problem_write(problem *error, const char *file, long line, const char *format, ...)
{
    error->status = EXIT_BAD_INPUT;
    va_list arguments;
    va_start(arguments, format);
    char *cause = memory_vformat(format, arguments);
    va_end(arguments);

    if (file == NULL) {
        snprintf(error->text, sizeof error->text, "%s", cause);
    } else if (line > 0) {
        snprintf(error->text, sizeof error->text, "%s:%ld: %s", file, line, cause);
    } else {
        snprintf(error->text, sizeof error->text, "%s: %s", file, cause);
    }
    free(cause);
}
