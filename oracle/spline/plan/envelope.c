/* The highest feed under the cells' budgets. In w = F^2 the acceleration along the path is w'/2 and
 * the jerk F w''/2, so the budgets bound the slope and the curvature of w:
 *
 *   - a pass in each direction keeps w from rising too steeply, or from bending upward too fast;
 *   - then w is lowered on to arcs of the greatest downward curvature that is allowed.
 *     That rounds each peak, and undoes nothing of the first step. */
#include <math.h>
#include <stdlib.h>

#include "oracle/spline/plan/grid.h"

/* At the start of a cell. */
typedef struct {
    double w;
    double bend; /* the most by which the slope of w may change here */
} node;

/* A stretch between two nodes along which w curves downward as fast as it may. */
typedef struct {
    size_t first;
    double length;
    double load, moment; /* the sum of the bends inside it, and their moment about its start */
} arc;

static double cell_curvature(const cell *here)
{
    return 2 * here->budget_share * here->allowed.jerk / here->allowed.feed;
}

/* With no limit on the jerk, a bend is held to what could drop w to zero within either cell. */
static node node_at(const grid *cells, size_t i)
{
    const cell *before = &cells->cells[i > 0 ? i - 1 : 0];
    const cell *after = &cells->cells[i + 1 < cells->count ? i : i - 1];
    const double feed = fmin(before->allowed.feed, after->allowed.feed);
    const double width = (before->length + after->length) / (before == after ? 4 : 2);
    const double bend = fmin(cell_curvature(before), cell_curvature(after)) * width;
    const double fastest = fmax(before->allowed.feed, after->allowed.feed);
    return (node){feed * feed,
                  fmin(bend, 4 * fastest * fastest / fmin(before->length, after->length))};
}

static void rise_limit(node *nodes, const grid *cells, bool forward)
{
    double slope = 0;
    for (size_t k = 0; k + 1 < cells->count; k++) {
        const size_t index = forward ? k : cells->count - 2 - k;
        const cell *here = &cells->cells[index];
        const node *from = &nodes[index + !forward];
        node *to = &nodes[index + forward];
        slope =
            fmin(fmax(slope, 0) + from->bend, 2 * here->budget_share * here->allowed.acceleration);
        to->w = fmin(to->w, from->w + slope * here->length);
        slope = (to->w - from->w) / here->length;
    }
}

/* The feed spline starts and ends level, so an end must be low enough to curve down from. */
static void end_level(node *nodes, const grid *cells, bool forward)
{
    node *end = &nodes[forward ? 0 : cells->count - 1];
    double slope = 0;
    double drop = 0;
    for (size_t k = 0; k + 1 < cells->count && drop < end->w; k++) {
        const size_t index = forward ? k : cells->count - 2 - k;
        slope += nodes[index + !forward].bend;
        drop += slope * cells->cells[index].length;
        end->w = fmin(end->w, nodes[index + forward].w + drop);
    }
}

static double arc_first_slope(const arc *span, const node *nodes, size_t last)
{
    return (nodes[last].w - nodes[span->first].w - span->moment) / span->length + span->load;
}

/* A convex hull by a stack: two arcs merge if the node between them would bend too much. */
static size_t arcs_find(arc *stack, const node *nodes, const grid *cells)
{
    size_t count = 0;
    for (size_t i = 1; i < cells->count; i++) {
        arc next = {i - 1, cells->cells[i - 1].length, 0, 0};
        for (; count > 0; count--) {
            const arc *last = &stack[count - 1];
            const double bend = nodes[next.first].bend;
            const double arriving = arc_first_slope(last, nodes, next.first) - last->load;
            if (arc_first_slope(&next, nodes, i) >= arriving - bend) {
                break;
            }
            next = (arc){last->first, last->length + next.length, last->load + bend + next.load,
                         last->moment + (bend + next.load) * last->length + next.moment};
        }
        stack[count++] = next;
    }
    return count;
}

static void peaks_round(node *nodes, const grid *cells)
{
    arc *arcs = memory_alloc(cells->count, sizeof *arcs);
    const size_t count = arcs_find(arcs, nodes, cells);
    for (size_t a = 0; a < count; a++) {
        const size_t last = a + 1 < count ? arcs[a + 1].first : cells->count - 1;
        const double floor = fmin(nodes[arcs[a].first].w, nodes[last].w);
        double slope = arc_first_slope(&arcs[a], nodes, last);
        double w = nodes[arcs[a].first].w;
        for (size_t i = arcs[a].first + 1; i < last; i++) {
            w += slope * cells->cells[i - 1].length;
            slope -= nodes[i].bend;
            nodes[i].w = fmin(nodes[i].w, fmax(w, floor));
        }
    }
    free(arcs);
}

void envelope_plan(grid *cells)
{
    node *nodes = memory_alloc(cells->count, sizeof *nodes);
    for (size_t i = 0; i < cells->count; i++) {
        nodes[i] = node_at(cells, i);
    }
    rise_limit(nodes, cells, true);
    rise_limit(nodes, cells, false);
    end_level(nodes, cells, true);
    end_level(nodes, cells, false);
    peaks_round(nodes, cells);
    for (size_t i = 0; i < cells->count; i++) {
        cells->cells[i].feed = sqrt(nodes[i].w);
    }
    free(nodes);
}
