#include "oracle/trace/fields.h"

#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/unit.h"

static const char TIME_WORDS[] = "t|time|timestamp|stamp|elapsed|zeit";
static const char TIP_WORDS[] = "tip|tcp|tool|part|work|wcs";
static const char JOINT_WORDS[] = "joint|j|q|motor|machine|mcs|enc|encoder";
static const char FILLER_WORDS[] =
    "pos|position|cmd|command|commanded|fb|feedback|act|actual|set|axis|angle|no|number";

bool field_is_rotary(int field)
{
    return field == SB_INNER || field == SB_OUTER;
}

bool field_is_length(int field)
{
    return field < FIELD_AXIS && !field_is_rotary(field);
}

int field_by_order(const sb_machine *machine, size_t order)
{
    const bool swapped = machine->letters[SB_OUTER] < machine->letters[SB_INNER];
    return order >= SB_INNER && swapped ? SB_INNER + SB_OUTER - (int)order : (int)order;
}

char field_letter(int field, const sb_machine *machine)
{
    return *(field < SB_JOINTS ? &machine->letters[field] : &"xyzijkt"[field - FIELD_TIP]);
}

double field_scale(int field, word unit, const trace_settings *settings)
{
    if (field == FIELD_CLOCK) {
        return word_is(unit, TICK_WORDS) ? settings->period : unit_size(unit, UNIT_TIME);
    }
    if (word_is_counts(unit)) {
        return settings->machine->unit.at[field % SB_JOINTS];
    }
    return unit_size(unit, field_is_rotary(field) ? UNIT_ANGLE : UNIT_LENGTH);
}

bool word_is_counts(word name)
{
    return unit_size(name, UNIT_COUNTS) > 0;
}

bool trace_units_are_known(const char *units)
{
    return unit_size(word_whole(units), UNIT_LENGTH) > 0 || word_is_counts(word_whole(units));
}

static bool word_is_unit(word name)
{
    return unit_size(name, UNIT_LENGTH) > 0 || unit_size(name, UNIT_ANGLE) > 0 ||
           unit_size(name, UNIT_TIME) > 0 || word_is_counts(name);
}

static int letter_field(char letter, const sb_machine *machine)
{
    for (int field = 0; field < FIELD_CLOCK; field++) {
        if (ascii_lower(letter) == ascii_lower(field_letter(field, machine))) {
            return field;
        }
    }
    return FIELD_NONE;
}

static bool word_adds_nothing(field_name *found, word part)
{
    if (word_is(part, TIP_WORDS)) {
        found->owner = OWNER_TIP;
    } else if (word_is(part, JOINT_WORDS)) {
        found->owner = OWNER_JOINT;
    } else {
        return part.length == 0 || word_is(part, FILLER_WORDS);
    }
    return true;
}

/* A letter or a joint's number, alone or joined to a word: "X", "Xpos", "tipX", "joint0". */
static bool word_gives_field(field_name *found, word part, const sb_machine *machine)
{
    const char ends[] = {part.start[0], part.start[part.length - 1]};
    for (size_t side = 0; side < 2; side++) {
        field_name tried = *found;
        if (!word_adds_nothing(&tried, (word){part.start + 1 - side, part.length - 1})) {
            continue;
        }
        const bool numbered = tried.owner == OWNER_JOINT && ends[side] >= '0' && ends[side] < '5';
        tried.field = numbered ? field_by_order(machine, (size_t)(ends[side] - '0'))
                               : letter_field(ends[side], machine);
        tried.lower_case = !numbered && !ascii_is_upper(ends[side]);
        if (tried.field != FIELD_NONE) {
            *found = tried;
            return true;
        }
    }
    return false;
}

static bool word_take(field_name *found, word part, bool bracketed, const sb_machine *machine)
{
    const bool open = found->field == FIELD_NONE;
    if ((open || found->field == FIELD_CLOCK) && word_is(part, TICK_WORDS)) {
        *found = (field_name){.field = FIELD_CLOCK, .unit = part};
    } else if (word_is(part, TIME_WORDS)) {
        found->field = open ? FIELD_CLOCK : found->field;
        return found->field == FIELD_CLOCK;
    } else if (!(open && word_gives_field(found, part, machine)) &&
               !word_adds_nothing(found, part)) {
        const bool first = found->unit.length == 0 || word_is(found->unit, "in");
        found->unit = part;
        return first && (word_is_unit(part) || (bracketed && !open));
    }
    return true;
}

field_name field_from_name(const char *name, const sb_machine *machine)
{
    field_name found = {.field = FIELD_NONE, .unit = {"", 0}};
    const char *bracket = name + strcspn(name, "([:");
    for (word part; word_next(&part, &name);) {
        if (!word_take(&found, part, part.start > bracket, machine)) {
            return (field_name){.field = FIELD_NONE, .unit = {"", 0}};
        }
    }
    if (found.field == FIELD_NONE && unit_size(found.unit, UNIT_TIME) > 0) {
        found.field = FIELD_CLOCK;
    }
    return found;
}
