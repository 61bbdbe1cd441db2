#include "oracle/program/gcode/scan.h"

#include "oracle/base/ascii.h"
#include "oracle/base/limits.h"

const char *gcode_blanks_skip(const char *text)
{
    while (*text == ' ' || *text == '\t' || *text == '\f') {
        text++;
    }
    return text;
}

static bool character_is_in_number(char c)
{
    return ascii_is_digit(c) || c == '.' || c == '+' || c == '-';
}

word gcode_number_scan(const char *text)
{
    const char *const start = gcode_blanks_skip(text);
    const char *end = start;
    for (const char *next = start; character_is_in_number(*next); next = gcode_blanks_skip(end)) {
        end = next + 1;
    }
    return (word){start, (size_t)(end - start)};
}

number_status gcode_number_read(double *value, word digits, number_scale scale)
{
    char text[LIMIT_DIGITS + sizeof "-0."];
    size_t length = 0;
    for (size_t i = 0; i < digits.length; i++) {
        if (length + 1 == sizeof text) {
            return NUMBER_TOO_LONG;
        }
        if (character_is_in_number(digits.start[i])) {
            text[length++] = digits.start[i];
        }
    }
    text[length] = '\0';
    return number_read(value, text, '.', scale);
}

word gcode_name_scan(const char *text)
{
    size_t length = 0;
    while (ascii_is_letter(text[length]) || ascii_is_digit(text[length]) || text[length] == '_') {
        length++;
    }
    return (word){text, length};
}

const char *gcode_brackets_skip(const char *text)
{
    for (int depth = 0; *text != '\0'; text++) {
        depth += (*text == '(') - (*text == ')');
        if (depth == 0) {
            return text + 1;
        }
    }
    return NULL;
}
