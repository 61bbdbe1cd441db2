#include "oracle/run/quote.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "reports/escape.h"

static const char PLAIN[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,:/@%=";

/* A report shows control characters and stray bytes in another form, so those go in $'...'.
 * No comma does: quote_comment relies on that. */
static char *word_quoted(const char *word)
{
    char *shown = escape_line(word);
    const bool printable = strcmp(shown, word) == 0;
    const size_t size = 4 * strlen(word) + 4;
    char *quoted = memory_alloc(size, 1);
    size_t used = (size_t)snprintf(quoted, size, "%s'", printable ? "" : "$");
    for (const unsigned char *c = (const unsigned char *)word; *c != '\0'; c++) {
        if (printable && *c == '\'') {
            used += (size_t)snprintf(quoted + used, size - used, "'\\''");
        } else if (printable || (*c != ',' && strchr(PLAIN, *c) != NULL)) {
            quoted[used++] = (char)*c;
        } else {
            used += (size_t)snprintf(quoted + used, size - used, "\\%03o", *c);
        }
    }
    quoted[used] = '\'';
    free(shown);
    return quoted;
}

/* zsh expands a word that starts with "=". */
void quote_append(char **command, const char *word)
{
    const bool plain = *word != '\0' && *word != '=' && word[strspn(word, PLAIN)] == '\0';
    char *quoted = plain ? NULL : word_quoted(word);
    char *longer = memory_format("%s %s", *command, plain ? word : quoted);
    free(quoted);
    free(*command);
    *command = longer;
}

/* Outside quotes a minus sign and a digit start a number, as in --offset 3,-2,100. */
static bool cell_is_formula(const char *cell, bool quoted)
{
    cell += strspn(cell, "\" ");
    return strspn(cell, "=+-@") > 0 &&
           (quoted || cell[0] != '-' || !isdigit((unsigned char)cell[1]));
}

/* Two apostrophes are nothing to a shell, in quotes or not, and make a spreadsheet's cell text. */
void quote_comment(FILE *stream, const char *words)
{
    bool quoted = false;
    fputs("# ", stream);
    for (const char *c = words; *c != '\0'; c++) {
        quoted ^= *c == '\'' && (quoted || c == words || c[-1] != '\\');
        fputc(*c, stream);
        if ((*c == ',' || *c == ';') && cell_is_formula(c + 1, quoted)) {
            fputs("''", stream);
        }
    }
    fputc('\n', stream);
}
