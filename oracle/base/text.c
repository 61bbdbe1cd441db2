#include "oracle/base/text.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/decoder.h"
#include "oracle/base/limits.h"

enum {
    BYTE_END = -1,
    BYTE_FAILED = -2,
    CTRL_Z = 0x1A
};

struct text_file {
    decoder source;
    size_t at; /* the next byte of the source's block */
    char *head;
    bool after_return;
    long number; /* of the line being read */
    char line[LIMIT_LINE_BYTES + 1];
};

/* What text from a web page or a word processor has for a space or a minus sign: the no-break,
 * figure, thin and narrow no-break spaces, and U+2212. */
static const struct {
    const char *bytes;
    char plain;
} LOOKALIKES[] = {{"\xC2\xA0", ' '},
                  {"\xE2\x80\x87", ' '},
                  {"\xE2\x80\x89", ' '},
                  {"\xE2\x80\xAF", ' '},
                  {"\xE2\x88\x92", '-'}};

/* The byte 0xA0 is a code page's no-break space, unless it may be part of the character before. */
static char character_take(const char **cursor, char before)
{
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES) && ascii_is_foreign(**cursor); i++) {
        const size_t length = strlen(LOOKALIKES[i].bytes);
        if (strncmp(*cursor, LOOKALIKES[i].bytes, length) == 0) {
            *cursor += length;
            return LOOKALIKES[i].plain;
        }
    }
    const char taken = *(*cursor)++;
    return (char)(taken == '\xA0' && !ascii_is_foreign(before) ? ' ' : taken);
}

static void lookalikes_replace(char *text)
{
    char last = ' ';
    for (const char *from = text; *from != '\0'; *text++ = last) {
        last = character_take(&from, last);
    }
    *text = '\0';
}

text_file *text_open(const char *file, problem *error)
{
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    text_file *input = memory_alloc(1, sizeof *input);
    if (!decoder_open(&input->source, file, error)) {
        free(input);
        return NULL;
    }
    if (!decoder_refill(&input->source, error)) {
        text_close(input);
        return NULL;
    }
    while (strncmp(input->source.block + input->at, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) ==
           0) {
        input->at += strlen(BYTE_ORDER_MARK);
    }
    input->head = memory_format("%s", input->source.block + input->at);
    lookalikes_replace(input->head);
    return input;
}

void text_close(text_file *input)
{
    if (input != NULL) {
        decoder_close(&input->source);
        free(input->head);
        free(input);
    }
}

const char *text_head(const text_file *input)
{
    return input->head;
}

static inline int byte_next(text_file *input, problem *error)
{
    if (input->at == input->source.size) {
        input->at = 0;
        if (!decoder_refill(&input->source, error)) {
            return BYTE_FAILED;
        }
        if (input->source.size == 0) {
            return BYTE_END;
        }
    }
    return (unsigned char)input->source.block[input->at++];
}

static bool byte_is_line_end(int byte)
{
    return byte == '\n' || byte == '\r';
}

static bool byte_is_text(int byte)
{
    return byte >= ' ' || byte == '\t' || byte == '\f';
}

/* Ctrl-Z ends a DOS file if only padding follows. Otherwise it is one more control byte. */
static int padding_skip(text_file *input, problem *error)
{
    for (int count = 0; count < LIMIT_LINE_BYTES; count++) {
        const int byte = byte_next(input, error);
        if (byte != CTRL_Z && !byte_is_line_end(byte)) {
            return byte < 0 ? byte : CTRL_Z;
        }
    }
    return CTRL_Z;
}

/* Copy text into the line, and give the byte that stopped it. */
static int line_fill(size_t *length, text_file *input, problem *error)
{
    int byte = byte_next(input, error);
    if (byte == '\n' && input->after_return) {
        byte = byte_next(input, error);
    }
    size_t used = 0;
    int bits = 0;
    for (; byte_is_text(byte) && used < LIMIT_LINE_BYTES; byte = byte_next(input, error)) {
        input->line[used++] = (char)byte;
        bits |= byte;
    }
    input->line[used] = '\0';
    if (ascii_is_foreign((char)bits)) {
        lookalikes_replace(input->line);
    }
    input->after_return = byte == '\r';
    *length = used;
    return byte == CTRL_Z ? padding_skip(input, error) : byte;
}

static bool line_check(const text_file *input, int stop, problem *error)
{
    const char *file = input->source.file;
    if (byte_is_text(stop)) {
        return PROBLEM(error, file, input->number,
                       "the line is longer than %d bytes; put each record on a line of its own",
                       LIMIT_LINE_BYTES);
    }
    if (stop >= 0 && !byte_is_line_end(stop)) {
        return PROBLEM(error, file, input->number,
                       "the control byte 0x%02X shows a binary or damaged file; unpack an archive, "
                       "or save a workbook as CSV",
                       (unsigned)stop);
    }
    if (input->number > LIMIT_LINES) {
        return PROBLEM(error, file, input->number, "there are more than %d lines; split the file",
                       LIMIT_LINES);
    }
    return stop != BYTE_FAILED;
}

text_status text_next(text_line *line, text_file *input, problem *error)
{
    size_t length = 0;
    const int stop = line_fill(&length, input, error);
    if (stop == BYTE_END && length == 0) {
        return TEXT_END;
    }
    input->number++;
    *line = (text_line){input->line, input->number};
    return line_check(input, stop, error) ? TEXT_LINE : TEXT_FAILED;
}

text_status text_next_bytes(const char **bytes, size_t *count, text_file *input, problem *error)
{
    const int first = byte_next(input, error);
    if (first < 0) {
        return first == BYTE_END ? TEXT_END : TEXT_FAILED;
    }
    *bytes = input->source.block + input->at - 1;
    *count = input->source.size - input->at + 1;
    input->at = input->source.size;
    return TEXT_LINE;
}

void text_digest(char sha256[SHA256_TEXT_SIZE], const text_file *input)
{
    digest_finish(sha256, input->source.hash);
}
