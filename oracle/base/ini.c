/* inih splits a long line, takes an indented one as more of the last value, drops what follows a
 * heading, and never reports an empty section. So it gets each line trimmed and without its
 * comment, and an empty field after each heading; and a line that it does not report is refused. */
#include "oracle/base/ini.h"

#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/text.h"

enum {
    LINE_END_SIZE = sizeof "\r\n" /* what inih wants spare in its buffer */
};

typedef enum {
    AWAIT_NOTHING,
    AWAIT_FIELD,
    AWAIT_EMPTY_FIELD,
    AWAIT_HEADING,
    AWAIT_FAILED
} awaited;

typedef struct {
    ini_sink *take;
    const char *file;
    problem *error;
    text_file *input;         /* or else */
    const char *const *lines; /* embedded ones */
    char line[INI_LINE_SIZE];
    awaited state;
} scanner;

/* With spaces for tabs, and no indentation. Release it with free. */
static char *line_plain(const char *text)
{
    char *plain = memory_alloc(strlen(text) + 1, 1);
    for (size_t used = 0; *text != '\0'; text++) {
        const char c = (char)(*text == '\t' || *text == '\f' ? ' ' : *text);
        if (used > 0 || c != ' ') {
            plain[used++] = c;
        }
    }
    return plain;
}

/* A comment starts at # or ; if that is first on the line or follows a blank. */
static size_t content_length(const char *text)
{
    size_t length = 0;
    for (size_t i = 0; text[i] != '\0'; i++) {
        if ((text[i] == '#' || text[i] == ';') && (i == 0 || i > length)) {
            break;
        }
        length = text[i] == ' ' ? length : i + 1;
    }
    return length;
}

static text_status scanner_fetch(text_line *line, scanner *in)
{
    if (in->input != NULL) {
        return text_next(line, in->input, in->error);
    }
    *line = (text_line){in->lines[in->take->last_line], in->take->last_line + 1};
    return line->text != NULL ? TEXT_LINE : TEXT_END;
}

static awaited scanner_refuse(const scanner *in)
{
    problem_write(in->error, in->file, in->take->last_line,
                  "cannot read '%s'; write one [section], %s or # comment on a line",
                  excerpt_of(in->line).text, in->take->form);
    return AWAIT_FAILED;
}

static awaited scanner_keep(scanner *in, const char *text, size_t length, size_t room)
{
    const size_t most = (room < INI_LINE_SIZE ? room : INI_LINE_SIZE) - LINE_END_SIZE;
    if (length > most) {
        problem_write(in->error, in->file, in->take->last_line,
                      "the line is longer than %zu bytes without its comment; shorten it", most);
        return AWAIT_FAILED;
    }
    memcpy(in->line, text, length);
    in->line[length] = '\0';
    if (text[0] != '[') {
        return AWAIT_FIELD;
    }
    return strcspn(in->line, "]") == length - 1 ? AWAIT_EMPTY_FIELD : scanner_refuse(in);
}

/* Move to the next line that is not blank or a comment, or to the end of the text. */
static awaited scanner_advance(scanner *in, size_t room)
{
    text_line line;
    text_status status;
    while ((status = scanner_fetch(&line, in)) == TEXT_LINE) {
        in->take->last_line = line.number;
        char *plain = line_plain(line.text);
        const size_t length = content_length(plain);
        const awaited next = length > 0 ? scanner_keep(in, plain, length, room) : AWAIT_NOTHING;
        free(plain);
        if (next != AWAIT_NOTHING) {
            return next;
        }
    }
    return status == TEXT_END ? AWAIT_NOTHING : AWAIT_FAILED;
}

static char *scanner_give(char *buffer, int room, void *self)
{
    scanner *in = self;
    if (in->state == AWAIT_NOTHING) {
        in->state = scanner_advance(in, (size_t)room);
    } else if (in->state == AWAIT_EMPTY_FIELD) {
        in->state = AWAIT_HEADING;
    } else if (in->state != AWAIT_FAILED) {
        in->state = scanner_refuse(in);
    }
    if (in->state == AWAIT_NOTHING || in->state == AWAIT_FAILED) {
        return NULL;
    }
    snprintf(buffer, (size_t)room, "%s", in->state == AWAIT_HEADING ? "=" : in->line);
    return buffer;
}

static int scanner_take(void *self, const char *section, const char *key, const char *value)
{
    scanner *in = self;
    const long line = in->take->last_line;
    const bool taken = in->state == AWAIT_HEADING
                           ? in->take->heading(in->take->context, section, line, in->error)
                           : in->take->field(in->take->context, key, value, line, in->error);
    in->state = taken ? AWAIT_NOTHING : AWAIT_FAILED;
    return taken;
}

static bool scanner_run(scanner *in)
{
    if (ini_parse_stream(scanner_give, in, scanner_take, in) != 0 && in->state != AWAIT_FAILED) {
        in->state = scanner_refuse(in);
    }
    return in->state == AWAIT_NOTHING;
}

bool ini_read_file(ini_sink *take, char sha256[SHA256_TEXT_SIZE], const char *file, problem *error)
{
    scanner in = {.take = take, .file = file, .error = error, .input = text_open(file, error)};
    const bool read = in.input != NULL && scanner_run(&in);
    if (read) {
        text_digest(sha256, in.input);
    }
    text_close(in.input);
    return read;
}

bool ini_read_lines(ini_sink *take, const char *name, const char *const *lines, problem *error)
{
    scanner in = {.take = take, .file = name, .error = error, .lines = lines};
    return scanner_run(&in);
}
