#include "oracle/program/csv/cells.h"

#include <string.h>

#include "oracle/base/ascii.h"

/* A tab that separates cells is not a blank. */
static bool character_is_blank(char c, char separator)
{
    return c == ' ' || c == '\f' || (c == '\t' && separator != '\t');
}

static const char *blanks_skip(const char *text, char separator)
{
    while (character_is_blank(*text, separator)) {
        text++;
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

/* Cut the blanks off both ends. */
static const char *cell_trim(char *start, char *end)
{
    while (end > start && character_is_blank(end[-1], ' ')) {
        end--;
    }
    *end = '\0';
    return blanks_skip(start, ' ');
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
    while (*line == ',' || *line == ';' || strncmp(line, "\"\"", 2) == 0) {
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
           (separated || strchr("!?", line[length - 1]) != NULL || strncmp(line, "#N/A", 4) == 0);
}

const char *line_comment(const char *line)
{
    line = blanks_skip(line, '\t');
    if (*line == '#') {
        return line_starts_with_failed_cell(line) ? NULL : line + strspn(line, "#");
    }
    if (*line == '%' || strncmp(line, "//", 2) == 0 || strncmp(line, "```", 3) == 0) {
        return line + strspn(line, "%/`");
    }
    return NULL;
}
