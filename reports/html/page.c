#include "reports/html/page.h"

#include "oracle/results/words.h"
#include "reports/assets.h"
#include "reports/cases.h"
#include "reports/diagnosis.h"
#include "reports/grid.h"
#include "reports/html/certificate.h"
#include "reports/html/markup.h"
#include "reports/html/picture.h"
#include "reports/html/tables.h"

static const char KEY[] =
    "<h2>How to read the figures</h2>\n<table class=\"pairs\">\n"
    "<tr><th>Port, reference</th><td>The port is the implementation under test. The reference is "
    "the same mathematics in high precision. A difference is port minus reference.</td></tr>\n"
    "<tr><th>every-tick</th><td>Taken over every tick of this run. It says nothing of the motion "
    "between ticks, or of another path, feed or period.</td></tr>\n"
    "<tr><th>sampled</th><td>Taken from samples. It is <strong>not a bound</strong>: a worse value "
    "may lie between them.</td></tr>\n"
    "<tr><th>proved</th><td>Enclosed over the whole continuous curve, in exact arithmetic. The "
    "port's "
    "rounding is measured at every tick, and shown beside it.</td></tr>\n</table>\n";

static const char FOOTER[] =
    "<footer>This page is complete by itself. Its links to <a "
    "href=\"results.json\">results.json</a>"
    ", <a href=\"results.tap\">results.tap</a>, scripts and data need the report's folder."
    "</footer>\n</body>\n</html>\n";

static void head_write(FILE *stream, const results *all)
{
    MARKUP(stream,
           "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<meta http-equiv=\"Content-Security-Policy\" "
           "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
           "<title>$: $ (sinebar)</title>\n",
           verdict_title(all->verdict), all->subject);
    fprintf(stream, "<style>\n%s</style>\n</head>\n<body>\n", (const char *)asset_page_css);
}

static void verdict_write(FILE *stream, const results *all, const gallery *pictures)
{
    MARKUP(stream,
           "<header class=\"$\">\n<h1><strong>$</strong> <span>$</span></h1>\n<p>$</p>\n"
           "<p class=\"maker\">sinebar report on five-axis motion</p>\n</header>\n",
           verdict_key(all->verdict), verdict_title(all->verdict), all->subject, all->summary);
    if (pictures->missing > 0) {
        fprintf(stream, "<p class=\"warning\">%zu of %zu plots are missing: ", pictures->missing,
                pictures->count);
        MARKUP(stream, "$. The verdict and the figures do not depend on them.</p>\n",
               pictures->why_missing);
    }
}

static void failure_write(FILE *stream, const check *item, const section *part)
{
    const char *unit = unit_shown(item->figure.def->unit);
    const char *space = unit[0] != '\0' ? " " : "";
    const phrase at = place_phrase(item->figure.at);
    MARKUP(stream,
           "<div class=\"finding $\">\n<p><span class=\"badge\">$</span> "
           "<a href=\"#$\"><code>$</code></a> is <strong class=\"amount\">$$$</strong>$$. "
           "It must be $ <span class=\"amount\">$$$</span>.</p>\n",
           verdict_key(item->verdict), verdict_title(item->verdict), part->name,
           item->figure.def->name, check_value(item).text, space, unit,
           at.text[0] != '\0' ? " at " : "", at.text,
           item->side == LIMIT_AT_LEAST ? "at least" : "at most", check_limit(item).text, space,
           unit);
    if (item->detail != NULL) {
        MARKUP(stream, "<p>$</p>\n", item->detail);
    }
    if (item->replay != NULL) {
        MARKUP(stream, "<pre>$</pre>\n", item->replay);
    }
    fputs("</div>\n", stream);
}

static void failures_write(FILE *stream, const results *all)
{
    const char *heading = "<h2>Checks that do not pass</h2>\n";
    for (size_t i = 0; i < all->section_count; i++) {
        const section *part = &all->sections[i];
        for (size_t j = 0; j < part->check_count; j++) {
            if (part->checks[j].verdict != VERDICT_PASS) {
                fputs(heading, stream);
                heading = "";
                failure_write(stream, &part->checks[j], part);
            }
        }
    }
}

static void diagnosis_row_write(FILE *stream, const char *label, const char *text, line_kind kind)
{
    MARKUP(stream,
           kind == LINE_COMMAND ? "<tr><th>$</th><td><code>$</code></td></tr>\n"
                                : "<tr><th>$</th><td>$</td></tr>\n",
           label, text);
}

static void diagnosis_table_write(FILE *stream, const results *all)
{
    if (all->diagnosis.stage != NULL) {
        fputs("<h2>Why the port fails</h2>\n<table class=\"pairs\">\n", stream);
        diagnosis_write(stream, &all->diagnosis, diagnosis_row_write);
        fputs("</table>\n", stream);
    }
}

static void inputs_write(FILE *stream, const results *all)
{
    fputs("<h2>Inputs</h2>\n", stream);
    table_inputs(stream, all);
    if (all->command != NULL) {
        MARKUP(stream, "<p>To make these results again:</p>\n<pre>$</pre>\n", all->command);
    }
}

static void notes_write(FILE *stream, const results *all)
{
    if (all->note_count > 0) {
        fputs("<h2>Notes</h2>\n<ul>\n", stream);
        for (size_t i = 0; i < all->note_count; i++) {
            MARKUP(stream, "<li>$</li>\n", all->notes[i]);
        }
        fputs("</ul>\n", stream);
    }
}

static void sections_write(FILE *stream, const results *all, const gallery *pictures)
{
    size_t drawn = 0;
    for (size_t i = 0; i < all->section_count; i++) {
        const section *part = &all->sections[i];
        MARKUP(stream, "<section id=\"$\">\n<h2>$</h2>\n<p>$</p>\n", part->name, part->title,
               part->method);
        table_checks(stream, part);
        table_figures(stream, part);
        for (size_t j = 0; j < part->plot_count; j++) {
            picture_write(stream, &part->plots[j], pictures->svgs[drawn++]);
        }
        fputs("</section>\n", stream);
    }
}

void page_write(FILE *stream, const results *all, const gallery *pictures)
{
    head_write(stream, all);
    verdict_write(stream, all, pictures);
    cases_page(stream, all);
    const bool certifies = certificate_write(stream, all);
    if (certifies) {
        inputs_write(stream, all);
    }
    diagnosis_table_write(stream, all);
    failures_write(stream, all);
    grid_html(stream, &all->table);
    fputs("<h2>Summary</h2>\n", stream);
    table_summary(stream, all);
    if (!certifies) {
        inputs_write(stream, all);
    }
    notes_write(stream, all);
    fputs(KEY, stream);
    sections_write(stream, all, pictures);
    fputs(FOOTER, stream);
}
