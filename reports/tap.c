/* The results in the Test Anything Protocol, version 12, which every harness reads. */
#include <stdlib.h>

#include "oracle/results/words.h"
#include "reports/cases.h"
#include "reports/diagnosis.h"
#include "reports/escape.h"
#include "reports/report.h"

typedef struct {
    FILE *stream;
    size_t points;
    size_t failures;
} tap_writer;

static void comment_print(FILE *stream, const char *key, const char *text)
{
    if (text != NULL && text[0] != '\0') {
        fprintf(stream, "# %s: ", key);
        escape_plain(stream, text);
        fputc('\n', stream);
    }
}

static void point_print(tap_writer *tap, verdict outcome, const char *name)
{
    const bool passed = outcome == VERDICT_PASS;
    tap->failures += !passed;
    fprintf(tap->stream, "%s %zu - ", passed ? "ok" : "not ok", ++tap->points);
    escape_tap(tap->stream, name);
    fputs(passed || outcome == VERDICT_FAIL ? "\n" : " (no verdict)\n", tap->stream);
}

static void check_print(tap_writer *tap, const check *item)
{
    FILE *stream = tap->stream;
    point_print(tap, item->verdict, item->figure.def->name);
    if (item->claim.text != NULL) {
        comment_print(stream, "  claim", item->claim.text);
        comment_print(stream, "  outcome", claim_outcome(item));
        comment_print(stream, "  margin", number_exact(item->claim.margin).text);
    }
    comment_print(stream, "  value", number_exact(item->figure.value).text);
    fprintf(stream, "#   limit: %s %s\n", side_symbol(item->side), number_exact(item->limit).text);
    comment_print(stream, "  unit", unit_shown(item->figure.def->unit));
    comment_print(stream, "  basis", basis_key(item->figure.basis));
    comment_print(stream, "  at", place_phrase(item->figure.at).text);
    comment_print(stream, "  detail", item->detail);
    comment_print(stream, "  replay", item->replay);
}

static void diagnosis_line_print(FILE *stream, const char *label, const char *text, line_kind kind)
{
    (void)kind;
    comment_print(stream, label, text);
}

static void case_print(tap_writer *tap, const case_row *row)
{
    char *name = case_name(row);
    point_print(tap, row->verdict, name);
    comment_print(tap->stream, "  summary", row->summary);
    comment_print(tap->stream, "  replay", row->replay);
    free(name);
}

void report_tap(FILE *stream, const results *all)
{
    tap_writer tap = {.stream = stream};
    comment_print(stream, "verdict", verdict_title(all->verdict));
    comment_print(stream, "subject", all->subject);
    comment_print(stream, "summary", all->summary);
    comment_print(stream, "command", all->command);
    diagnosis_write(stream, &all->diagnosis, diagnosis_line_print);
    for (size_t i = 0; i < all->case_count; i++) {
        case_print(&tap, &all->cases[i]);
    }
    for (size_t i = 0; i < all->section_count; i++) {
        for (size_t j = 0; j < all->sections[i].check_count; j++) {
            check_print(&tap, &all->sections[i].checks[j]);
        }
    }
    /* An empty plan reads as a skip, and a stream of oks as a pass. */
    const bool judged = all->verdict != VERDICT_MEASURED;
    if (judged && (tap.points == 0 || (all->verdict != VERDICT_PASS && tap.failures == 0))) {
        point_print(&tap, all->verdict, "overall");
    }
    for (size_t i = 0; i < all->note_count; i++) {
        comment_print(stream, "note", all->notes[i]);
    }
    /* The plan comes last, so that a stream cut short has none and fails. */
    fprintf(stream, "1..%zu%s\n", tap.points, judged ? "" : " # SKIP nothing is judged");
}
