#include "reports/escape.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"

typedef enum {
    CONTROLS_KEPT,
    CONTROLS_SPELT
} control_policy;

static bool byte_continues(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The length of the character at the start of text, or 0 if it is not UTF-8 (RFC 3629). */
static size_t utf8_decode(uint32_t *code, const char *text)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)text[0];
    *code = lead;
    if (lead < 0x80) {
        return 1;
    }
    if (lead < 0xC0 || lead >= 0xF8) {
        return 0;
    }
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    *code &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if (!byte_continues(text[i])) {
            return 0;
        }
        *code = *code << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code >= least[length] && *code <= 0x10FFFF && !surrogate ? length : 0;
}

/* C0 and C1, what breaks or reorders a line, and the two characters that XML forbids. */
static bool code_is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

static void control_spell(FILE *stream, uint32_t code)
{
    if (code == '\n') {
        fputs("\\n", stream);
    } else {
        fprintf(stream, code < 0x80 ? "\\x%02x" : "\\u%04x", (unsigned)code);
    }
}

static char *text_mend(const char *text, control_policy controls)
{
    buffer mended;
    FILE *stream = buffer_open(&mended);
    while (text != NULL && *text != '\0') {
        uint32_t code;
        const size_t length = utf8_decode(&code, text);
        if (length == 0) {
            fputs("\xEF\xBF\xBD", stream);
        } else if (controls == CONTROLS_SPELT && code_is_control(code)) {
            control_spell(stream, code);
        } else {
            fwrite(text, 1, length, stream);
        }
        text += length > 0 ? length : 1;
    }
    return buffer_close(&mended);
}

char *escape_utf8(const char *text)
{
    return text_mend(text, CONTROLS_KEPT);
}

char *escape_line(const char *text)
{
    return text_mend(text, CONTROLS_SPELT);
}

size_t escape_width(const char *text)
{
    char *line = escape_line(text);
    size_t width = 0;
    for (const char *at = line; *at != '\0'; at++) {
        width += !byte_continues(*at);
    }
    free(line);
    return width;
}

/* Print a line, with each character of `special` replaced by the matching entry of `spelling`. */
static void line_print(FILE *stream, const char *text, const char *special,
                       const char *const *spelling)
{
    char *line = escape_line(text);
    for (const char *at = line; *at != '\0'; at++) {
        const char *found = strchr(special, *at);
        if (found != NULL) {
            fputs(spelling[found - special], stream);
        } else {
            fputc(*at, stream);
        }
    }
    free(line);
}

void escape_plain(FILE *stream, const char *text)
{
    char *line = escape_line(text);
    fputs(line, stream);
    free(line);
}

void escape_tap(FILE *stream, const char *text)
{
    line_print(stream, text, "#\\", (const char *const[]){"\\#", "\\\\"});
}

void escape_html(FILE *stream, const char *text)
{
    line_print(stream, text, "&<>\"'",
               (const char *const[]){"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"});
}

/* Octal escapes are read after backticks and macros have been looked for, so they hide both.
 * gnuplot reads four digits after a leading zero, hence \0042. Its SVG terminal lets "&#x" and
 * "]]>" through, which breaks the XML; an invisible U+2060 splits them. */
void escape_gnuplot(FILE *stream, const char *text)
{
    fputc('"', stream);
    line_print(stream, text, "\"\\`@#]",
               (const char *const[]){"\\0042", "\\134", "\\140", "\\100", "\xE2\x81\xA0#",
                                     "]\xE2\x81\xA0"});
    fputc('"', stream);
}
