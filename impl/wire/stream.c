/* Lines to and from a stream. */
#include <stdlib.h>
#include <string.h>

#include "impl/wire/line.h"

/* The CRC-32 of zlib and Ethernet, four bits at a time. */
static uint32_t checksum_add(uint32_t checksum, const char *text)
{
    static const uint32_t STEPS[16] = {0x00000000, 0x1db71064, 0x3b6e20c8, 0x26d930ac,
                                       0x76dc4190, 0x6b6b51f4, 0x4db26158, 0x5005713c,
                                       0xedb88320, 0xf00f9344, 0xd6d6a3e8, 0xcb61b38c,
                                       0x9b64c2b0, 0x86d3d2d4, 0xa00ae278, 0xbdbdf21c};
    uint32_t rest = ~checksum;
    for (; *text != '\0'; text++) {
        rest ^= (unsigned char)*text;
        rest = rest >> 4 ^ STEPS[rest & 15];
        rest = rest >> 4 ^ STEPS[rest & 15];
    }
    return ~rest;
}

void wire_put(wire_stream *stream)
{
    if (stream->summed) {
        stream->checksum = checksum_add(stream->checksum, stream->line.text);
    }
    fputs(stream->line.text, stream->file);
    fputc('\n', stream->file);
}

bool wire_fail(wire_stream *stream, const char *cause)
{
    stream->cause = stream->cause != NULL ? stream->cause : cause;
    return false;
}

static bool line_read(wire_stream *stream)
{
    static const char MARK[] = "\xef\xbb\xbf"; /* of UTF-8, which an editor may put first */
    char *text = stream->line.text;
    if (stream->cause != NULL || fgets(text, WIRE_LINE, stream->file) == NULL) {
        return ferror(stream->file) ? wire_fail(stream, "the text could not be read") : false;
    }
    size_t length = strlen(text);
    if (++stream->number == 1 && strncmp(text, MARK, strlen(MARK)) == 0) {
        length -= strlen(MARK);
        memmove(text, text + strlen(MARK), length + 1);
    }
    if ((length == 0 || text[length - 1] != '\n') && !feof(stream->file)) {
        return wire_fail(stream, "the line is too long, or is not ASCII text");
    }
    while (length > 0 && strchr(" \t\r\n", text[length - 1]) != NULL) {
        text[--length] = '\0';
    }
    return true;
}

bool wire_get(wire_stream *stream)
{
    do {
        if (!line_read(stream)) {
            return false;
        }
    } while (stream->line.text[0] == '\0');
    if (stream->summed) {
        stream->checksum = checksum_add(stream->checksum, stream->line.text);
    }
    return true;
}

bool wire_expect(wire_stream *stream, const char *tag)
{
    if (!wire_get(stream)) {
        return wire_fail(stream, "the text ends too soon");
    }
    return wire_match(&stream->line, tag) ||
           wire_fail(stream, "another kind of line was expected here");
}

bool wire_finish(wire_stream *stream)
{
    return wire_done(&stream->line) ||
           wire_fail(stream, "a number is missing, extra, malformed or out of range");
}

void *wire_grow(wire_stream *stream, void *items, size_t count, size_t size)
{
    char *grown = items;
    if ((count & (count - 1)) == 0) {
        grown =
            count < SIZE_MAX / 2 / size ? realloc(items, (count > 0 ? 2 * count : 1) * size) : NULL;
    }
    if (grown == NULL) {
        wire_fail(stream, "there is not enough memory");
        return items;
    }
    memset(grown + count * size, 0, size);
    return grown;
}
