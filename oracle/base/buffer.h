/* A stream that collects its bytes in memory. It must not move while it is open. */
#ifndef ORACLE_BASE_BUFFER_H
#define ORACLE_BASE_BUFFER_H

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} buffer;

FILE *buffer_open(buffer *self);

/* Gives the bytes, with a NUL after them. Release them with free. */
char *buffer_close(buffer *self) __attribute__((returns_nonnull));

#endif
