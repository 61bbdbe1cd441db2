#include "reports/html/page.h"

#include <stdlib.h>
#include <string.h>

#include "tests/reports/fixture.h"
#include "tests/support/tap.h"

static void page_render(FILE *stream, const results *all)
{
    char svg[] = "<svg></svg>";
    page_write(stream, all, &(gallery){.svgs = (char *[]){svg}, .count = 1});
}

static void test_order(void)
{
    static const char *const parts[] = {"<header class=\"undecided\">",
                                        "NO VERDICT",
                                        "Checks that do not pass",
                                        "1.14e-13 mm</strong> at tick 40211",
                                        "<pre>sinebar sample --ticks 40211:40211</pre>",
                                        "<h2>Summary",
                                        "href=\"#conformance\"",
                                        "≥ 390",
                                        "0, 0, 140.8417 mm",
                                        "<pre>sinebar check part.csv</pre>",
                                        "No limits were given.",
                                        "not a bound",
                                        "id=\"conformance\"",
                                        "399.123456<",
                                        "class=\"whose\">controller<",
                                        "src=\"data:image/svg+xml;base64,PHN2Zz48L3N2Zz4=\"",
                                        "href=\"error.gp\"",
                                        "href=\"error-1a.dat\""};
    fixture made;
    fixture_init(&made);
    char *page = fixture_render(&made, page_render);
    tap_ok(text_has(page, "<strong>PASS") && !text_has(page, "do not pass"), "a pass is a pass");
    free(page);

    made.all.verdict = made.checks[0].verdict = VERDICT_NONE;
    page = fixture_render(&made, page_render);
    const char *at = page;
    for (size_t i = 0; at != NULL && i < COUNT_OF(parts); i++) {
        at = strstr(at, parts[i]);
    }
    tap_ok(at != NULL, "the page has its parts, in order");
    tap_ok(!text_has(page, "http:") && !text_has(page, "https:") && !text_has(page, "url("),
           "it fetches nothing");
    free(page);
}

static void test_hostile(void)
{
    fixture made;
    fixture_init(&made);
    fixture_make_hostile(&made);
    char *page = fixture_render(&made, page_render);
    tap_ok(text_is_tame(page) && !text_has(page, "<script") && !text_has(page, "\"1 `"),
           "hostile text opens no element and ends no attribute");
    tap_ok(text_has(page, "&quot;1 `touch ran` @x &lt;script&gt; &amp;#x"), "it is still shown");
    free(page);
}

int main(void)
{
    test_order();
    test_hostile();
    return tap_done();
}
