/* The results as JSON (docs/reports.md, "JSON"). */
#include <float.h>
#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "oracle/results/words.h"
#include "reports/escape.h"
#include "reports/report.h"

enum {
    SCHEMA = 1
};

/* Keys and strings are valid UTF-8 and reals are finite, so Jansson can only lack memory. */
static json_t *member_set(json_t *object, const char *key, json_t *value)
{
    char *valid = escape_utf8(key);
    if (json_object_set_new(object, valid, value) != 0) {
        memory_exhausted();
    }
    free(valid);
    return value;
}

static json_t *object_open(json_t *parent, const char *key)
{
    json_t *known = json_object_get(parent, key);
    return known != NULL ? known : member_set(parent, key, json_object());
}

static json_t *element_add(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) != 0) {
        memory_exhausted();
    }
    return value;
}

static json_t *text_encode(const char *text)
{
    char *valid = escape_utf8(text);
    json_t *value = json_string(valid);
    free(valid);
    return value;
}

static void text_set(json_t *object, const char *key, const char *text)
{
    if (text != NULL) {
        member_set(object, key, text_encode(text));
    }
}

static json_t *number_encode(double value)
{
    if (!isfinite(value)) {
        return json_null();
    }
    const bool minus_zero = value == 0 && signbit(value);
    return number_is_whole(value) && !minus_zero ? json_integer((json_int_t)value)
                                                 : json_real(value);
}

static json_t *nonfinite_encode(double value)
{
    if (isfinite(value)) {
        return json_null();
    }
    return json_string(isnan(value) ? "nan" : value > 0 ? "inf" : "-inf");
}

static json_t *sibling_set(json_t *object, const char *key, json_t *value)
{
    char *sibling = memory_format("%s_nonfinite", key);
    member_set(object, sibling, value);
    free(sibling);
    return value;
}

static void number_set(json_t *object, const char *key, double value)
{
    member_set(object, key, number_encode(value));
    if (!isfinite(value)) {
        sibling_set(object, key, nonfinite_encode(value));
    }
}

static json_t *vector_encode(plot_point vector, json_t *(*encode)(double))
{
    return json_pack("[ooo]", encode(vector.x), encode(vector.y), encode(vector.z));
}

static void vector_set(json_t *object, const char *key, plot_point vector)
{
    member_set(object, key, vector_encode(vector, number_encode));
    if (!(isfinite(vector.x) && isfinite(vector.y) && isfinite(vector.z))) {
        sibling_set(object, key, vector_encode(vector, nonfinite_encode));
    }
}

static void input_set(json_t *inputs, const input *item)
{
    switch (item->kind) {
    case INPUT_TEXT:
        member_set(inputs, item->name, text_encode(item->text));
        break;
    case INPUT_INTEGER:
        member_set(inputs, item->name, json_integer(item->integer));
        break;
    case INPUT_REAL:
        number_set(inputs, item->name, item->real);
        break;
    case INPUT_VECTOR:
        vector_set(inputs, item->name, item->vector);
        break;
    }
}

static void place_set(json_t *object, const char *key, place at)
{
    const struct {
        const char *name;
        int64_t number;
    } parts[] = {{"tick", at.tick}, {"segment", at.segment}, {"line", at.line}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i].number != PLACE_UNKNOWN) {
            member_set(object_open(object, key), parts[i].name, json_integer(parts[i].number));
        }
    }
}

static void diagnosis_fill(json_t *object, const diagnosis *told)
{
    text_set(object, "stage", told->stage);
    text_set(object, "cause", told->cause);
    if (told->last_good_tick != PLACE_UNKNOWN) {
        member_set(object, "last_good_tick", json_integer(told->last_good_tick));
    }
    place_set(object, "first", told->first);
    place_set(object, "worst", told->worst);
    text_set(object, "replay", told->replay);
    text_set(object, "cut", told->cut);
    text_set(object, "cut_replay", told->cut_replay);
}

/* What a figure and a check have in common. */
static void measurement_fill(json_t *object, const figure *item, const section *part)
{
    number_set(object, "value", item->value);
    if (item->basis == BASIS_PROVED) {
        number_set(object, "lower", item->lower);
        number_set(object, "upper", item->upper);
    }
    if (item->rounding != 0) {
        number_set(object, "rounding", item->rounding);
    }
    text_set(object, "unit", item->def->unit);
    text_set(object, "basis", basis_key(item->basis));
    place_set(object, "at", item->at);
    text_set(object, "section", part->name);
}

static void figure_fill(json_t *object, const figure *item, const section *part)
{
    measurement_fill(object, item, part);
    if (item->has_reference) {
        number_set(object, "reference", item->reference);
        number_set(object, "difference", item->difference);
    }
    text_set(object, "meaning", item->def->title);
    text_set(object, "whose", whose_key(item->whose));
    text_set(object, "worse", worse_key(item->def->worse));
}

static void check_fill(json_t *object, const check *item, const section *part)
{
    text_set(object, "name", item->figure.def->name);
    text_set(object, "verdict", verdict_key(item->verdict));
    number_set(object, "limit", item->limit);
    text_set(object, "side", item->side == LIMIT_AT_LEAST ? "at-least" : "at-most");
    measurement_fill(object, &item->figure, part);
    text_set(object, "detail", item->detail);
    text_set(object, "replay", item->replay);
    if (item->claim.text != NULL) {
        text_set(object, "claim", item->claim.text);
        member_set(object, "claim_line", json_integer(item->claim.line));
        text_set(object, "needs", basis_key(item->claim.needs));
        text_set(object, "outcome", claim_outcome(item));
        number_set(object, "margin", item->claim.margin);
    }
}

static void sections_set(json_t *root, const results *all)
{
    json_t *figures = member_set(root, "figures", json_object());
    json_t *checks = member_set(root, "checks", json_array());
    for (size_t i = 0; i < all->section_count; i++) {
        const section *part = &all->sections[i];
        for (size_t j = 0; j < part->figure_count; j++) {
            const figure *item = &part->figures[j];
            figure_fill(member_set(figures, item->def->name, json_object()), item, part);
        }
        for (size_t j = 0; j < part->check_count; j++) {
            check_fill(element_add(checks, json_object()), &part->checks[j], part);
        }
    }
}

/* A cell that shows a figure of the catalogue is given under that figure's name too. */
static void cell_figure_set(json_t *table, json_t *row, const grid_column *column, double value)
{
    text_set(object_open(table, "figures"), column->name, column->figure->name);
    json_t *figures = object_open(row, "figures");
    if (!isnan(value)) {
        json_t *one = object_open(figures, column->figure->name);
        number_set(one, "value", value);
        text_set(one, "unit", column->figure->unit);
    }
}

static void grid_fill(json_t *object, const grid *shown)
{
    json_t *units = member_set(object, "units", json_object());
    json_t *rows = member_set(object, "rows", json_array());
    const grid_cell *cell = shown->cells;
    for (size_t r = 0; r < shown->row_count; r++) {
        json_t *row = element_add(rows, json_object());
        for (size_t c = 0; c < shown->column_count; c++, cell++) {
            const grid_column *column = &shown->columns[c];
            text_set(units, column->name, column->unit);
            if (column->digits == 0) {
                member_set(row, column->name, text_encode(cell->text));
            } else if (isnan(cell->value)) {
                member_set(row, column->name, json_null()); /* not measured */
            } else {
                number_set(row, column->name, cell->value);
            }
            if (column->figure != NULL) {
                cell_figure_set(object, row, column, cell->value);
            }
        }
    }
}

static void case_fill(json_t *object, const case_row *row)
{
    member_set(object, "number", json_integer(row->number));
    text_set(object, "path", row->path);
    text_set(object, "machine", row->machine);
    text_set(object, "port", row->port);
    text_set(object, "verdict", verdict_key(row->verdict));
    member_set(object, "bad_input", json_boolean(row->bad_input));
    text_set(object, "summary", row->summary);
    text_set(object, "replay", row->replay);
    text_set(object, "report", row->report);
}

static void shard_fill(json_t *object, const shard_facts *facts)
{
    member_set(object, "index", json_integer(facts->part.index));
    member_set(object, "count", json_integer(facts->part.count));
    text_set(object, "of", shard_key(facts->of));
    text_set(object, "whole", facts->whole);
    json_t *words = member_set(object, "words", json_array());
    for (size_t i = 0; i < facts->word_count; i++) {
        element_add(words, text_encode(facts->words[i]));
    }
    text_set(object, "state", facts->state);
}

static void campaign_set(json_t *root, const results *all)
{
    json_t *cases = all->case_count > 0 ? member_set(root, "cases", json_array()) : NULL;
    for (size_t i = 0; i < all->case_count; i++) {
        case_fill(element_add(cases, json_object()), &all->cases[i]);
    }
    if (all->shard.part.count > 0) {
        shard_fill(member_set(root, "shard", json_object()), &all->shard);
    }
}

static json_t *results_encode(const results *all)
{
    json_t *root = json_object();
    member_set(root, "schema", json_integer(SCHEMA));
    text_set(root, "verdict", verdict_key(all->verdict));
    text_set(root, "subject", all->subject);
    text_set(root, "summary", all->summary);
    text_set(root, "command", all->command);
    if (all->diagnosis.stage != NULL) {
        diagnosis_fill(member_set(root, "diagnosis", json_object()), &all->diagnosis);
    }
    json_t *inputs = member_set(root, "inputs", json_object());
    for (size_t i = 0; i < all->input_count; i++) {
        input_set(inputs, &all->inputs[i]);
    }
    if (all->table.row_count > 0) {
        grid_fill(member_set(root, "table", json_object()), &all->table);
    }
    sections_set(root, all);
    json_t *notes = member_set(root, "notes", json_array());
    for (size_t i = 0; i < all->note_count; i++) {
        element_add(notes, text_encode(all->notes[i]));
    }
    campaign_set(root, all);
    return root;
}

/* ASCII output keeps C1 control characters from a terminal. */
void report_json(FILE *stream, const results *all)
{
    json_t *root = results_encode(all);
    char *text =
        json_dumps(root, JSON_INDENT(2) | JSON_ENSURE_ASCII | JSON_REAL_PRECISION(DBL_DECIMAL_DIG));
    if (text == NULL) {
        memory_exhausted();
    }
    fprintf(stream, "%s\n", text);
    free(text);
    json_decref(root);
}
