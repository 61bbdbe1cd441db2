#include "oracle/trace/cell.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/program/csv/spelling.h"

enum {
    DAY = 86400,          /* s */
    FRACTION_DIGITS = 15, /* those after them are below a double's precision */
    ALL_DIGITS = 99       /* a timestamp is rounded to decimals, never to significant digits */
};

static number_status cell_read_plain(printed_number *read, const char *cell)
{
    double value = 0;
    const char mark = strchr(cell, ',') != NULL ? ',' : '.';
    const number_status status = number_read(&value, cell, mark, NUMBER_UNSCALED);
    *read = printed_number_of(value, cell);
    return status;
}

number_status cell_read(printed_number *read, const char *cell)
{
    number_status status = cell_read_plain(read, cell);
    if (status == NUMBER_MALFORMED) {
        char *plain = spelling_plain(cell, &(spelling_rules){.kind = QUANTITY_PURE});
        status = cell_read_plain(read, plain);
        free(plain);
    }
    return status;
}

/* Take a number of exactly so many digits, up to a largest value. */
static bool digits_take(int *value, const char **text, int count, int most)
{
    *value = 0;
    for (int i = 0; i < count; i++, (*text)++) {
        if (!ascii_is_digit(**text)) {
            return false;
        }
        *value = 10 * *value + (**text - '0');
    }
    return *value <= most;
}

static bool mark_take(const char **text, const char *marks)
{
    const bool found = **text != '\0' && strchr(marks, **text) != NULL;
    *text += found;
    return found;
}

/* Days of the Gregorian calendar before a month, from a distant origin. Years start in March. */
static int64_t days_before(int year, int month)
{
    const int years = year + 400 - (month < 3);
    return (int64_t)years * 365 + years / 4 - years / 100 + years / 400 +
           (153 * ((month + 9) % 12) + 2) / 5;
}

/* "2024-03-01T", "2024-03-01 " or "20240301T". */
static bool date_take(int64_t *days, const char **cursor)
{
    const char *text = *cursor;
    int year;
    int month;
    int day;
    if (!digits_take(&year, &text, 4, 9999)) {
        return false;
    }
    const bool marked = mark_take(&text, "-/");
    if (!digits_take(&month, &text, 2, 12) || mark_take(&text, "-/") != marked ||
        !digits_take(&day, &text, 2, 31) || !mark_take(&text, marked ? "Tt _" : "Tt")) {
        return false;
    }
    *days = days_before(year, month) + day - 1;
    *cursor = text;
    return month > 0 && day > 0 && *days < days_before(year + month / 12, month % 12 + 1);
}

/* "23:59:59"; after a date, "235959" too. */
static bool time_take(int *seconds, const char **text, bool dated)
{
    int hour;
    int minute;
    int second;
    if (!digits_take(&hour, text, 2, 24)) {
        return false;
    }
    const bool marked = mark_take(text, ":");
    if (!(marked || dated) || !digits_take(&minute, text, 2, 59) ||
        mark_take(text, ":") != marked || !digits_take(&second, text, 2, 60)) {
        return false;
    }
    *seconds = (hour * 60 + minute) * 60 + second;
    return *seconds <= DAY;
}

static printed_number fraction_take(const char **text)
{
    double whole = 0;
    double power = 1;
    if (mark_take(text, ".,")) {
        for (int count = 0; ascii_is_digit(**text); count++, (*text)++) {
            whole = count < FRACTION_DIGITS ? 10 * whole + (**text - '0') : whole;
            power *= count < FRACTION_DIGITS ? 10 : 1;
        }
    }
    return (printed_number){.value = whole / power, .place = 1 / power, .digits = ALL_DIGITS};
}

/* The rest of a timestamp: nothing, "Z", "UTC", "+01", "+0100" or "-03:30". */
static bool zone_read(int *seconds, const char *text)
{
    int hours = 0;
    int minutes = 0;
    mark_take(&text, " ");
    const int sign = *text == '-' ? -1 : 1;
    if (!mark_take(&text, "+-")) {
        *seconds = 0;
        return word_is(word_whole(text), "|Z|UTC");
    }
    const bool valid =
        digits_take(&hours, &text, 2, 23) &&
        ((!mark_take(&text, ":") && *text == '\0') || digits_take(&minutes, &text, 2, 59));
    *seconds = sign * (hours * 60 + minutes) * 60;
    return valid && *text == '\0';
}

bool timestamp_read(printed_number *read, timestamp_column *column, const char *cell)
{
    const char *text = cell;
    int64_t days = 0;
    int seconds = 0;
    int zone = 0;
    const bool dated = date_take(&days, &text);
    if ((!dated && text != cell) || !time_take(&seconds, &text, dated)) {
        return false;
    }
    *read = fraction_take(&text);
    if (!zone_read(&zone, text)) {
        return false;
    }
    int64_t whole = days * DAY + seconds - zone;
    if (!dated && column->started) {
        const int64_t ahead = ((whole - column->last) % DAY + DAY + DAY / 2) % DAY - DAY / 2;
        whole = column->last + ahead;
    }
    *column = (timestamp_column){true, column->started ? column->origin : whole, whole};
    read->value += (double)(whole - column->origin);
    read->length = (int)strlen(cell);
    return true;
}

bool cell_is_timestamp(const char *cell)
{
    printed_number read;
    return timestamp_read(&read, &(timestamp_column){0}, cell);
}
