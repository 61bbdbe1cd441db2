#include "impl/wire/line.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char BLANKS[] = " \t";
static const char DIGITS[] = "0123456789abcdef";

enum {
    LONGEST_NUMBER = 32,
    FRACTION_BITS = 52,
    MOST_EXPONENT = 5000 /* a larger one is left to strtod */
};

static void word_append(wire_line *line, const char *word, size_t length)
{
    if (line->at + length + 2 > WIRE_LINE) {
        line->failed = true;
        return;
    }
    if (line->at > 0) {
        line->text[line->at++] = ' ';
    }
    memcpy(line->text + line->at, word, length);
    line->at += length;
    line->text[line->at] = '\0';
}

static const char *word_next(wire_line *line)
{
    while (line->text[line->at] == ' ' || line->text[line->at] == '\t') {
        line->at++;
    }
    return line->text + line->at;
}

/* A number was read from the start of a word up to `end`. */
static void word_end(wire_line *line, const char *end)
{
    line->failed = line->failed || end == line->text + line->at ||
                   (*end != '\0' && *end != ' ' && *end != '\t');
    line->at = (size_t)(end - line->text);
}

bool wire_keyword(wire_line *line, const char *word)
{
    const size_t length = strlen(word);
    if (line->writing) {
        word_append(line, word, length);
        return true;
    }
    const char *next = word_next(line);
    const bool found = strcspn(next, BLANKS) == length && memcmp(next, word, length) == 0;
    line->at += found ? length : 0;
    return found;
}

static bool line_open(wire_line *line, const char *tag, bool writing)
{
    line->writing = writing;
    line->failed = false;
    line->at = 0;
    return wire_keyword(line, tag);
}

void wire_start(wire_line *line, const char *tag)
{
    line_open(line, tag, true);
}

bool wire_match(wire_line *line, const char *tag)
{
    return line_open(line, tag, false);
}

bool wire_done(wire_line *line)
{
    return !line->failed && *word_next(line) == '\0';
}

/* As printf's %a, which is slower, follows the locale, and is missing from small C libraries. */
static size_t hex_format(char text[LONGEST_NUMBER], double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const int biased = (int)(bits >> FRACTION_BITS & 0x7ff);
    const int exponent = biased > 0 ? biased - 1023 : (value == 0 ? 0 : -1022);
    char *at = text;
    *at = '-';
    at += signbit(value) != 0;
    *at++ = '0';
    *at++ = 'x';
    *at++ = biased > 0 ? '1' : '0';
    uint64_t rest = bits << (64 - FRACTION_BITS);
    *at = '.';
    for (at += rest != 0; rest != 0; rest <<= 4) {
        *at++ = DIGITS[rest >> 60];
    }
    *at++ = 'p';
    *at++ = exponent < 0 ? '-' : '+';
    for (int power = 1000; power > 0; power /= 10) {
        *at = DIGITS[abs(exponent) / power % 10];
        at += abs(exponent) >= power || power == 1;
    }
    return (size_t)(at - text);
}

/* The end of the number, or NULL unless it has the usual form and at most 53 bits. */
static const char *hex_parse(double *value, const char *text)
{
    const char *at = text + (*text == '-');
    if (at[0] != '0' || at[1] != 'x' || (at[2] != '0' && at[2] != '1')) {
        return NULL;
    }
    uint64_t whole = (uint64_t)(at[2] - '0');
    int places = 0;
    const bool has_fraction = at[3] == '.';
    for (at += 3 + has_fraction; has_fraction && places < FRACTION_BITS; at++, places += 4) {
        const bool decimal = *at >= '0' && *at <= '9';
        if (!decimal && (*at < 'a' || *at > 'f')) {
            break;
        }
        whole = whole << 4 | (uint64_t)(decimal ? *at - '0' : *at - 'a' + 10);
    }
    if (*at != 'p' || (at[1] != '+' && at[1] != '-') || at[2] < '0' || at[2] > '9') {
        return NULL;
    }
    const int sign = at[1] == '-' ? -1 : 1;
    int exponent = 0;
    for (at += 2; *at >= '0' && *at <= '9' && exponent <= MOST_EXPONENT; at++) {
        exponent = 10 * exponent + (*at - '0');
    }
    *value = ldexp(*text == '-' ? -(double)whole : (double)whole, sign * exponent - places);
    return exponent <= MOST_EXPONENT ? at : NULL;
}

void wire_real(wire_line *line, double *value)
{
    if (line->writing && isfinite(*value)) {
        char text[LONGEST_NUMBER];
        word_append(line, text, hex_format(text, *value));
    } else if (line->writing) {
        wire_keyword(line, isnan(*value) ? "nan" : (*value > 0 ? "inf" : "-inf"));
    } else {
        const char *word = word_next(line);
        const char *end = hex_parse(value, word);
        if (end == NULL) {
            char *rest;
            *value = strtod(word, &rest);
            end = rest;
        }
        word_end(line, end);
    }
}

void wire_whole(wire_line *line, int64_t *value, int64_t least, int64_t most)
{
    if (line->writing) {
        char text[LONGEST_NUMBER];
        word_append(line, text, (size_t)snprintf(text, sizeof text, "%" PRId64, *value));
        return;
    }
    char *end;
    errno = 0;
    const long long found = strtoll(word_next(line), &end, 10);
    const bool within = errno == 0 && found >= least && found <= most;
    line->failed = line->failed || !within;
    *value = within ? found : least;
    word_end(line, end);
}

void wire_size(wire_line *line, size_t *value)
{
    int64_t whole = line->writing ? (int64_t)*value : 0;
    wire_whole(line, &whole, 0, INT32_MAX);
    *value = (size_t)whole;
}

void wire_flag(wire_line *line, bool *value)
{
    int64_t whole = line->writing && *value;
    wire_whole(line, &whole, 0, 1);
    *value = whole == 1;
}

void wire_word(wire_line *line, char *word, size_t room)
{
    if (line->writing) {
        wire_keyword(line, word);
        return;
    }
    const char *next = word_next(line);
    const size_t length = strcspn(next, BLANKS);
    const size_t kept = length < room ? length : 0;
    memcpy(word, next, kept);
    word[kept] = '\0';
    word_end(line, next + kept);
}
