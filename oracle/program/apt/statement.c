#include "oracle/program/apt/statement.h"

#include <string.h>

#include "oracle/base/ascii.h"

static const char BLANKS[] = " \t\f";

/* A $ in their text does not continue the line. */
static const char TEXT_WORDS[] =
    "partno|pprint|insert|remark|tprint|titles|disply|letter|tool path|op_name|operation|start_op|"
    "end_op|part_ope|program|machine|catprocess|catproduct";

static const char *blanks_skip(const char *text)
{
    return text + strspn(text, BLANKS);
}

static bool text_starts_number(const char *text)
{
    return ascii_is_digit(*text) || *text == '-' || *text == '+' || *text == '.';
}

static word name_take(const char **rest, const char *text)
{
    const char *const start = blanks_skip(text);
    const char *end = start;
    while (ascii_is_letter(*end) || ascii_is_digit(*end) || *end == '_' || *end == '-') {
        end++;
    }
    *rest = blanks_skip(end);
    return (word){start, (size_t)(end - start)};
}

word statement_lead(const char **rest, const char *line)
{
    const word first = name_take(rest, line);
    const char *after = NULL;
    const word second = name_take(&after, *rest + (**rest == ','));
    if (word_is(first, "tool") && word_is(second, "path")) {
        *rest = after;
        return word_whole("TOOL PATH");
    }
    if (word_is(first, "tlon") && second.length > 0) {
        *rest = after;
        return second;
    }
    return first;
}

static excerpt name_spell(word name)
{
    char capitals[2 * EXCERPT_WIDTH] = "";
    for (size_t i = 0; i < name.length && i + 1 < sizeof capitals; i++) {
        const char c = name.start[i];
        capitals[i] = (char)(ascii_is_letter(c) ? ascii_lower(c) - 'a' + 'A' : c);
    }
    return excerpt_of(capitals);
}

static statement_kind line_kind(const char *line)
{
    const char *rest = NULL;
    if (strncmp(line, "$$", 2) == 0) {
        return STATEMENT_COMMENT;
    }
    if (text_starts_number(line)) {
        return STATEMENT_POINT;
    }
    return word_is(statement_lead(&rest, line), TEXT_WORDS) ? STATEMENT_TEXT : STATEMENT_COMMAND;
}

/* What follows a single $ on its line is a comment too. */
static bool line_continues(const char *line)
{
    const char *const mark = strchr(line, '$');
    return mark != NULL && mark[1] != '$';
}

/* Creo spreads the numbers of `$$-> CSYS / ..., $` over lines that have no $$ of their own. */
static bool comment_continues(const char *comment)
{
    return strncmp(blanks_skip(comment), "->", 2) == 0 && line_continues(comment);
}

static text_status line_next_filled(text_line *line, text_file *input, builder *out)
{
    text_status status = TEXT_LINE;
    while ((status = text_next(line, input, out->error)) == TEXT_LINE) {
        line->text = blanks_skip(line->text);
        if (*line->text != '\0') {
            break;
        }
    }
    return status;
}

static bool continuation_next(text_line *line, const apt_statement *next, text_file *input,
                              builder *out)
{
    const text_status status = line_next_filled(line, input, out);
    if (status != TEXT_LINE) {
        return status == TEXT_END &&
               BUILDER_REFUSE(
                   out, next->line,
                   "the statement ends in $, but nothing follows; the file is cut short");
    }
    const char *rest = NULL;
    const word lead = statement_lead(&rest, line->text);
    const bool is_new = *rest == '/' ? lead.length > 0 : *rest == '\0' && word_is(lead, "rapid");
    return !is_new || BUILDER_REFUSE(out, next->line,
                                     "the statement ends in $, but line %ld starts another; remove "
                                     "the $ or restore what is missing",
                                     line->number);
}

static bool lines_join(apt_statement *next, text_line line, text_file *input, builder *out)
{
    for (size_t used = 0;; next->text[used++] = ' ') {
        const size_t length = strcspn(line.text, "$");
        if (used + length >= LIMIT_LINE_BYTES) {
            return BUILDER_REFUSE(out, next->line, "the statement has %d bytes or more; split it",
                                  LIMIT_LINE_BYTES);
        }
        memcpy(next->text + used, line.text, length);
        used += length;
        next->text[used] = '\0';
        if (!line_continues(line.text) && line_kind(line.text) != STATEMENT_COMMENT) {
            return true;
        }
        if (!continuation_next(&line, next, input, out)) {
            return false;
        }
    }
}

/* `(CIRCLE/1,2),ON` becomes the list CIRCLE,1,2,ON. */
static void cells_flatten(char *cells)
{
    for (char *at = cells; *at != '\0'; at++) {
        if (*at == '/') {
            *at = ',';
        } else if (*at == '(' || *at == ')') {
            *at = ' ';
        }
    }
}

static void arguments_split(apt_statement *next)
{
    memcpy(next->cells, next->rest, strlen(next->rest) + 1);
    if (statement_is(next, "gofwd")) {
        cells_flatten(next->cells);
    }
    bool more = *next->cells != '\0';
    for (char *cell = next->cells; more; cell++) {
        char *const start = cell + strspn(cell, BLANKS);
        cell = start + strcspn(start, ",");
        more = *cell == ',';
        char *end = cell;
        while (end > start && strchr(BLANKS, end[-1]) != NULL) {
            end--;
        }
        *end = '\0';
        next->arguments[next->count++] = start;
    }
}

static void name_split(apt_statement *next)
{
    if (next->kind == STATEMENT_POINT) {
        next->name = excerpt_of("GOTO");
        next->rest = next->text;
        return;
    }
    next->name = name_spell(statement_lead(&next->rest, next->text));
    next->rest = blanks_skip(next->rest + (*next->rest == '/'));
}

/* A lost line end must not hide a move among the arguments of a skipped word. */
static bool statement_check_single(const apt_statement *next, builder *out)
{
    word inner;
    for (const char *cursor = next->rest; word_next(&inner, &cursor);) {
        if (ascii_is_letter(*inner.start) && *blanks_skip(cursor) == '/' &&
            !statement_is(next, "gofwd") &&
            word_is(inner, "goto|godlta|gohome|from|circle|fedrat|tlaxis|units|cycle|rapid")) {
            return BUILDER_REFUSE(out, next->line,
                                  "%s is inside another statement; start a line with it",
                                  name_spell(inner).text);
        }
    }
    return true;
}

static bool statement_fill(apt_statement *next, text_line line, text_file *input, builder *out)
{
    if (next->kind == STATEMENT_COMMENT) {
        next->name = excerpt_of("$$");
        next->rest = blanks_skip(line.text + 2);
        next->comment_continues = comment_continues(next->rest);
        return true;
    }
    next->comment_continues = false;
    if (next->kind == STATEMENT_TEXT) {
        memcpy(next->text, line.text, strlen(line.text) + 1);
        name_split(next);
        return true;
    }
    if (!lines_join(next, line, input, out)) {
        return false;
    }
    name_split(next);
    arguments_split(next);
    return statement_check_single(next, out);
}

text_status statement_next(apt_statement *next, text_file *input, builder *out)
{
    text_line line;
    text_status status = TEXT_LINE;
    while ((status = line_next_filled(&line, input, out)) == TEXT_LINE && next->comment_continues &&
           text_starts_number(line.text)) {
        next->comment_continues = line_continues(line.text);
    }
    if (status != TEXT_LINE) {
        return status;
    }
    next->kind = line_kind(line.text);
    next->line = line.number;
    next->count = 0;
    return statement_fill(next, line, input, out) ? TEXT_LINE : TEXT_FAILED;
}

bool statement_is(const apt_statement *given, const char *names)
{
    return word_is(word_whole(given->name.text), names);
}

bool statement_has_at(const apt_statement *given, size_t index, const char *list)
{
    return index < given->count && word_is(word_whole(given->arguments[index]), list);
}

bool statement_has(const apt_statement *given, const char *list)
{
    for (size_t i = 0; i < given->count; i++) {
        if (statement_has_at(given, i, list)) {
            return true;
        }
    }
    return false;
}

bool statement_number(double *value, const apt_statement *given, size_t index, number_scale scale,
                      builder *out)
{
    const char *const text = index < given->count ? given->arguments[index] : "";
    const number_status status = number_read(value, text, '.', scale);
    return status == NUMBER_OK ||
           BUILDER_REFUSE(out, given->line, "argument %zu of %s is '%s', which %s", index + 1,
                          given->name.text, excerpt_of(text).text, number_fault(status));
}

bool statement_vector(sb_vec3 *value, const apt_statement *given, size_t first, number_scale scale,
                      builder *out)
{
    return statement_number(&value->x, given, first, scale, out) &&
           statement_number(&value->y, given, first + 1, scale, out) &&
           statement_number(&value->z, given, first + 2, scale, out);
}
