#include "oracle/program/csv/layout.h"

#include "oracle/program/csv/marks.h"

enum {
    VECTOR_COMPONENTS = 3,
    NOTED_COLUMNS = 20 /* ignored columns that get a note each */
};

bool cells_are_header(const csv_cells *cells)
{
    bool named[ROLE_COUNT + 1] = {false};
    size_t known = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        const char *unit = NULL;
        const column_role role = name_role(&unit, cells->text[i]);
        if (cell_is_number(cells->text[i])) {
            return false;
        }
        named[role] = true;
        known += role != ROLE_NONE || name_hint(cells->text[i]) != HINT_NONE;
    }
    const bool is_prose = cells->separator == ' ' && 2 * known < cells->filled;
    return named[ROLE_X] && named[ROLE_Y] && named[ROLE_Z] && !is_prose;
}

bool cells_are_units(const csv_cells *cells, const csv_layout *layout)
{
    for (column_role role = ROLE_X; role <= ROLE_Z; role++) {
        const size_t index = layout->columns[role].index;
        number_scale scale;
        if (index >= cells->count || !unit_parse(&scale, cells->text[index], QUANTITY_LENGTH)) {
            return false;
        }
    }
    return true;
}

static bool column_set_unit(csv_layout *layout, builder *out, column_role role, const char *unit,
                            long line)
{
    csv_column *column = &layout->columns[role];
    number_scale scale;
    if (*unit == '\0') {
        return true;
    }
    if (!unit_parse(&scale, unit, role_quantity(role))) {
        return BUILDER_REFUSE(out, line, "the unit '%s' of %s is not known; use %s",
                              excerpt_of(unit).text, role_name(role),
                              unit_examples(role_quantity(role)));
    }
    if (column->has_unit && !unit_equals(scale, column->scale)) {
        return BUILDER_REFUSE(out, line, "%s has another unit in the header; give only one",
                              role_name(role));
    }
    column->has_unit = true;
    column->scale = scale;
    if (!unit_equals(scale, NUMBER_UNSCALED)) {
        builder_note(out, "Column %s was converted from '%s' to %s.", role_name(role),
                     excerpt_of(unit).text, role == ROLE_FEED ? "mm/min" : "mm");
    }
    return true;
}

static void column_place(csv_layout *layout, column_role role, size_t index)
{
    layout->columns[role] = (csv_column){.present = true, .index = index, .scale = NUMBER_UNSCALED};
}

static bool column_name(csv_layout *layout, builder *out, const csv_cells *header, size_t index)
{
    const char *unit = "";
    const column_role role = name_role(&unit, header->text[index]);
    if (role == ROLE_NONE) {
        return true;
    }
    if (layout->columns[role].present) {
        return BUILDER_REFUSE(out, layout->line,
                              "columns %zu and %zu both give %s; rename or remove one",
                              layout->columns[role].index + 1, index + 1, role_name(role));
    }
    column_place(layout, role, index);
    return column_set_unit(layout, out, role, unit, layout->line);
}

/* The roles from first to last come all together or not at all. */
static bool group_check(const csv_layout *layout, builder *out, column_role first, column_role last)
{
    const bool has_first = layout->columns[first].present;
    for (column_role role = first; role <= last; role++) {
        if (layout->columns[role].present != has_first) {
            return BUILDER_REFUSE(
                out, layout->line, "the header has %s but no %s; give all of %s, or none",
                role_name(has_first ? first : role), role_name(has_first ? role : first),
                first == ROLE_I ? "i,j,k" : "qw,qx,qy,qz");
        }
    }
    return true;
}

static bool column_is_read(const csv_layout *layout, size_t index)
{
    for (column_role role = ROLE_X; role < ROLE_COUNT; role++) {
        if (layout->columns[role].present && layout->columns[role].index == index) {
            return true;
        }
    }
    return false;
}

/* A column may be ignored unless it seems to give an orientation or a feed that nothing else does.
 */
static bool extras_check(const csv_layout *layout, builder *out, const csv_cells *header)
{
    const bool has_axis = layout->columns[ROLE_I].present || layout->columns[ROLE_QW].present;
    size_t components = 0;
    for (size_t i = 0; i < layout->width; i++) {
        const char *name = header->text[i];
        const column_hint hint = column_is_read(layout, i) ? HINT_NONE : name_hint(name);
        components += hint == HINT_COMPONENT;
        if (!has_axis && (hint == HINT_ANGLE || components == VECTOR_COMPONENTS)) {
            return BUILDER_REFUSE(out, layout->line,
                                  "column '%s' seems to give the tool's orientation in a form that "
                                  "is not read; give i,j,k or qw,qx,qy,qz, or remove it",
                                  excerpt_of(name).text);
        }
        if (hint == HINT_FEED && !layout->columns[ROLE_FEED].present) {
            return BUILDER_REFUSE(out, layout->line,
                                  "column '%s' seems to give a feed in a form that is not read; "
                                  "give 'feed' in mm/min, or remove it",
                                  excerpt_of(name).text);
        }
    }
    return true;
}

static void extras_note(const csv_layout *layout, builder *out, const csv_cells *header)
{
    size_t ignored = 0;
    for (size_t i = 0; i < layout->width; i++) {
        if (!column_is_read(layout, i) && ++ignored <= NOTED_COLUMNS) {
            builder_note(out, "Column %zu, '%s', was ignored.", i + 1,
                         excerpt_of(header->text[i]).text);
        }
    }
    if (ignored > NOTED_COLUMNS) {
        builder_note(out, "In all, %zu columns were ignored.", ignored);
    }
}

bool layout_from_header(csv_layout *layout, builder *out, const csv_cells *header, long line)
{
    *layout = (csv_layout){.separator = header->separator, .width = header->filled, .line = line};
    for (size_t i = 0; i < layout->width; i++) {
        if (!column_name(layout, out, header, i)) {
            return false;
        }
    }
    for (column_role role = ROLE_QW; role <= ROLE_QZ && layout->columns[ROLE_I].present; role++) {
        layout->columns[role].present = false;
    }
    if (!group_check(layout, out, ROLE_I, ROLE_K) || !group_check(layout, out, ROLE_QW, ROLE_QZ) ||
        !extras_check(layout, out, header)) {
        return false;
    }
    extras_note(layout, out, header);
    return true;
}

bool layout_from_width(csv_layout *layout, builder *out, const csv_cells *row, long line)
{
    *layout = (csv_layout){.separator = row->separator, .width = row->filled, .line = line};
    if (layout->width != ROLE_Z + 1 && layout->width != ROLE_K + 1) {
        return BUILDER_REFUSE(out, line,
                              "%zu columns with no header are ambiguous; add a header that names "
                              "them, such as x,y,z,i,j,k,feed",
                              layout->width);
    }
    for (size_t i = 0; i < layout->width; i++) {
        column_place(layout, (column_role)i, i);
    }
    builder_note(out, "There is no header, so the columns were read as %s.",
                 layout->columns[ROLE_I].present ? "x,y,z in mm and i,j,k" : "x,y,z in mm");
    return true;
}

bool layout_add_units(csv_layout *layout, builder *out, const csv_cells *units, long line)
{
    for (column_role role = ROLE_X; role < ROLE_COUNT; role++) {
        const csv_column *column = &layout->columns[role];
        if (column->present && column->index < units->count &&
            !column_set_unit(layout, out, role, units->text[column->index], line)) {
            return false;
        }
    }
    return true;
}

bool layout_check_units(const csv_layout *layout, builder *out)
{
    bool converted = false;
    bool unmarked = false;
    for (column_role role = ROLE_X; role <= ROLE_Z; role++) {
        converted = converted || !unit_equals(layout->columns[role].scale, NUMBER_UNSCALED);
        unmarked = unmarked || !layout->columns[role].has_unit;
    }
    if (converted && unmarked) {
        return BUILDER_REFUSE(out, layout->line,
                              "only some of x, y and z have a unit; give each its own");
    }
    if (converted && layout->columns[ROLE_FEED].present && !layout->columns[ROLE_FEED].has_unit) {
        builder_note(out, "The feed has no unit and was read as mm/min, though x, y and z are not "
                          "in mm.");
    }
    return true;
}
