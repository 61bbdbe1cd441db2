/* Allocation for the sinebar program. Out of memory, it says so and exits with no verdict. */
#ifndef ORACLE_BASE_MEMORY_H
#define ORACLE_BASE_MEMORY_H

#include <stdarg.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

_Noreturn void memory_exhausted(void);

/* Zeroed room for count items. Release it with free. */
void *memory_alloc(size_t count, size_t size) __attribute__((returns_nonnull));

/* Make room for one more item in an array that has grown to count items by this call alone. */
void *memory_grow(void *items, size_t count, size_t size) __attribute__((returns_nonnull));

/* A formatted string. Release it with free. */
char *memory_format(const char *format, ...) PRINTF_LIKE(1, 2) __attribute__((returns_nonnull));
char *memory_vformat(const char *format, va_list arguments) PRINTF_LIKE(1, 0)
    __attribute__((returns_nonnull));

/* Append a formatted string to a list that starts as NULL and 0, such as a reader's notes. */
void texts_add(char ***texts, size_t *count, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
void texts_free(char **texts, size_t count);

#endif
