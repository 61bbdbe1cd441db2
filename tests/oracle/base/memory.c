#include "oracle/base/memory.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/problem.h"
#include "tests/support/tap.h"

int main(void)
{
    size_t *items = NULL;
    size_t kept = 0;
    for (size_t i = 0; i < 1000; i++) {
        items = memory_grow(items, i, sizeof *items);
        items[i] = i;
    }
    for (size_t i = 0; i < 1000; i++) {
        kept += items[i] == i;
    }
    tap_ok(kept == 1000, "a growing array keeps its items");
    free(items);

    problem error;
    problem_write(&error, "part.csv", 12, "%d numbers", 5);
    tap_ok(strcmp(error.text, "part.csv:12: 5 numbers") == 0, "a problem names file, line, cause");
    return tap_done();
}
