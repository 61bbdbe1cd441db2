/* The results as JUnit XML. No verdict is an error, since a skipped test reads as a pass. */
#include <stdlib.h>

#include "oracle/base/buffer.h"
#include "oracle/results/words.h"
#include "reports/cases.h"
#include "reports/diagnosis.h"
#include "reports/escape.h"
#include "reports/report.h"

typedef struct {
    FILE *stream;
    size_t counts[VERDICT_PASS + 1];
} junit_writer;

typedef struct {
    const char *group, *name;
    verdict outcome;
    const char *message, *detail, *replay;
} test_case;

static void attribute_print(FILE *stream, const char *name, const char *text)
{
    fprintf(stream, " %s=\"", name);
    escape_html(stream, text);
    fputc('"', stream);
}

static void line_print(FILE *stream, const char *label, const char *text, line_kind kind)
{
    (void)kind;
    if (text != NULL) {
        fprintf(stream, "%s: ", label);
        escape_html(stream, text);
        fputc('\n', stream);
    }
}

static void case_print(junit_writer *junit, test_case one)
{
    static const char *const ELEMENTS[] = {
        [VERDICT_NONE] = "error", [VERDICT_FAIL] = "failure", [VERDICT_PASS] = "system-out"};
    FILE *stream = junit->stream;
    junit->counts[one.outcome]++;
    fputs("<testcase", stream);
    attribute_print(stream, "classname", one.group);
    attribute_print(stream, "name", one.name);
    fprintf(stream, "><%s", ELEMENTS[one.outcome]);
    if (one.outcome != VERDICT_PASS) {
        attribute_print(stream, "type", verdict_key(one.outcome));
        attribute_print(stream, "message", one.message);
    }
    fputc('>', stream);
    line_print(stream, verdict_title(one.outcome), one.message, LINE_PROSE);
    line_print(stream, "detail", one.detail, LINE_PROSE);
    line_print(stream, "replay", one.replay, LINE_COMMAND);
    fprintf(stream, "</%s></testcase>\n", ELEMENTS[one.outcome]);
}

static void check_print(junit_writer *junit, const section *part, const check *item)
{
    const char *unit = unit_shown(item->figure.def->unit);
    const phrase at = place_phrase(item->figure.at);
    char *message =
        memory_format("%s, against %s %s%s%s (%s%s%s)", check_value(item).text,
                      side_symbol(item->side), check_limit(item).text, unit[0] != '\0' ? " " : "",
                      unit, basis_key(item->figure.basis), at.text[0] != '\0' ? "; " : "", at.text);
    const char *name = item->claim.text != NULL ? item->claim.text : item->figure.def->name;
    case_print(junit,
               (test_case){part->name, name, item->verdict, message, item->detail, item->replay});
    free(message);
}

/* The last case is the verdict itself, so that the tests never say more than it does. */
static void cases_print(junit_writer *junit, const results *all)
{
    for (size_t i = 0; i < all->case_count; i++) {
        const case_row *row = &all->cases[i];
        char *name = case_name(row);
        case_print(junit,
                   (test_case){"cases", name, row->verdict, row->summary, NULL, row->replay});
        free(name);
    }
    for (size_t i = 0; i < all->section_count; i++) {
        for (size_t j = 0; j < all->sections[i].check_count; j++) {
            check_print(junit, &all->sections[i], &all->sections[i].checks[j]);
        }
    }
    case_print(junit,
               (test_case){"sinebar", "overall", all->verdict, all->summary, NULL, all->command});
}

void report_junit(FILE *stream, const results *all)
{
    buffer cases;
    junit_writer junit = {.stream = buffer_open(&cases)};
    const size_t *counts = junit.counts;
    cases_print(&junit, all);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n<testsuite", stream);
    attribute_print(stream, "name", all->subject);
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"0\">\n%s<system-out>",
            counts[VERDICT_NONE] + counts[VERDICT_FAIL] + counts[VERDICT_PASS],
            counts[VERDICT_FAIL], counts[VERDICT_NONE], buffer_close(&cases));
    diagnosis_write(stream, &all->diagnosis, line_print);
    for (size_t i = 0; i < all->note_count; i++) {
        line_print(stream, "note", all->notes[i], LINE_PROSE);
    }
    fputs("</system-out>\n</testsuite>\n</testsuites>\n", stream);
    free(cases.bytes);
}
