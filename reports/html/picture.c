#include "reports/html/picture.h"

#include <nettle/base64.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "reports/html/markup.h"
#include "reports/plots/curve.h"

/* As an image, an SVG is a document of its own: its ids cannot clash, and it can run nothing. */
static void image_write(FILE *stream, const plot *picture, const char *svg)
{
    const size_t size = strlen(svg);
    char *encoded = memory_alloc(BASE64_ENCODE_RAW_LENGTH(size) + 1, 1);
    base64_encode_raw(encoded, size, (const uint8_t *)svg);
    MARKUP(stream, "<img alt=\"$\" ", picture->title);
    fprintf(stream, "src=\"data:image/svg+xml;base64,%s\">\n", encoded);
    free(encoded);
}

static void data_links_write(FILE *stream, const plot *picture)
{
    for (size_t i = 0; i < picture->panel_count; i++) {
        for (size_t j = 0; j < picture->panels[i].curve_count; j++) {
            char *name = curve_file_name(picture, i, j);
            MARKUP(stream, " <a href=\"$\" title=\"$\">$</a>", name,
                   picture->panels[i].curves[j].label, name);
            free(name);
        }
    }
}

void picture_write(FILE *stream, const plot *picture, const char *svg)
{
    MARKUP(stream, "<figure>\n<h3>$</h3>\n", picture->title);
    if (svg != NULL) {
        image_write(stream, picture, svg);
    } else {
        MARKUP(stream,
               "<p class=\"warning\">This plot is missing. <code>gnuplot $.gp</code>, in the "
               "report's folder, draws it.</p>\n",
               picture->name);
    }
    MARKUP(stream, "<figcaption>$<span class=\"files\">Script and data: <a href=\"$.gp\">$.gp</a>",
           picture->caption, picture->name, picture->name);
    data_links_write(stream, picture);
    fputs("</span></figcaption>\n</figure>\n", stream);
}
