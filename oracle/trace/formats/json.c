#include "oracle/trace/formats/json.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"

enum {
    DEEPEST = 64 /* brackets within a value that is skipped */
};

void json_refuse(json_stream *self, const char *cause)
{
    if (!self->failed) {
        problem_write(self->error, self->file, self->line, "%s",
                      self->ended ? "the JSON is cut short" : cause);
    }
    self->failed = true;
}

static char byte_peek(json_stream *self)
{
    if (self->rest.length == 0 && !self->ended && !self->failed) {
        const text_status status =
            text_next_bytes(&self->rest.start, &self->rest.length, self->input, self->error);
        self->ended = status != TEXT_LINE;
        self->failed = status == TEXT_FAILED;
    }
    return *(self->rest.length > 0 && !self->failed ? self->rest.start : "");
}

/* Take the byte that was peeked at. */
static char byte_take(json_stream *self)
{
    const char byte = *self->rest.start++;
    self->rest.length--;
    self->line += byte == '\r' || (byte == '\n' && !self->after_return);
    self->after_return = byte == '\r';
    return byte;
}

char json_peek(json_stream *self)
{
    for (;; byte_take(self)) {
        const char byte = byte_peek(self);
        if (byte != ' ' && byte != '\t' && byte != '\n' && byte != '\r') {
            return byte;
        }
    }
}

static void mark_take(json_stream *self, char mark)
{
    if (json_peek(self) == mark) {
        byte_take(self);
    } else {
        char *cause = memory_format("expected '%c' in the JSON", mark);
        json_refuse(self, cause);
        free(cause);
    }
}

void json_open(json_stream *self, char bracket)
{
    mark_take(self, bracket);
    self->opened = true;
}

static bool item_next(json_stream *self, char closing)
{
    const bool first = self->opened;
    self->opened = false;
    if (json_peek(self) == closing) {
        byte_take(self);
        return false;
    }
    if (!first) {
        mark_take(self, ',');
    }
    return !self->failed;
}

static void string_take(json_stream *self)
{
    size_t length = 0;
    mark_take(self, '"');
    for (bool escaped = false; (unsigned char)byte_peek(self) >= ' ';) {
        const char byte = byte_take(self);
        if (byte == '"' && !escaped) {
            self->text[length] = '\0';
            return;
        }
        escaped = byte == '\\' && !escaped;
        self->text[length] = byte;
        length += length + 1 < JSON_TEXT_SIZE;
    }
    self->text[0] = '\0';
    json_refuse(self, "a string of the JSON is not closed");
}

static bool byte_is_bare(char byte)
{
    return ascii_is_digit(byte) || ascii_is_letter(byte) || byte == '-' || byte == '+' ||
           byte == '.';
}

void json_scalar(json_stream *self)
{
    if (json_peek(self) == '"') {
        string_take(self);
        return;
    }
    size_t length = 0;
    while (length + 1 < JSON_TEXT_SIZE && byte_is_bare(byte_peek(self))) {
        self->text[length++] = byte_take(self);
    }
    self->text[length] = '\0';
    if (length == 0) {
        json_refuse(self, "expected a number or a string in the JSON");
    }
}

bool json_element(json_stream *self)
{
    return item_next(self, ']');
}

bool json_member(json_stream *self)
{
    if (!item_next(self, '}')) {
        return false;
    }
    string_take(self);
    mark_take(self, ':');
    return !self->failed;
}

void json_skip(json_stream *self)
{
    char brackets[DEEPEST];
    size_t depth = 0;
    do {
        const char next = json_peek(self);
        if (next != '{' && next != '[') {
            json_scalar(self);
        } else if (depth == DEEPEST) {
            json_refuse(self, "the JSON is nested too deeply");
        } else {
            json_open(self, brackets[depth++] = next);
        }
        while (depth > 0 &&
               !(brackets[depth - 1] == '{' ? json_member(self) : json_element(self))) {
            depth--;
        }
    } while (depth > 0);
}
