#include "reports/html/certificate.h"

#include "oracle/results/words.h"
#include "reports/html/markup.h"

static void claim_row(FILE *stream, const check *item)
{
    MARKUP(stream,
           "<tr class=\"$\"><td class=\"outcome\"><span class=\"badge\">$</span></td>"
           "<td class=\"name\"><code>$</code><small>$</small></td>"
           "<td class=\"basis\" data-label=\"needs\">$</td>"
           "<td class=\"number\" data-label=\"found\">$</td>"
           "<td class=\"number\" data-label=\"margin\">$</td>"
           "<td class=\"unit\" data-label=\"unit\">$</td></tr>\n",
           verdict_key(item->verdict), claim_outcome(item), item->claim.text,
           item->detail != NULL ? item->detail : item->figure.def->title,
           basis_key(item->claim.needs), check_value(item).text,
           number_rounded(item->claim.margin, 3).text, unit_shown(item->figure.def->unit));
}

bool certificate_write(FILE *stream, const results *all)
{
    const section *part = all->sections;
    if (all->section_count == 0 || part->check_count == 0 || part->checks->claim.text == NULL) {
        return false;
    }
    MARKUP(stream,
           "<h2>Certificate</h2>\n<p>$</p>\n<table class=\"data claims\">\n<thead><tr>"
           "<th>Outcome</th><th>Claim</th><th>Needs</th><th class=\"number\">Found</th>"
           "<th class=\"number\">Margin</th><th>Unit</th></tr></thead>\n",
           part->method);
    for (size_t i = 0; i < part->check_count; i++) {
        claim_row(stream, &part->checks[i]);
    }
    fputs("</table>\n", stream);
    return true;
}
