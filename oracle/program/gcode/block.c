#include "oracle/program/gcode/block.h"

#include <stdio.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/excerpt.h"
#include "oracle/program/gcode/scan.h"

typedef struct {
    gcode_block *block;
    const char *start; /* of the word being read */
    const char *cursor;
    const char *file;
    long line;
    problem *error;
} parser;

static const char FLATTEN[] = "are not supported; post the program with plain numbers and no calls";

/* Quote the word being read, up to the next blank after the cursor. */
static bool parser_refuse(const parser *in, const char *fault, const char *advice)
{
    char text[EXCERPT_WIDTH + 2];
    const size_t length = (size_t)(in->cursor - in->start) + strcspn(in->cursor, " \t");
    snprintf(text, sizeof text, "%.*s", (int)length, in->start);
    return PROBLEM(in->error, in->file, in->line, "'%s' %s%s", excerpt_of(text).text, fault,
                   advice);
}

static bool parser_refuse_unknown(const parser *in)
{
    return parser_refuse(in, "is not understood, and may move the tool; ",
                         "post the program without it, or put it in a comment if it is text");
}

static bool parser_refuse_character(const parser *in, const char *fault)
{
    if (*in->cursor != '\0' && strchr("#[<", *in->cursor) != NULL) {
        return parser_refuse(in, "cannot be read: parameters, expressions and subroutines ",
                             FLATTEN);
    }
    return *in->cursor == ','
               ? parser_refuse(in, "has a comma; ", "use decimal points, and no ,R or ,C corners")
               : parser_refuse(in, fault, "");
}

static word parser_word(const parser *in)
{
    return (word){in->start, (size_t)(in->cursor - in->start)};
}

static void idle_count(parser *in)
{
    if (in->block->idle_words++ == 0) {
        in->block->first_idle = parser_word(in);
    }
}

static bool number_take(gcode_value *value, parser *in)
{
    *value = (gcode_value){.use = VALUE_UNUSED, .digits = gcode_number_scan(in->cursor)};
    in->cursor = value->digits.start + value->digits.length;
    if (value->digits.length == 0 || *in->cursor == ',') {
        return parser_refuse_character(in, "has no number after its letter");
    }
    const number_status status = gcode_number_read(&value->number, value->digits, NUMBER_UNSCALED);
    return status == NUMBER_OK || parser_refuse(in, number_fault(status), "");
}

static bool value_take(parser *in, int address)
{
    const bool repeated = gcode_has(in->block, address);
    return number_take(&in->block->values[address - ADDRESS_FIRST], in) &&
           (!repeated || parser_refuse(in, "repeats a letter of its block; ", "give each once"));
}

static bool code_enter(parser *in, word name, int tenths)
{
    gcode_block *block = in->block;
    const gcode_meaning meaning = gcode_meaning_of(name);
    if (meaning.group != UNGROUPED) {
        const gcode_code earlier = block->codes[meaning.group];
        const bool is_work = meaning.group == MODE_WORK;
        const bool agrees =
            earlier == meaning.code && (!is_work || block->numbers[MODE_WORK] == tenths);
        block->codes[meaning.group] = meaning.code;
        block->numbers[meaning.group] = tenths;
        return earlier == CODE_NONE || agrees ||
               parser_refuse(in, "contradicts another code of its block; ", "keep one of them");
    }
    switch (meaning.code) {
    case CODE_SUBROUTINE:
        return parser_refuse(in, "cannot be followed: subroutines and jumps ", FLATTEN);
    case CODE_UNKNOWN:
        return parser_refuse_unknown(in);
    case CODE_ORIENTATION:
        block->orientation = true;
        return true;
    default:
        block->idle_alone = meaning.code == CODE_IDLE_ALONE ? parser_word(in) : block->idle_alone;
        idle_count(in);
        return true;
    }
}

static bool code_take(parser *in, char letter)
{
    gcode_value value;
    if (!number_take(&value, in)) {
        return false;
    }
    const double tenths = 10 * value.number;
    if (!(tenths >= 0 && tenths < 1e6 && (int)(tenths + 0.5) / 10.0 == value.number)) {
        return parser_refuse_unknown(in);
    }
    const int whole = (int)(tenths + 0.5);
    char name[sizeof "G-2147483648.0"];
    const int length = snprintf(name, sizeof name, "%c%d.%d", letter, whole / 10, whole % 10);
    return code_enter(in, (word){name, (size_t)length - (whole % 10 == 0 ? 2 : 0)}, whole);
}

static bool letter_take(parser *in)
{
    const char letter = (char)(ascii_lower(*in->cursor++) - 'a' + 'A');
    return letter == 'G' || letter == 'M' ? code_take(in, letter) : value_take(in, letter);
}

static bool tool_name_take(parser *in)
{
    const char *const quote = strchr(in->cursor + 1, '"');
    if (quote == NULL) {
        return parser_refuse(in, "has no closing quote", "");
    }
    in->cursor = quote + 1;
    in->block->names_tool = true;
    idle_count(in);
    return true;
}

/* Siemens's NAME=value, with the cursor past the sign. */
static bool assignment_take(parser *in, word name)
{
    static const struct {
        const char *name;
        int address;
    } NAMES[] = {
        {"A3", ADDRESS_A3},     {"B3", ADDRESS_B3}, {"C3", ADDRESS_C3},
        {"TURN", ADDRESS_TURN}, {"CR", 'R'},
    };
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        if (word_is(name, NAMES[i].name)) {
            return value_take(in, NAMES[i].address);
        }
    }
    if (word_is(name, "T") && *in->cursor == '"') {
        return tool_name_take(in);
    }
    if (word_is(name, "X|Y|Z|A|B|C|I|J|K|F|S|T|D")) {
        return value_take(in, ascii_lower(*name.start) - 'a' + 'A');
    }
    return parser_refuse_unknown(in);
}

/* The name before the sign in "A3=1" or "CR=5", which may follow the last word with no blank. */
static word assignment_scan(const char *text)
{
    size_t length = 0;
    while (ascii_is_letter(text[length])) {
        length++;
    }
    while (ascii_is_digit(text[length])) {
        length++;
    }
    return (word){text, *gcode_blanks_skip(text + length) == '=' ? length : 0};
}

static bool word_take(parser *in)
{
    in->block->words++;
    const word assigned = assignment_scan(in->cursor);
    if (assigned.length > 0) {
        in->cursor = gcode_blanks_skip(gcode_blanks_skip(in->cursor + assigned.length) + 1);
        return assignment_take(in, assigned);
    }
    if (!ascii_is_letter(in->cursor[1])) {
        return letter_take(in);
    }
    const word keyword = gcode_name_scan(in->cursor);
    in->cursor += keyword.length;
    return code_enter(in, keyword, 0);
}

/* In print, a semicolon also ends a block. Several on a line are not a comment. */
static bool comment_hides_blocks(const char *comment)
{
    const char *const first = gcode_blanks_skip(comment + 1);
    return *first != '\0' && strchr("gmnxyzabc", ascii_lower(*first)) != NULL &&
           gcode_number_scan(first + 1).length > 0 && strchr(first, ';') != NULL;
}

static bool item_take(parser *in)
{
    in->start = in->cursor;
    if (*in->cursor == ';') {
        const bool hides = in->block->words > 0 && comment_hides_blocks(in->cursor);
        in->cursor += strlen(in->cursor);
        return !hides || parser_refuse(in, "looks like more blocks; ", "give each its own line");
    }
    if (*in->cursor == '(') {
        const char *const end = gcode_brackets_skip(in->cursor);
        in->cursor = end != NULL ? end : in->cursor;
        return end != NULL || parser_refuse(in, "opens a comment that its line does not close", "");
    }
    return ascii_is_letter(*in->cursor) ? word_take(in)
                                        : parser_refuse_character(in, "is not a word of G-code");
}

/* What only the start of a line may hold: "%", "%_N_NAME_MPF", "/", "/2" or ":1000". */
static void prefix_take(parser *in)
{
    const char first = *in->cursor;
    if (first == '%') {
        in->block->percent = true;
        in->cursor++;
        const bool is_word = ascii_is_letter(*in->cursor) && ascii_is_digit(in->cursor[1]) &&
                             ascii_lower(*in->cursor) != 'o';
        in->cursor += is_word ? 0 : gcode_name_scan(in->cursor).length;
    } else if (first == '/') {
        in->block->optional = true;
        in->cursor += ascii_is_digit(in->cursor[1]) ? 2 : 1;
    } else if (first == ':') {
        in->cursor += 1 + strspn(in->cursor + 1, "0123456789");
    }
}

bool gcode_block_parse(gcode_block *block, const text_line *line, const char *file, problem *error)
{
    *block = (gcode_block){0};
    parser in = {block, line->text, gcode_blanks_skip(line->text), file, line->number, error};
    prefix_take(&in);
    for (in.cursor = gcode_blanks_skip(in.cursor); *in.cursor != '\0';
         in.cursor = gcode_blanks_skip(in.cursor)) {
        if (!item_take(&in)) {
            return false;
        }
    }
    return true;
}
