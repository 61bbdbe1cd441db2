#include "oracle/program/csv/row.h"

#include "oracle/base/quaternion.h"

static const char *row_cell(const csv_table *table, const csv_cells *row, column_role role)
{
    const csv_column *column = &table->layout.columns[role];
    return column->present ? row->text[column->index] : "";
}

static bool last_column_may_be_empty(const csv_layout *layout)
{
    for (column_role role = ROLE_X; role <= ROLE_QZ; role++) {
        if (layout->columns[role].present && layout->columns[role].index + 1 == layout->width) {
            return false;
        }
    }
    return true;
}

/* Empty cells at the end are harmless, except that a comma inside a number may have pushed an empty
 * last cell there: under x,y,z,feed, "1,5,2,3," can mean x = 1.5 and no feed. */
static bool width_check(const csv_table *table, builder *out, const csv_cells *row, long line)
{
    const csv_layout *layout = &table->layout;
    const bool may_be_shifted = row->separator == ',' && row->count > table->first_count &&
                                row->filled == layout->width && last_column_may_be_empty(layout);
    if (row->count < layout->width) {
        return BUILDER_REFUSE(out, line,
                              "the row has %zu cell%s; expected %zu, as on line %ld: complete it "
                              "or remove it",
                              row->count, row->count == 1 ? "" : "s", layout->width, layout->line);
    }
    if (row->filled > layout->width || may_be_shifted) {
        return BUILDER_REFUSE(out, line,
                              "the row has %zu cells; expected %zu, as on line %ld: remove the "
                              "extra cells, or any separators inside numbers",
                              may_be_shifted ? row->count : row->filled, layout->width,
                              layout->line);
    }
    return true;
}

/* A column of units must agree with the header, since it converts nothing. */
static bool unit_check(const csv_table *table, builder *out, const char *cell, long line)
{
    number_scale scale;
    if (*cell == '\0' || (unit_parse(&scale, cell, QUANTITY_LENGTH) &&
                          unit_equals(scale, table->layout.columns[ROLE_X].scale))) {
        return true;
    }
    return BUILDER_REFUSE(out, line,
                          "the unit '%s' is not that of column x; give the unit in the header, as "
                          "in x (in),y (in),z (in)",
                          excerpt_of(cell).text);
}

static bool rapid_read(bool *rapid, builder *out, const char *cell, long line)
{
    const word answer = word_whole(cell);
    if (word_is(answer, "|0|0.0|0,0|false|f|no|n|off|falsch|faux|feed|cut|g1|g01")) {
        *rapid = false;
        return true;
    }
    if (word_is(answer, "1|1.0|1,0|true|t|yes|y|on|wahr|vrai|rapid|g0|g00")) {
        *rapid = true;
        return true;
    }
    double value = 0;
    if (number_parse(&value, cell) && (value == 0 || value == 1)) {
        *rapid = value == 1;
        return true;
    }
    return BUILDER_REFUSE(out, line, "rapid is '%s'; write 1 for a rapid and 0 for a cut",
                          excerpt_of(cell).text);
}

static bool move_add(builder *out, const csv_table *table, const double v[ROLE_COUNT], bool rapid,
                     long line)
{
    sb_quaternion quaternion = {v[ROLE_QW], v[ROLE_QX], v[ROLE_QY], v[ROLE_QZ]};
    program_move move = {.end = {.at = {v[ROLE_X], v[ROLE_Y], v[ROLE_Z]}, .axis = {0, 0, 1}},
                         .feed = table->feed,
                         .line = (int)line,
                         .kind = MOVE_LINE,
                         .feed_mode = table->feed > 0 ? FEED_PER_MINUTE : FEED_NONE,
                         .blend = BLEND_CURVE,
                         .rapid = rapid};
    if (table->layout.columns[ROLE_I].present) {
        move.end.axis = (sb_vec3){v[ROLE_I], v[ROLE_J], v[ROLE_K]};
    } else if (table->layout.columns[ROLE_QW].present) {
        move.end.axis = quaternion_axis(quaternion);
        move.quaternion = &quaternion;
    }
    return builder_add(out, move);
}

bool row_read(csv_table *table, builder *out, const csv_cells *row, long line)
{
    if (table->first_count == 0) {
        table->first_count = row->count;
    }
    if (!width_check(table, out, row, line)) {
        return false;
    }
    const bool has_feed = *row_cell(table, row, ROLE_FEED) != '\0';
    double values[ROLE_COUNT] = {0};
    for (column_role role = ROLE_X; role <= (has_feed ? ROLE_FEED : ROLE_QZ); role++) {
        const csv_column *column = &table->layout.columns[role];
        const quantity kind =
            role <= ROLE_Z ? QUANTITY_LENGTH : (role == ROLE_FEED ? QUANTITY_FEED : QUANTITY_PURE);
        if (column->present &&
            !marks_read(&values[role], &table->marks, out, row->text[column->index],
                        role_name(role), kind, column->scale, line)) {
            return false;
        }
    }
    bool rapid = false;
    table->feed = has_feed ? values[ROLE_FEED] : table->feed;
    return unit_check(table, out, row_cell(table, row, ROLE_UNIT), line) &&
           rapid_read(&rapid, out, row_cell(table, row, ROLE_RAPID), line) &&
           (!has_feed || feed_check(table->feed, out->program->file, line, out->error)) &&
           move_add(out, table, values, rapid, line);
}
