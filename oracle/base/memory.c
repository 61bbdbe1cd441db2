#include "oracle/base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "oracle/base/problem.h"

_Noreturn void memory_exhausted(void)
{
    fputs("sinebar: out of memory, so there is no verdict. A check needs about 8 kB a segment; "
          "split the path, or allow more.\n",
          stderr);
    _Exit(EXIT_NO_VERDICT);
}

static void *or_exit(void *block)
{
    if (block == NULL) {
        memory_exhausted();
    }
    return block;
}

void *memory_alloc(size_t count, size_t size)
{
    return or_exit(calloc(count > 0 ? count : 1, size));
}

/* The capacity is the count rounded up to a power of two, so it need not be stored. */
void *memory_grow(void *items, size_t count, size_t size)
{
    if (items != NULL && (count & (count - 1)) != 0) {
        return items;
    }
    if (count > SIZE_MAX / 2 / size) {
        memory_exhausted();
    }
    return or_exit(realloc(items, (count > 0 ? 2 * count : 1) * size));
}

char *memory_vformat(const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length < 0) {
        memory_exhausted();
    }
    char *text = memory_alloc((size_t)length + 1, 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *memory_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = memory_vformat(format, arguments);
    va_end(arguments);
    return text;
}

void texts_add(char ***texts, size_t *count, const char *format, va_list arguments)
{
    *texts = memory_grow(*texts, *count, sizeof **texts);
    (*texts)[(*count)++] = memory_vformat(format, arguments);
}

void texts_free(char **texts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        free(texts[i]);
    }
    free(texts);
}
