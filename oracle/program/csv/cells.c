#include "oracle/program/csv/cells.h"

#include <string.h>

#include "oracle/base/ascii.h"

static const char NO_BREAK_SPACE[] = "\xC2\xA0";
static const char MINUS_SIGN[] = "\xE2\x88\x92";

static bool text_starts(const char *text, const char *start)
{
    return *text == *start && strncmp(text, start, strlen(start)) == 0;
}

/* The length of the blank that starts a text, or 0. A tab that separates cells is not a blank. */
static size_t blank_length(const char *text, char separator)
{
    if (*text == ' ' || *text == '\f' || (*text == '\t' && separator != '\t')) {
        return 1;
    }
    return text_starts(text, NO_BREAK_SPACE) ? strlen(NO_BREAK_SPACE) : 0;
}

static const char *blanks_skip(const char *text, char separator)
{
    for (size_t length; (length = blank_length(text, separator)) > 0;) {
        text += length;
    }
    return text;
}

static bool cell_ends(const char *text, char separator)
{
    return *text == '\0' || *text == separator || (separator == ' ' && *text == '\t');
}

/* Between spaces, a unit in brackets stays with its name: "X (mm) Y (mm)" is two cells. */
static const char *plain_copy(char **to, const char *from, char separator)
{
    char *end = *to;
    for (;;) {
        while (!cell_ends(from, separator)) {
            *end++ = *from++;
        }
        const char *next = separator == ' ' ? blanks_skip(from, separator) : from;
        if (next == from || (*next != '(' && *next != '[')) {
            *to = end;
            return from;
        }
        from = next;
    }
}

static const char *quoted_copy(char **to, const char *from, char separator)
{
    for (from++; from[0] != '"' || from[1] == '"'; from += *from == '"' ? 2 : 1) {
        if (*from == '\0') {
            return NULL;
        }
        *(*to)++ = *from;
    }
    const char *after = separator == ' ' ? from + 1 : blanks_skip(from + 1, separator);
    return cell_ends(after, separator) ? after : NULL;
}

/* Cut the blanks off both ends, and make a typographic minus sign a plain one. */
static const char *cell_trim(char *start, char *end)
{
    *end = '\0';
    start += blanks_skip(start, ' ') - start;
    while (end > start) {
        if (blank_length(end - 1, ' ') == 1) {
            end -= 1;
        } else if (end - start >= 2 && blank_length(end - 2, ' ') == 2) {
            end -= 2;
        } else {
            break;
        }
    }
    *end = '\0';
    if (text_starts(start, MINUS_SIGN)) {
        start += strlen(MINUS_SIGN) - 1;
        *start = '-';
    }
    return start;
}

bool cells_split(csv_cells *cells, const char *line, char separator)
{
    cells->separator = separator;
    cells->count = cells->filled = 0;
    for (char *end = cells->storage;; end++, line++) {
        char *const start = end;
        line = blanks_skip(line, separator);
        line =
            *line == '"' ? quoted_copy(&end, line, separator) : plain_copy(&end, line, separator);
        if (line == NULL) {
            return false;
        }
        const char *cell = cell_trim(start, end);
        cells->text[cells->count++] = cell;
        if (*cell != '\0') {
            cells->filled = cells->count;
        }
        if (*(separator == ' ' ? blanks_skip(line, separator) : line) == '\0') {
            return true;
        }
    }
}

bool line_is_blank(const char *line)
{
    line = blanks_skip(line, ' ');
    while (*line == ',' || *line == ';' || text_starts(line, "\"\"")) {
        line = blanks_skip(line + (*line == '"' ? 2 : 1), ' ');
    }
    return *line == '\0';
}

/* #N/A, #DIV/0!, #WERT!, #### and the like start a damaged row, not a comment. */
static bool line_starts_with_failed_cell(const char *line)
{
    const size_t length = strcspn(line, ",;\t ");
    const bool separated = line[length] != '\0' && line[length] != ' ';
    if (length < strlen("#NV")) {
        return false;
    }
    if (strspn(line, "#") == length) {
        return separated;
    }
    return (ascii_is_upper(line[1]) || ascii_is_foreign(line[1])) &&
           (separated || strchr("!?", line[length - 1]) != NULL || text_starts(line, "#N/A"));
}

const char *line_comment(const char *line)
{
    line = blanks_skip(line, '\t');
    if (*line == '#') {
        return line_starts_with_failed_cell(line) ? NULL : line + strspn(line, "#");
    }
    if (*line == '%' || text_starts(line, "//") || text_starts(line, "```")) {
        return line + strspn(line, "%/`");
    }
    return NULL;
}
