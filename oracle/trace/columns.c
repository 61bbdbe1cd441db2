/* Which column holds what, by the names in --columns or in the header. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/machine/joint_set.h"
#include "oracle/trace/reader.h"

enum {
    TITLES_SHOWN = 12 /* in an error */
};

/* Where a trace has several clocks, the later of these is used. */
typedef enum {
    CLOCK_OF_TICKS,
    CLOCK_OF_COUNTER,
    CLOCK_OF_TIMES
} clock_rank;

void column_unit_set(trace_column *column, word unit)
{
    const size_t length = unit.length < sizeof column->unit ? unit.length : sizeof column->unit - 1;
    memcpy(column->unit, unit.start, length);
    column->unit[length] = '\0';
}

void column_set(trace *self, int slot, size_t index, word unit)
{
    self->columns[slot] = (trace_column){.present = true, .index = index};
    column_unit_set(&self->columns[slot], unit);
}

static clock_rank unit_rank(word unit)
{
    return word_is(unit, COUNTER_WORDS) ? CLOCK_OF_COUNTER
           : word_is(unit, TICK_WORDS)  ? CLOCK_OF_TICKS
                                        : CLOCK_OF_TIMES;
}

static bool column_is_taken(const trace *self, size_t index)
{
    bool taken = false;
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        taken = taken || (self->columns[slot].present && self->columns[slot].index == index);
    }
    return taken;
}

static int name_slot(field_name name, bool by_case)
{
    const bool of_tip =
        name.owner == OWNER_TIP || (name.owner == OWNER_UNSTATED && by_case && name.lower_case);
    const int field = name.field + (name.field <= SB_Z && of_tip ? FIELD_TIP : 0);
    return field + (field < FIELD_CLOCK && name.origin == ORIGIN_MEASURED ? SLOT_MEASURED : 0);
}

/* Of a joint that the machine lacks, one column is watched: its command, if there is one. */
static bool name_take(trace *self, field_name name, bool by_case, size_t index, problem *error)
{
    const int slot = name_slot(name, by_case);
    trace_column *column = &self->columns[slot];
    const int gain = slot == FIELD_CLOCK
                         ? (int)unit_rank(name.unit) - (int)unit_rank(word_whole(column->unit))
                         : 0;
    const bool lacking = name.field >= FIELD_LACKING;
    if (column->present && gain == 0 && !lacking) {
        return PROBLEM(error, self->file, self->source.title_line,
                       "columns %zu and %zu both hold %c; " COLUMNS_HINT, column->index + 1,
                       index + 1, field_letter(slot_field(slot), self->settings.machine));
    }
    if (!column->present || gain > 0 || (lacking && column->sensor)) {
        column_set(self, slot, index, name.unit);
        column->sensor = name.origin == ORIGIN_MEASURED;
    }
    return true;
}

/* ---- The header ---- */

static field_name title_field(const trace *self, size_t index)
{
    const column_title *title = &self->source.titles[index];
    const field_name name = field_from_name(title->name, &self->settings);
    return name.field != FIELD_NONE ? name : field_from_name(title->alias, &self->settings);
}

/* Whether the header has both x and X, so that case tells the tip from the joints. */
static bool cases_differ(const trace *self)
{
    bool seen[2] = {false, false};
    for (size_t i = 0; i < self->source.title_count; i++) {
        const field_name name = title_field(self, i);
        seen[name.lower_case] |=
            name.field == SB_X && name.owner == OWNER_UNSTATED && name.origin != ORIGIN_MEASURED;
    }
    return seen[0] && seen[1];
}

/* The origins that the header states for each field, as bits. */
typedef struct {
    unsigned of[SLOT_MEASURED];
} stated_origins;

static stated_origins origins_find(const trace *self, bool by_case)
{
    stated_origins stated = {{0}};
    for (size_t i = 0; i < self->source.title_count; i++) {
        const field_name name = title_field(self, i);
        stated.of[slot_field(name_slot(name, by_case))] |= 1U << name.origin;
    }
    return stated;
}

/* A plain X beside a commanded one is measured; beside both kinds, it is not needed. A "counter"
 * that does not rise by 1 counts something else than ticks. */
static field_name title_settle(trace *self, size_t index, const stated_origins *stated,
                               bool by_case)
{
    field_name name = title_field(self, index);
    const unsigned origins = stated->of[slot_field(name_slot(name, by_case))];
    if (name.field < FIELD_CLOCK && name.origin == ORIGIN_UNSTATED &&
        (origins & 1U << ORIGIN_COMMANDED) != 0) {
        name.origin = ORIGIN_MEASURED;
        name.field = (origins & 1U << ORIGIN_MEASURED) != 0 ? FIELD_NONE : name.field;
    }
    if (word_is(name.unit, COUNTER_WORDS) && !column_counts_rows(self, index)) {
        name.field = FIELD_NONE;
    }
    return name;
}

static bool header_take(trace *self, bool positions, bool clock, problem *error)
{
    const bool by_case = cases_differ(self);
    const stated_origins stated = origins_find(self, by_case);
    if (positions && self->source.title_count < self->width) {
        return PROBLEM(error, self->file, self->source.title_line,
                       "the header has fewer names than the rows have columns; " COLUMNS_HINT);
    }
    for (size_t i = 0; i < self->source.title_count; i++) {
        const field_name name = title_settle(self, i, &stated, by_case);
        const bool wanted = name.field == FIELD_CLOCK ? clock : positions;
        if (name.field != FIELD_NONE && wanted && !column_is_taken(self, i) &&
            !name_take(self, name, by_case, i, error)) {
            return false;
        }
    }
    return true;
}

/* A column of timestamps is the clock whatever its name, unless another holds times. */
static void timestamps_take(trace *self)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    lines_split(self, 0);
    for (size_t i = 0; i < self->width; i++) {
        if ((!clock->present || unit_rank(word_whole(clock->unit)) != CLOCK_OF_TIMES) &&
            cell_is_timestamp(self->cells.text[i]) && column_steps_measure(self, i).tied < 0.5) {
            column_set(self, FIELD_CLOCK, i, word_whole("s"));
        }
        lines_split(self, 0);
    }
}

/* ---- --columns ---- */

static bool title_refuse(const trace *self, word wanted, problem *error)
{
    char *list = memory_alloc(1, 1);
    size_t shown = 0;
    for (size_t i = 0; i < self->source.title_count && shown <= TITLES_SHOWN; i++) {
        const char *name = self->source.titles[i].name;
        if (*name != '\0') {
            char *longer = memory_format("%s%s%s", list, shown > 0 ? ", " : "",
                                         shown < TITLES_SHOWN ? excerpt_of(name).text : "...");
            free(list);
            list = longer;
            shown++;
        }
    }
    problem_write(error, self->file, self->source.title_line, "no column is named '%s'; %s%s",
                  excerpt_of(wanted.start).text,
                  shown > 0 ? "the names are " : "there are no names, so give its number", list);
    free(list);
    return false;
}

/* A name as it is spelt goes before one that merely matches, and that before a number. */
static bool title_find(size_t *index, const trace *self, word wanted, problem *error)
{
    size_t found = 0;
    for (int loose = 0; loose < 2 && found == 0; loose++) {
        for (size_t i = 0; i < self->source.title_count; i++) {
            const column_title *title = &self->source.titles[i];
            if (loose ? name_matches(title->name, wanted) || name_matches(title->alias, wanted)
                      : wanted.length > 0 && strcmp(title->name, wanted.start) == 0) {
                *index = i;
                found++;
            }
        }
    }
    int64_t number = 0;
    if (found == 0 && number_parse_whole(&number, wanted.start, 1, LIMIT_LINE_BYTES)) {
        *index = (size_t)number - 1;
        return true;
    }
    return found == 1 || (found == 0 ? title_refuse(self, wanted, error)
                                     : PROBLEM(error, self->file, self->source.title_line,
                                               "%zu columns are named '%s'; give the number of one",
                                               found, excerpt_of(wanted.start).text));
}

static bool role_read(field_name *role, const trace *self, const char *text, problem *error)
{
    *role = field_from_name(text, &self->settings);
    return role->field != FIELD_NONE ||
           PROBLEM(
               error, NULL, 0,
               "--columns has '%s'; expected tick, counter, t, a joint of %s, x, y, z, i, j, k, "
               "a position with .measured after it, or - to skip a column",
               excerpt_of(text).text,
               machine_letters(self->settings.machine, self->settings.absent).text);
}

/* What the entry of --columns does not say, the column's own title may. */
static void role_complete(field_name *role, const trace *self, size_t index)
{
    if (index >= self->source.title_count) {
        return;
    }
    const field_name own = title_field(self, index);
    const column_title *title = &self->source.titles[index];
    role->origin = role->origin == ORIGIN_UNSTATED ? own.origin : role->origin;
    if (role->unit.length == 0 && *title->unit == '\0') {
        role->unit = own.field != FIELD_NONE ? own.unit : name_unit(title->name);
    }
}

/* One ROLE=NAME. The role is FIELD_CLOCK's for "t=-" too, which leaves the trace with no clock. */
static bool entry_take(field_name *role, trace *self, const char *entry, problem *error)
{
    const char *equals = strchr(entry, '=');
    if (equals == NULL) {
        return PROBLEM(error, NULL, 0, "--columns has '%s' among names; write it as %s=NAME",
                       excerpt_of(entry).text, excerpt_of(entry).text);
    }
    char *left = memory_format("%.*s", (int)(equals - entry), entry);
    const word wanted = word_trim(word_whole(equals + 1));
    size_t index = 0;
    bool valid = role_read(role, self, left, error);
    if (valid && !word_is(wanted, "-")) {
        valid = title_find(&index, self, wanted, error);
        if (valid) {
            role_complete(role, self, index);
            valid = name_take(self, *role, true, index, error);
        }
    }
    free(left);
    return valid;
}

/* What --columns has settled. */
typedef struct {
    bool positions, clock;
} settled;

static bool list_take(settled *done, trace *self, problem *error)
{
    const char *list = self->settings.columns;
    const bool by_name = strchr(list, '=') != NULL;
    if (strlen(list) > LIMIT_LINE_BYTES || !cells_split(&self->cells, list, ',')) {
        return PROBLEM(error, NULL, 0, "--columns is not a list; " COLUMNS_HINT);
    }
    *done = (settled){!by_name, !by_name};
    for (size_t i = 0; i < self->cells.filled; i++) {
        const char *entry = self->cells.text[i];
        field_name role;
        if (by_name) {
            if (!entry_take(&role, self, entry, error)) {
                return false;
            }
            *(role.field == FIELD_CLOCK ? &done->clock : &done->positions) = true;
        } else if (entry[strspn(entry, "-_")] != '\0' && !(role_read(&role, self, entry, error) &&
                                                           name_take(self, role, true, i, error))) {
            return false;
        }
    }
    return true;
}

/* ---- All together ---- */

/* With no header, the rows show the positions and the clock. What --columns gave is kept. */
static bool rows_take(trace *self, settled done, size_t counter, problem *error)
{
    trace_column *clock = &self->columns[FIELD_CLOCK];
    const trace_column given = *clock;
    if (done.positions) {
        const column_steps first = column_steps_measure(self, 0);
        if (!done.clock && first.rises && !column_is_taken(self, 0)) {
            column_set(self, FIELD_CLOCK, 0,
                       word_whole(first.whole && first.usual == 1 ? "tick" : ""));
        }
        return true;
    }
    if (!columns_guess(self, given.present && given.index > 0 ? given.index : counter, error)) {
        return false;
    }
    *clock = done.clock ? given : *clock;
    return true;
}

static void title_units_take(trace *self)
{
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        trace_column *column = &self->columns[slot];
        const bool open =
            column->present && column->unit[0] == '\0' && column->index < self->source.title_count;
        const char *text = open ? self->source.titles[column->index].unit : "";
        word unit;
        if (word_next(&unit, &text)) {
            column_unit_set(column, unit);
        }
    }
}

/* halsampler's own ticks do not show lost rows, so a counter of the servo thread replaces them. */
static void counter_take(trace *self, size_t counter)
{
    const trace_column *clock = &self->columns[FIELD_CLOCK];
    if (clock->present && unit_rank(word_whole(clock->unit)) != CLOCK_OF_TICKS) {
        return;
    }
    self->remarks.counter = counter != SIZE_MAX && !column_is_taken(self, counter);
    self->remarks.halsampler = !self->remarks.counter && !(clock->present && clock->index > 0);
    if (self->remarks.counter) {
        column_set(self, FIELD_CLOCK, counter, word_whole("counter"));
    }
}

bool columns_choose(trace *self, problem *error)
{
    const bool halsampler = rows_are_halsampler(self);
    const size_t counter = halsampler ? counter_find(self) : SIZE_MAX;
    settled done = {false, false};
    if (self->settings.columns != NULL && !list_take(&done, self, error)) {
        return false;
    }
    if (!(self->source.named ? header_take(self, !done.positions, !done.clock, error)
                             : rows_take(self, done, counter, error))) {
        return false;
    }
    if (!done.clock) {
        timestamps_take(self);
    }
    title_units_take(self);
    if (halsampler) {
        counter_take(self, counter);
    }
    return true;
}
