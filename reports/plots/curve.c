#include "reports/plots/curve.h"

#include <math.h>
#include <stdlib.h>

#include "oracle/base/memory.h"
#include "reports/escape.h"

static bool curve_is_histogram(const plot_curve *curve, const frame *view)
{
    return curve->style == DRAW_STEPS && view->kind == PLOT_FLAT;
}

/* Half-way, on the axis, from a bin's middle to its neighbour's. An end bin is symmetric. */
static double bin_edge(const plot_curve *curve, size_t bin, int side, const scale *x)
{
    const double middle = curve->points[bin].x;
    const double before = bin > 0 ? curve->points[bin - 1].x : (double)NAN;
    const double after = bin + 1 < curve->count ? curve->points[bin + 1].x : (double)NAN;
    double neighbour = side < 0 ? before : after;
    double share = 0.5;
    if (!scale_can_show(x, neighbour)) {
        neighbour = side < 0 ? after : before;
        share = -0.5;
    }
    if (!scale_can_show(x, neighbour)) {
        return middle;
    }
    return x->axis.logarithmic ? middle * pow(neighbour / middle, share)
                               : middle + (neighbour - middle) * share;
}

plot_point *curve_vertices(size_t *count, const plot_curve *curve, const frame *view)
{
    const bool outline = curve_is_histogram(curve, view) && curve->count > 0;
    *count = outline ? 2 * curve->count + 2 : curve->count;
    plot_point *vertices = memory_alloc(*count, sizeof *vertices);
    for (size_t i = 0; i < curve->count; i++) {
        if (outline) {
            const double height = curve->points[i].y;
            vertices[2 * i + 1] = (plot_point){bin_edge(curve, i, -1, &view->x), height, 0};
            vertices[2 * i + 2] = (plot_point){bin_edge(curve, i, +1, &view->x), height, 0};
        } else {
            vertices[i] = curve->points[i];
        }
    }
    if (outline) {
        vertices[0].x = vertices[1].x;
        vertices[*count - 1].x = vertices[*count - 2].x;
    }
    return vertices;
}

void curve_count(curve_census *census, const plot_curve *curve, const frame *view)
{
    for (size_t i = 0; i < curve->count; i++) {
        const plot_point point = curve->points[i];
        if (isnan(point.x)) {
            continue;
        }
        if (frame_can_show(view, point)) {
            census->shown++;
        } else if (view->kind == PLOT_SPACE || !value_is_drawable(point.x) ||
                   !value_is_drawable(point.y)) {
            census->wild++;
        } else if (!(curve_is_histogram(curve, view) && point.y == 0)) {
            census->not_positive++;
        }
    }
}

char *curve_file_name(const plot *picture, size_t panel, size_t curve)
{
    return memory_format("%s-%zu%c.dat", picture->name, panel + 1, (int)('a' + curve));
}

static void header_write(FILE *stream, const plot_curve *curve, const frame *view)
{
    const scale *const sides[] = {&view->x, &view->y, &view->z};
    fputs("# ", stream);
    escape_plain(stream, curve->label);
    fputs(curve_is_histogram(curve, view) ? ": the corners of the outline\n#" : "\n#", stream);
    for (size_t i = 0; i < (view->kind == PLOT_SPACE ? 3U : 2U); i++) {
        fputc(' ', stream);
        escape_plain(stream, sides[i]->axis.label);
        fputc(';', stream);
    }
    fputs(" 1 if no line reaches the point\n", stream);
}

static void point_write(FILE *stream, plot_point point, const frame *view)
{
    fprintf(stream, "%s %s", number_exact(point.x).text, number_exact(point.y).text);
    if (view->kind == PLOT_SPACE) {
        fprintf(stream, " %s", number_exact(point.z).text);
    }
}

/* A point that cannot be shown stays in the file as a comment. Two blank lines break the curve:
 * after only one, splot would join strokes of equal length into a mesh. */
static void vertices_write(FILE *stream, const plot_point *vertices, size_t count,
                           const frame *view)
{
    bool joined = false;
    for (size_t i = 0; i < count; i++) {
        const bool shown = frame_can_show(view, vertices[i]);
        if (shown) {
            const bool joins = i + 1 < count && frame_can_show(view, vertices[i + 1]);
            point_write(stream, vertices[i], view);
            fprintf(stream, " %d\n%s", !joined && !joins, joins ? "" : "\n\n");
        } else if (!isnan(vertices[i].x)) {
            fputs("# ", stream);
            point_write(stream, vertices[i], view);
            fputc('\n', stream);
        }
        joined = shown;
    }
}

void curve_write(FILE *stream, const plot_curve *curve, const frame *view)
{
    size_t count;
    plot_point *vertices = curve_vertices(&count, curve, view);
    if (curve_is_histogram(curve, view) && view->y.axis.logarithmic) {
        for (size_t i = 0; i < count; i++) {
            vertices[i].y = vertices[i].y == 0 ? view->y.low : vertices[i].y;
        }
    }
    header_write(stream, curve, view);
    vertices_write(stream, vertices, count, view);
    free(vertices);
}
