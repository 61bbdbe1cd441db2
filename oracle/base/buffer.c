#include "oracle/base/buffer.h"

#include "oracle/base/memory.h"

FILE *buffer_open(buffer *self)
{
    *self = (buffer){0};
    self->stream = open_memstream(&self->bytes, &self->size);
    if (self->stream == NULL) {
        memory_exhausted();
    }
    return self->stream;
}

char *buffer_close(buffer *self)
{
    if (ferror(self->stream) || fclose(self->stream) != 0 || self->bytes == NULL) {
        memory_exhausted();
    }
    self->stream = NULL;
    return self->bytes;
}
