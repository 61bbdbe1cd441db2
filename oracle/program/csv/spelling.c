#include "oracle/program/csv/spelling.h"

#include <string.h>

#include "oracle/base/memory.h"

static const char DIGITS[] = "0123456789";

/* U+FF08 to U+FF19 are ( to 9 in full width. */
static void text_narrow(char *text)
{
    const unsigned char *from = (const unsigned char *)text;
    while (*from != '\0') {
        const bool wide = from[0] == 0xEF && from[1] == 0xBC && from[2] >= 0x88 && from[2] <= 0x99;
        *text++ = (char)(wide ? from[2] - 0x60 : from[0]);
        from += wide ? 3 : 1;
    }
    *text = '\0';
}

static void unit_drop(char *text, const spelling_rules *rules)
{
    size_t end = strspn(text, "0123456789+-.,'() ");
    number_scale scale;
    if (rules->kind != QUANTITY_PURE && text[end] != '\0' &&
        unit_parse(&scale, text + end, rules->kind) && unit_equals(scale, rules->scale)) {
        for (; end > 0 && text[end - 1] == ' '; end--) {
        }
        text[end] = '\0';
    }
}

static void sign_move(char *text)
{
    const size_t length = strlen(text);
    if (length > 2 && text[0] == '(' && text[length - 1] == ')') {
        text[0] = '-';
        text[length - 1] = '\0';
    } else if (length > 1 && text[length - 1] == '-') {
        memmove(text + 1, text, length - 1);
        text[0] = '-';
    }
}

/* A point or a comma groups thousands only if it does so twice, or the other follows it. */
static void groups_join(char *text, char grouping)
{
    char *whole = text + strspn(text, "+-");
    const size_t leading = strspn(whole, DIGITS);
    const char separator = whole[leading];
    if (leading < 1 || leading > 3 || *whole == '0' || separator == '\0' ||
        strchr(".,' ", separator) == NULL) {
        return;
    }
    char *rest = whole + leading;
    size_t groups = 0;
    for (; *rest == separator && strspn(rest + 1, DIGITS) == 3; rest += 4) {
        groups++;
    }
    const bool decimals = (*rest == '.' || *rest == ',') && *rest != separator;
    const bool certain =
        decimals || groups > 1 || separator == grouping || strchr(".,", separator) == NULL;
    for (; certain && (decimals || *rest == '\0') && groups > 0; groups--) {
        char *at = whole + leading + 4 * (groups - 1);
        memmove(at, at + 1, strlen(at));
        rest--;
    }
}

char *spelling_plain(const char *cell, const spelling_rules *rules)
{
    char *text = memory_format("%s", cell);
    text_narrow(text);
    unit_drop(text, rules);
    sign_move(text);
    groups_join(text, rules->grouping);
    return text;
}
