#include "oracle/program/csv/titles.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/program/csv/marks.h"

enum {
    PROSE_LETTERS = 3, /* in a row; fewer may be typing slips in numbers */
    NOTED_TITLES = 10  /* lines that get a note each */
};

bool titles_add(csv_titles *titles, builder *out, text_line line)
{
    if (titles->count == LIMIT_TITLE_LINES) {
        return titles_refuse(titles, out);
    }
    titles->items[titles->count++] = (csv_title){memory_format("%s", line.text), line.number};
    return true;
}

void titles_clear(csv_titles *titles)
{
    while (titles->count > 0) {
        free(titles->items[--titles->count].text);
    }
}

/* Whatever separates them: the words that start with a digit outnumber the others. */
static bool text_is_mostly_numbers(const char *text)
{
    long balance = 0;
    for (word next; word_next(&next, &text);) {
        balance += ascii_is_digit(*next.start) || word_is(next, "nan|inf|infinity") ? 1 : -1;
    }
    return balance > 0;
}

/* Whether a digit comes before any real word: "1.5x 2" and "n/a 2", but not "Part 7". */
static bool text_leads_with_digit(const char *text)
{
    for (int letters = 0; *text != '\0' && letters < PROSE_LETTERS; text++) {
        if (ascii_is_digit(*text)) {
            return true;
        }
        letters = ascii_is_letter(*text) ? letters + 1 : 0;
    }
    return false;
}

static size_t cells_count_roles(const csv_cells *cells)
{
    size_t count = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        const char *unit = NULL;
        count += name_role(&unit, cells->text[i]) != ROLE_NONE;
    }
    return count;
}

static bool title_may_be_table(const char *text, csv_cells *cells, char separator, size_t width)
{
    const char *comment = line_comment(text);
    const bool splits = cells_split(cells, comment != NULL ? comment : text, separator);
    if (comment != NULL) {
        return splits && cells->filled == width && cells_count_roles(cells) >= 2;
    }
    if (!splits || cells->filled == width || cells_count_roles(cells) >= 2 ||
        text_is_mostly_numbers(text) || text_leads_with_digit(text) || *text == '#') {
        return true;
    }
    size_t numbers = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        numbers += cell_is_number(cells->text[i]);
    }
    /* Between spaces a title splits too, and "Part 7" is one. */
    return numbers > (separator == ' ' ? 1U : 0U);
}

bool titles_check_shape(const csv_titles *titles, csv_cells *scratch, builder *out, char separator,
                        size_t width)
{
    for (size_t i = 0; i < titles->count; i++) {
        const csv_title *title = &titles->items[i];
        if (title_may_be_table(title->text, scratch, separator, width)) {
            return BUILDER_REFUSE(out, title->line,
                                  "'%s' is neither a row of %zu numbers nor a header that names x, "
                                  "y and z; mend it, or if it is a title, put a header below it",
                                  excerpt_of(title->text).text, width);
        }
    }
    return true;
}

/* "Units: inch", "all in cm", "Position (in)" and "in,in,in" do; "1/2 inch cutter" does not. */
static bool text_states_unit(const char *text)
{
    word previous = {text, 0};
    const char *rest = text;
    for (word next; word_next(&next, &rest); previous = next) {
        number_scale scale;
        if (!unit_find_length(&scale, next) || unit_equals(scale, NUMBER_UNSCALED)) {
            continue;
        }
        const char *after = rest;
        word following;
        if (word_next(&following, &after) && word_is(next, "in") &&
            unit_find_length(&scale, following) && !word_is(following, "in")) {
            continue;
        }
        const bool in_brackets = next.start > text && strchr("([", next.start[-1]) != NULL &&
                                 (*rest == ')' || *rest == ']');
        const bool alone = previous.length == 0 && following.length == 0;
        const bool is_size = previous.length > 0 && ascii_is_digit(*previous.start);
        if (in_brackets || alone || word_is(previous, "unit|units|uom|in") ||
            word_equals(previous, next) || (word_is(next, "inch|inches") && !is_size)) {
            return true;
        }
    }
    return false;
}

bool titles_skip(const csv_titles *titles, builder *out, const csv_layout *layout)
{
    size_t skipped = 0;
    for (size_t i = 0; i < titles->count; i++) {
        const csv_title *title = &titles->items[i];
        if (!layout->columns[ROLE_X].has_unit && text_states_unit(title->text)) {
            return BUILDER_REFUSE(out, title->line,
                                  "'%s' seems to state a unit other than mm; give the unit in the "
                                  "header, as in x (in),y (in),z (in)",
                                  excerpt_of(title->text).text);
        }
        if (title->line != layout->line && ++skipped <= NOTED_TITLES) {
            builder_note(out, "Line %ld, '%s', was skipped as a title or comment.", title->line,
                         excerpt_of(title->text).text);
        }
    }
    if (skipped > NOTED_TITLES) {
        builder_note(out, "In all, %zu lines above the table were skipped.", skipped);
    }
    return true;
}

/* The one of x, y and z that a text lacks if it has the other two, else ROLE_NONE. */
static column_role text_lacks_coordinate(const char *text)
{
    bool named[ROLE_Z + 1] = {false};
    for (word next; word_next(&next, &text);) {
        for (column_role role = ROLE_X; role <= ROLE_Z; role++) {
            named[role] = named[role] || word_is(next, role_name(role));
        }
    }
    if (named[ROLE_X] + named[ROLE_Y] + named[ROLE_Z] != 2) {
        return ROLE_NONE;
    }
    return !named[ROLE_X] ? ROLE_X : !named[ROLE_Y] ? ROLE_Y : ROLE_Z;
}

bool titles_refuse(const csv_titles *titles, builder *out)
{
    size_t first = 0;
    while (first + 1 < titles->count && line_comment(titles->items[first].text) != NULL) {
        first++;
    }
    const column_role lacking = text_lacks_coordinate(titles->items[first].text);
    if (lacking != ROLE_NONE) {
        return BUILDER_REFUSE(out, titles->items[first].line,
                              "the header has no column %s; a cutter location needs x, y and z",
                              role_name(lacking));
    }
    return BUILDER_REFUSE(out, titles->items[first].line,
                          "no table starts at '%s' or by line %ld; expected CSV with a header that "
                          "names x, y and z, or rows of 3 or 6 numbers",
                          excerpt_of(titles->items[first].text).text,
                          titles->items[titles->count - 1].line);
}
