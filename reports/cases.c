#include "reports/cases.h"

#include <stdlib.h>

#include "oracle/base/memory.h"
#include "oracle/results/words.h"
#include "reports/escape.h"
#include "reports/html/markup.h"

const char *case_title(const case_row *row)
{
    return row->bad_input ? "BAD INPUT" : verdict_title(row->verdict);
}

char *case_name(const case_row *row)
{
    return memory_format("%s on %s with %s", row->path, row->machine, row->port);
}

static void line_print(FILE *stream, const char *lead, const char *text)
{
    fprintf(stream, "  %-11s ", lead);
    escape_plain(stream, text);
    fputc('\n', stream);
}

void cases_text(FILE *stream, const results *all)
{
    fputs(all->case_count > 0 ? "\n" : "", stream);
    for (size_t i = 0; i < all->case_count; i++) {
        const case_row *row = &all->cases[i];
        char *name = case_name(row);
        line_print(stream, case_title(row), name);
        if (row->verdict != VERDICT_PASS) {
            line_print(stream, "", row->summary);
        }
        if (row->replay != NULL) {
            line_print(stream, "    replay:", row->replay);
        }
        free(name);
    }
}

static void row_write(FILE *stream, const case_row *row)
{
    MARKUP(stream,
           "<tr class=\"$\"><td class=\"outcome\"><span class=\"badge\">$</span></td><td "
           "class=\"number\">$</td><td class=\"name\">",
           verdict_key(row->verdict), case_title(row), number_exact((double)row->number).text);
    if (row->link != NULL) {
        MARKUP(stream, "<a href=\"$\">$</a>", row->link, row->path);
    } else {
        MARKUP(stream, "$", row->path);
    }
    MARKUP(stream, "<small>$ with $</small></td><td>$", row->machine, row->port, row->summary);
    if (row->replay != NULL) {
        MARKUP(stream, "<pre>$</pre>", row->replay);
    }
    fputs("</td></tr>\n", stream);
}

void cases_page(FILE *stream, const results *all)
{
    if (all->case_count == 0) {
        return;
    }
    fputs("<h2>Cases</h2>\n<table class=\"data\">\n<thead><tr><th>Verdict</th><th "
          "class=\"number\">Case</th><th>Path</th><th>Outcome</th></tr></thead>\n",
          stream);
    for (size_t i = 0; i < all->case_count; i++) {
        row_write(stream, &all->cases[i]);
    }
    fputs("</table>\n", stream);
}
