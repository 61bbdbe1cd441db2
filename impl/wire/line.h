/* A line of words: a tag, and then numbers. The same calls write a line and read one, so that a
 * record's layout is stated once. */
#ifndef IMPL_WIRE_LINE_H
#define IMPL_WIRE_LINE_H

#include <sinebar/wire.h>

#pragma GCC visibility push(hidden)

enum {
    WIRE_LINE = 2048 /* bytes; a curve takes about 1000 */
};

typedef struct {
    bool writing;
    bool failed; /* a word was missing, malformed or out of range */
    size_t at;
    char text[WIRE_LINE];
} wire_line;

/* Start to write a line. */
void wire_start(wire_line *line, const char *tag);

/* Start to read the line's text. False if it has another tag. */
bool wire_match(wire_line *line, const char *tag);

/* Whether a line has been read to its end with no fault. */
bool wire_done(wire_line *line);

/* A real is written in hexadecimal, and may be read in decimal too. */
void wire_real(wire_line *line, double *value);
void wire_whole(wire_line *line, int64_t *value, int64_t least, int64_t most);
void wire_size(wire_line *line, size_t *value);
void wire_flag(wire_line *line, bool *value);
void wire_word(wire_line *line, char *word, size_t room);

/* Write a word. Or take it and give true, if it comes next. */
bool wire_keyword(wire_line *line, const char *word);

/* Numbered lines of a stream. */
typedef struct {
    FILE *file;
    long number;
    bool summed;
    uint32_t checksum; /* if summed: the CRC-32 of their text, without the line ends */
    const char *cause; /* of the first failure to read */
    wire_line line;
} wire_stream;

void wire_put(wire_stream *stream);

/* False at the end, and after a failure. */
bool wire_get(wire_stream *stream);

/* Keep the first cause, and give false. */
bool wire_fail(wire_stream *stream, const char *cause);

/* Read the next line, which must have this tag; and then check that all of it was taken. */
bool wire_expect(wire_stream *stream, const char *tag);
bool wire_finish(wire_stream *stream);

/* Room for one more zeroed item in an array that has grown by this call alone, so that a count in
 * the text cannot claim memory. After a failure the array is as it was. */
void *wire_grow(wire_stream *stream, void *items, size_t count, size_t size);

#pragma GCC visibility pop

#endif
