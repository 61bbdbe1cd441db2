#include "tests/controller/fatal.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void fatal(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    fputs("controller: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(2);
}

void *grow(void *items, size_t count, size_t size)
{
    /* The room doubles whenever the count reaches a power of two. */
    void *larger = count & (count - 1) ? items : realloc(items, (2 * count + 1) * size);

    if (!larger) {
        fatal("out of memory");
    }
    return larger;
}
