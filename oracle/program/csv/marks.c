#include "oracle/program/csv/marks.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/program/csv/spelling.h"

static const char DIGITS[] = "0123456789";

/* A decimal comma needs a digit after it: "1," is a number and a stray separator. */
static char mark_find(const char *cell)
{
    for (; *cell != '\0'; cell++) {
        if (*cell == '.' || (*cell == ',' && ascii_is_digit(cell[1]))) {
            return *cell;
        }
    }
    return 0;
}

static number_status cell_parse(double *value, const char *cell, char mark, number_scale scale)
{
    return number_read(value, cell, mark == ',' ? ',' : '.', scale);
}

bool cell_is_number(const char *cell)
{
    double value = 0;
    return cell_parse(&value, cell, mark_find(cell), NUMBER_UNSCALED) != NUMBER_MALFORMED;
}

/* True of 1,234 and -12.345; false of 0,234 and 1,23 and 1234,567. The cell has a mark. */
static bool mark_may_group(const char *cell)
{
    cell += strspn(cell, "+-");
    const size_t whole = strspn(cell, DIGITS);
    const char *fraction = cell + whole + 1;
    return whole >= 1 && whole <= 3 && *cell != '0' && strspn(fraction, DIGITS) == 3 &&
           fraction[3] == '\0';
}

static const char *mark_name(char mark)
{
    return mark == ',' ? "comma" : "point";
}

static bool plain_read(double *value, csv_marks *marks, builder *out, const char *cell,
                       const char *name, number_scale scale, long line)
{
    if (*cell == '\0') {
        return BUILDER_REFUSE(out, line, "%s is empty; fill it in or remove the row", name);
    }
    const char mark = mark_find(cell);
    const number_status status = cell_parse(value, cell, mark, scale);
    if (status != NUMBER_OK) {
        return BUILDER_REFUSE(out, line,
                              "%s is '%s', which %s; write a plain number such as -1234.5, with "
                              "no unit or thousands separator",
                              name, excerpt_of(cell).text, number_fault(status));
    }
    if (mark == 0) {
        return true;
    }
    if (marks->mark == 0) {
        *marks = (csv_marks){
            .mark = mark, .respelt = marks->respelt, .line = line, .first = excerpt_of(cell)};
    }
    if (mark != marks->mark) {
        return BUILDER_REFUSE(out, line,
                              "%s is '%s', with a %s, but '%s' on line %ld has a %s; use one "
                              "decimal mark and no thousands separators",
                              name, excerpt_of(cell).text, mark_name(mark), marks->first.text,
                              marks->line, mark_name(marks->mark));
    }
    marks->certain = marks->certain || !mark_may_group(cell);
    return true;
}

/* A lone 1,234 among decimal points could be a slip, so only a feed is taken as thousands. */
bool marks_read(double *value, csv_marks *marks, builder *out, const char *cell, const char *name,
                quantity kind, number_scale scale, long line)
{
    const char mark = mark_find(cell);
    if (cell_is_number(cell) && (mark == 0 || marks->mark == 0 || mark == marks->mark)) {
        return plain_read(value, marks, out, cell, name, scale, line);
    }
    const char other = marks->mark == '.' ? ',' : '.';
    const spelling_rules rules = {kind, scale,
                                  (char)(marks->certain && kind == QUANTITY_FEED ? other : 0)};
    char *plain = spelling_plain(cell, &rules);
    const bool respelt = cell_is_number(plain) && strcmp(plain, cell) != 0;
    const bool read = plain_read(value, marks, out, respelt ? plain : cell, name, scale, line);
    if (read && respelt && !marks->respelt) {
        marks->respelt = true;
        builder_note(out, "Some cells are not plain numbers: '%s' on line %ld was read as %s.",
                     excerpt_of(cell).text, line, excerpt_of(plain).text);
    }
    free(plain);
    return read;
}

bool marks_finish(const csv_marks *marks, builder *out, char separator)
{
    if (marks->mark == ',' && !marks->certain) {
        return BUILDER_REFUSE(out, marks->line,
                              "'%s' is ambiguous: no number in the file shows whether its comma "
                              "marks decimals or thousands; use decimal points and no thousands "
                              "separators",
                              marks->first.text);
    }
    if (marks->mark == ',') {
        builder_note(out, "Commas in numbers were read as decimal marks.");
    } else if (marks->mark == '.' && !marks->certain && separator != ',') {
        builder_note(out,
                     "The points in numbers such as '%s' on line %ld were read as decimal marks, "
                     "not as thousands separators.",
                     marks->first.text, marks->line);
    }
    return true;
}
