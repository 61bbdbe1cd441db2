/* A summary in Markdown: the verdict, every check, and what explains those that do not pass. */
#include <stdlib.h>
#include <string.h>

#include "oracle/results/words.h"
#include "reports/cases.h"
#include "reports/diagnosis.h"
#include "reports/escape.h"
#include "reports/report.h"

/* Never at the start of a line, where more characters have a meaning. */
static void text_print(FILE *stream, const char *text)
{
    char *line = escape_line(text);
    for (const char *at = line; *at != '\0'; at++) {
        fprintf(stream, strchr("\\`*_[]<>&|~#!$@:{}", *at) != NULL ? "\\%c" : "%c", *at);
    }
    free(line);
}

static void row_print(FILE *stream, const char *const *cells)
{
    for (; *cells != NULL; cells++) {
        fputs("| ", stream);
        text_print(stream, *cells);
        fputc(' ', stream);
    }
    fputs("|\n", stream);
}

/* A command is an indented block, in which nothing is markup. */
static void line_print(FILE *stream, const char *label, const char *text, line_kind kind)
{
    if (text == NULL) {
        return;
    }
    fputs("\n**", stream);
    text_print(stream, label);
    fputs(kind == LINE_COMMAND ? "**:\n\n    " : "**: ", stream);
    (kind == LINE_COMMAND ? escape_plain : text_print)(stream, text);
    fputc('\n', stream);
}

static void cases_print(FILE *stream, const results *all)
{
    fputs(all->case_count > 0 ? "\n| verdict | case | summary |\n|---|---|---|\n" : "", stream);
    for (size_t i = 0; i < all->case_count; i++) {
        char *name = case_name(&all->cases[i]);
        row_print(stream, (const char *const[]){case_title(&all->cases[i]), name,
                                                all->cases[i].summary, NULL});
        free(name);
    }
}

static void check_print(FILE *stream, const check *item)
{
    char *limit = memory_format("%s %s", side_symbol(item->side), check_limit(item).text);
    row_print(stream, (const char *const[]){
                          verdict_title(item->verdict), item->figure.def->name,
                          check_value(item).text, limit, unit_shown(item->figure.def->unit),
                          basis_key(item->figure.basis), place_phrase(item->figure.at).text, NULL});
    free(limit);
}

static void checks_print(FILE *stream, const results *all)
{
    const char *heading = "\n| verdict | check | value | limit | unit | basis | at "
                          "|\n|---|---|--:|--:|---|---|---|\n";
    for (size_t i = 0; i < all->section_count; i++) {
        for (size_t j = 0; j < all->sections[i].check_count; j++) {
            fputs(heading, stream);
            heading = "";
            check_print(stream, &all->sections[i].checks[j]);
        }
    }
    for (size_t i = 0; i < all->section_count; i++) {
        for (size_t j = 0; j < all->sections[i].check_count; j++) {
            const check *item = &all->sections[i].checks[j];
            line_print(stream, item->figure.def->name,
                       item->verdict != VERDICT_PASS ? item->detail : NULL, LINE_PROSE);
        }
    }
}

void report_markdown(FILE *stream, const results *all)
{
    fprintf(stream, "## %s: ", verdict_title(all->verdict));
    text_print(stream, all->subject);
    fputc('\n', stream);
    line_print(stream, "summary", all->summary, LINE_PROSE);
    cases_print(stream, all);
    checks_print(stream, all);
    diagnosis_write(stream, &all->diagnosis, line_print);
    for (size_t i = 0; i < all->note_count; i++) {
        line_print(stream, "note", all->notes[i], LINE_PROSE);
    }
    line_print(stream, "command", all->command, LINE_COMMAND);
}
