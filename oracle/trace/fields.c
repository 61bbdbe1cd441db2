#include "oracle/trace/fields.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/unit.h"
#include "oracle/machine/joint_set.h"

static const char TIME_WORDS[] = "t|time|timestamp|stamp|elapsed|zeit";
static const char TIP_WORDS[] = "tip|tcp|tool|part|work|wcs";
static const char JOINT_WORDS[] = "joint|j|q|motor|machine|mcs|enc|encoder";
static const char COMMANDED_WORDS[] = "cmd|command|commanded|set|des|desired|soll";
static const char MEASURED_WORDS[] = "fb|feedback|act|actual|meas|measured|enc|encoder|ist";
static const char POSITION_WORDS[] = "pos|position";
static const char FILLER_WORDS[] = "axis|axes|angle|no|number";

/* mm: from the finest encoder to the coarsest stepper. */
static const double FINEST_COUNT = 1e-9;
static const double COARSEST_COUNT = 1;

bool field_is_rotary(int field)
{
    return field == SB_INNER || field == SB_OUTER;
}

bool field_is_length(int field)
{
    return field < FIELD_AXIS && !field_is_rotary(field);
}

bool field_is_absent(int field, const trace_settings *settings)
{
    return field_is_rotary(field) && joint_is_in(settings->absent, field);
}

static int letter_field(char letter, const trace_settings *settings)
{
    for (int field = 0; field < FIELD_CLOCK; field++) {
        if (ascii_lower(letter) == ascii_lower(field_letter(field, settings->machine)) &&
            !field_is_absent(field, settings)) {
            return field;
        }
    }
    const int place = ascii_lower(letter) - 'a';
    const bool lacking = settings->absent != 0 && place >= 0 && place < LACKING_COUNT;
    return lacking ? FIELD_LACKING + place : FIELD_NONE;
}

int field_by_order(const trace_settings *settings, size_t order, bool keep_places)
{
    const char *letters = settings->machine->letters;
    const bool inner_absent = field_is_absent(SB_INNER, settings);
    const bool swapped = !keep_places && inner_absent != field_is_absent(SB_OUTER, settings)
                             ? inner_absent
                             : letters[SB_OUTER] < letters[SB_INNER];
    const int joint = order >= SB_INNER && swapped ? SB_INNER + SB_OUTER - (int)order : (int)order;
    return field_is_absent(joint, settings) ? letter_field(letters[joint], settings) : joint;
}

char field_letter(int field, const sb_machine *machine)
{
    return *(field < SB_JOINTS ? &machine->letters[field] : &"xyzijkt-ABC"[field - FIELD_TIP]);
}

double field_scale(int field, word unit, const trace_settings *settings)
{
    if (field == FIELD_CLOCK) {
        return word_is(unit, TICK_WORDS) ? settings->period : unit_size(unit, UNIT_TIME);
    }
    if (word_is_counts(unit)) {
        const double given = field_is_length(field) ? units_count_size(settings->units) : 0;
        return given > 0 ? given : settings->machine->unit.at[field % SB_JOINTS];
    }
    return unit_size(unit, field_is_rotary(field) ? UNIT_ANGLE : UNIT_LENGTH);
}

bool word_is_counts(word name)
{
    return unit_size(name, UNIT_COUNTS) > 0;
}

double units_count_size(const char *units)
{
    if (units == NULL) {
        return 0;
    }
    const size_t length = strspn(units, "0123456789.eE+-");
    char *number = memory_format("%.*s", (int)length, units);
    double size = 0;
    number_parse(&size, number);
    free(number);
    size *= unit_size(word_trim(word_whole(units + length)), UNIT_LENGTH);
    return size >= FINEST_COUNT && size <= COARSEST_COUNT ? size : 0;
}

bool trace_units_are_known(const char *units)
{
    return unit_size(word_whole(units), UNIT_LENGTH) > 0 || word_is_counts(word_whole(units)) ||
           units_count_size(units) > 0;
}

static bool word_is_unit(word name)
{
    return unit_size(name, UNIT_LENGTH) > 0 || unit_size(name, UNIT_ANGLE) > 0 ||
           unit_size(name, UNIT_TIME) > 0 || word_is_counts(name);
}

static bool word_gives_origin(field_name *found, word part)
{
    const bool measured = word_is(part, MEASURED_WORDS);
    if (!measured && !word_is(part, COMMANDED_WORDS)) {
        return false;
    }
    found->origin = measured ? ORIGIN_MEASURED : ORIGIN_COMMANDED;
    return true;
}

/* Two words in one, as "SetPosition" or "posCmd". */
static bool word_is_compound(field_name *found, word part)
{
    for (size_t length = 2; length + 2 <= part.length && length <= strlen("commanded"); length++) {
        const word first = {part.start, length};
        const word second = word_after(part, length);
        if ((word_is(second, POSITION_WORDS) && word_gives_origin(found, first)) ||
            (word_is(first, POSITION_WORDS) && word_gives_origin(found, second))) {
            return true;
        }
    }
    return false;
}

/* Whether a word leaves a column a position. It may say whose, and from where. */
static bool word_qualifies(field_name *found, word part)
{
    const bool origin = word_gives_origin(found, part) || word_is_compound(found, part);
    if (word_is(part, TIP_WORDS)) {
        found->owner = OWNER_TIP;
    } else if (word_is(part, JOINT_WORDS)) {
        found->owner = OWNER_JOINT;
    } else {
        return origin || part.length == 0 || word_is(part, POSITION_WORDS) ||
               word_is(part, FILLER_WORDS);
    }
    return true;
}

/* A letter or a joint's number, alone or joined to a word: "X", "Xpos", "tipX", "joint0". */
static bool word_gives_field(field_name *found, word part, const trace_settings *settings)
{
    const char ends[] = {part.start[0], part.start[part.length - 1]};
    for (size_t side = 0; side < 2; side++) {
        field_name tried = *found;
        if (!word_qualifies(&tried, (word){part.start + 1 - side, part.length - 1})) {
            continue;
        }
        const bool numbered = tried.owner == OWNER_JOINT && ends[side] >= '0' && ends[side] < '5';
        tried.field = numbered ? field_by_order(settings, (size_t)(ends[side] - '0'), false)
                               : letter_field(ends[side], settings);
        tried.lower_case = !numbered && !ascii_is_upper(ends[side]);
        if (tried.field != FIELD_NONE) {
            *found = tried;
            return true;
        }
    }
    return false;
}

static bool word_take(field_name *found, word part, bool bracketed, const trace_settings *settings)
{
    const bool open = found->field == FIELD_NONE;
    if ((open || found->field == FIELD_CLOCK) && word_is(part, TICK_WORDS)) {
        *found = (field_name){.field = FIELD_CLOCK, .unit = part};
    } else if (word_is(part, TIME_WORDS)) {
        found->field = open ? FIELD_CLOCK : found->field;
        return found->field == FIELD_CLOCK;
    } else if (!(open && word_gives_field(found, part, settings)) && !word_qualifies(found, part)) {
        const bool first = found->unit.length == 0 || word_is(found->unit, "in");
        found->unit = part;
        return first && (word_is_unit(part) || (bracketed && !open));
    }
    return true;
}

field_name field_from_name(const char *name, const trace_settings *settings)
{
    field_name found = {.field = FIELD_NONE, .unit = {"", 0}};
    const char *bracket = name + strcspn(name, "([:");
    const char *bar = strchr(name, '|');
    if (bar != NULL && ascii_is_digit(bar[1])) {
        return found; /* in Sinumerik's "ENC_POS|4", the number does not tell the joint */
    }
    for (word part; word_next(&part, &name);) {
        if (!word_take(&found, part, part.start > bracket, settings)) {
            return (field_name){.field = FIELD_NONE, .unit = {"", 0}};
        }
        if (word_is(part, "threadtest")) {
            break; /* the rest of the pin's name, ".0.count", is not a unit */
        }
    }
    if (found.field == FIELD_NONE && found.origin == ORIGIN_UNSTATED &&
        unit_size(found.unit, UNIT_TIME) > 0) {
        found.field = FIELD_CLOCK;
    }
    return found;
}

word name_unit(const char *name)
{
    const char *bracket = name + strcspn(name, "([");
    word last = {"", 0};
    size_t count = 0;
    for (word part; word_next(&part, &name); count++) {
        last = part;
    }
    const bool unit = last.length > 0 && last.start > bracket
                          ? !ascii_is_digit(*last.start)
                          : count > 1 && word_is_unit(last) && !word_is(last, "in");
    return unit ? last : (word){"", 0};
}

bool name_matches(const char *name, word wanted)
{
    const char *rest = name + strcspn(name, "([");
    return wanted.length > 0 &&
           (word_equals(word_whole(name), wanted) ||
            word_equals(word_trim((word){name, (size_t)(rest - name)}), wanted));
}

bool list_mentions(const char *list, const char *name)
{
    while (list != NULL && (list = strchr(list, '=')) != NULL) {
        list++;
        if (!ascii_is_digit(*list) &&
            name_matches(name, word_trim((word){list, strcspn(list, ",\"")}))) {
            return true;
        }
    }
    return false;
}
