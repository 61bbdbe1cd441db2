/* Whether a trace is of joints or of the tip, whether it is commanded or measured, and its units.
 */
#include "oracle/base/excerpt.h"
#include "oracle/machine/joint_set.h"
#include "oracle/trace/reader.h"

/* mm: grbl's default, of 250 steps to the mm. */
static const double GRBL_STEP = 0.004;

/* Those of joints that the machine lacks need not be. */
static bool fields_present(const trace *self, int first, int count)
{
    bool all = true;
    for (int field = first; field < first + count; field++) {
        all = all && (self->columns[field].present || field_is_absent(field, &self->settings));
    }
    return all;
}

static void column_move(trace *self, int to, int from)
{
    if (!self->columns[to].present) {
        self->columns[to] = self->columns[from];
        self->columns[from].present = false;
    }
}

/* A position that is only measured stands in for its command. */
static void sensors_promote(trace *self)
{
    const bool placed = fields_present(self, SB_X, 3) || fields_present(self, FIELD_TIP, 3);
    for (int field = 0; field < FIELD_CLOCK; field++) {
        if (!placed || !field_is_length(field)) {
            column_move(self, field, SLOT_MEASURED + field);
        }
    }
}

/* X, Y and Z without the machine's rotary joints beside them can only be the tip. */
static bool form_find(trace *self, problem *error)
{
    const trace_column *columns = self->columns;
    const bool rotary = columns[SB_INNER].present || columns[SB_OUTER].present;
    const bool axis = fields_present(self, FIELD_AXIS, 3);
    const bool tip = fields_present(self, FIELD_TIP, 3);
    const bool turned = fields_present(self, SB_INNER, 2);
    const bool angles = turned && (rotary || !axis);
    const bool joints = fields_present(self, SB_X, 3) && (angles || (turned && tip));
    for (int i = 0; i < 3 && !joints && !tip; i++) {
        self->columns[FIELD_TIP + i].present = false;
        column_move(self, FIELD_TIP + i, i);
        column_move(self, SLOT_MEASURED + FIELD_TIP + i, SLOT_MEASURED + i);
        self->remarks.tip = !axis;
    }
    const bool partial = rotary || columns[FIELD_AXIS].present || columns[FIELD_AXIS + 2].present;
    if (!joints && (!fields_present(self, FIELD_TIP, 3) || (partial && !angles && !axis))) {
        return PROBLEM(error, self->file, self->source.title_line,
                       "the columns give neither the joints %s, nor x,y,z with all or none of an "
                       "axis; choose the --machine, or " COLUMNS_HINT,
                       machine_letters(self->settings.machine, self->settings.absent).text);
    }
    self->facts.form =
        joints ? TRACE_JOINTS : (angles ? TRACE_TIP_ANGLES : (axis ? TRACE_TIP_AXIS : TRACE_TIP));
    return true;
}

static bool form_uses(trace_form form, int field)
{
    if (field >= FIELD_AXIS) {
        return form == TRACE_TIP_AXIS;
    }
    return field_is_rotary(field) ? form == TRACE_JOINTS || form == TRACE_TIP_ANGLES
                                  : (form == TRACE_JOINTS) == (field <= SB_Z);
}

/* Measured positions are used only if every commanded one has its own. */
static void columns_drop(trace *self)
{
    trace_facts *facts = &self->facts;
    facts->has_measured = facts->from_sensors = true;
    bool any = false;
    for (int field = 0; field < FIELD_CLOCK; field++) {
        trace_column *column = &self->columns[field];
        const bool measured = self->columns[SLOT_MEASURED + field].present;
        column->present = column->present && form_uses(facts->form, field);
        facts->has_measured = facts->has_measured && (!column->present || measured);
        facts->from_sensors = facts->from_sensors && (!column->present || column->sensor);
        any = any || measured;
    }
    for (int field = 0; field < FIELD_CLOCK; field++) {
        self->columns[SLOT_MEASURED + field].present =
            facts->has_measured && self->columns[field].present;
    }
    self->remarks.measured_unused = any && !facts->has_measured;
}

static word usual_unit(const trace *self, int field)
{
    const char *units = self->settings.units;
    const bool sized = units_count_size(units) > 0;
    const word length =
        word_whole(sized || (units == NULL && self->source.format->logs_steps) ? "counts"
                   : units != NULL                                             ? units
                                                                               : "mm");
    return field_is_rotary(field) && !word_is_counts(length) ? word_whole("deg") : length;
}

static bool scale_choose(trace *self, int slot, problem *error)
{
    trace_column *column = &self->columns[slot];
    const int field = slot_field(slot);
    const char letter = field_letter(field, self->settings.machine);
    if (column->index >= self->width) {
        return PROBLEM(error, self->file, self->lines[0].number,
                       "the row has %zu columns, but %c is to be in column %zu", self->width,
                       letter, column->index + 1);
    }
    column->scale = 1;
    if (field >= FIELD_AXIS) {
        return true;
    }
    if (column->unit[0] == '\0') {
        column_unit_set(column, usual_unit(self, field));
    }
    column->scale = field_scale(field, word_whole(column->unit), &self->settings);
    if (word_is_counts(word_whole(column->unit)) && field_is_length(field) &&
        !self->settings.counts_known && units_count_size(self->settings.units) == 0) {
        const bool grbl = self->source.format->logs_steps && self->settings.units == NULL;
        column->scale = grbl ? GRBL_STEP : column->scale;
        self->remarks.count_size = column->scale;
    }
    return column->scale > 0 ||
           PROBLEM(error, self->file, self->source.title_line,
                   "%c is in '%s'; expected %s or counts", letter, excerpt_of(column->unit).text,
                   field_is_rotary(field) ? "deg, rad" : "mm, um, m, inch");
}

/* Where each channel has its own times, the clock is that of the first position. */
static void clock_pair(trace *self)
{
    trace_column *clock = &self->columns[FIELD_CLOCK];
    const size_t first = self->columns[self->facts.form == TRACE_JOINTS ? SB_X : FIELD_TIP].index;
    if (self->source.paired && clock->present && clock->index % 2 == 0) {
        clock->index = first - first % 2;
    }
}

bool form_choose(trace *self, problem *error)
{
    sensors_promote(self);
    if (!form_find(self, error)) {
        return false;
    }
    columns_drop(self);
    clock_pair(self);
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        if (self->columns[slot].present) {
            self->slots[self->slot_count++] = slot;
            if (!scale_choose(self, slot, error)) {
                return false;
            }
        }
    }
    return true;
}
