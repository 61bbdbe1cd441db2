#include "oracle/spline/plan/grid.h"

#include <math.h>
#include <stdlib.h>

/* A cell runs at its least allowed feed, so this much variation within it costs half as much time.
 */
static const double ALLOWED_SPREAD = 1.015;

/* The planned feed may change by this factor across a cell. */
static const double PLANNED_SPREAD = 1.1;

/* No cell that passes in fewer seconds is halved for either reason. */
static const double SHORTEST_CELL = 0.008;

/* A cell that takes more seconds is halved if it runs below its budget. */
static const double LONG_CELL = 0.1;

/* If the outer joint turns by this many radians more than its rates explain, the probes have
 * missed a swing past the singular axis. */
static const double MISSED_TURN = 0.01;

/* Finer than this share of a segment, a site cannot be placed. */
static const double FINEST_FRACTION = 0x1p-44;

enum {
    PROBES = 5,
    DEEPEST = 48
};

typedef struct {
    const job *work;
    const sb_motion *motion;
    grid *made;
    size_t first_segment, last_segment;
} grid_builder;

static void cell_append(grid *cells, cell added)
{
    cells->cells = memory_grow(cells->cells, cells->count, sizeof(cell));
    cells->cells[cells->count++] = added;
}

double cell_end(const cell *here)
{
    return here[1].site.fraction > 0 ? here[1].site.fraction : 1;
}

/* At a knot inside the run, a crossing of the singular axis may allow less than the probe sees. */
static probe cell_probe(const grid_builder *self, sb_site site)
{
    probe found = probe_at(self->work, self->motion, site, 0);
    const size_t knot = site.segment + (site.fraction == 1);
    if ((site.fraction == 0 || site.fraction == 1) && knot > self->first_segment &&
        knot <= self->last_segment) {
        found.allowed.feed =
            fmin(found.allowed.feed, crossing_feed(self->work, self->motion, knot));
    }
    return found;
}

/* Add the cell from a site to a fraction of its segment, unless it is too coarse. */
static bool cell_try(const grid_builder *self, sb_site from, double to)
{
    static const double SIMPSON[PROBES] = {1.0 / 12, 4.0 / 12, 2.0 / 12, 4.0 / 12, 1.0 / 12};
    cell here = {.site = from,
                 .length =
                     (to - from.fraction) * sb_motion_segment(self->motion, from.segment).length,
                 .allowed = {HUGE_VAL, HUGE_VAL, HUGE_VAL},
                 .budget_share = 1};
    double fastest = 0;
    double turn = 0;
    double duration = 0;
    for (int i = 0; i < PROBES; i++) {
        const sb_site site = {from.segment,
                              from.fraction + (to - from.fraction) * i / (PROBES - 1)};
        const probe found = cell_probe(self, site);
        budget_narrow(&here.allowed, &found.allowed);
        fastest = fmax(fastest, found.allowed.feed);
        here.over_budget = here.over_budget || found.allowed.feed < found.feed;
        turn += SIMPSON[i] * here.length * found.outer_rate + (i == 0 ? found.outer : 0) -
                (i == PROBES - 1 ? found.outer : 0);
        duration += SIMPSON[i] * here.length / fmin(found.feed, found.ceiling);
        if (i == 0) {
            here.programmed = found.feed;
            here.ceiling = found.ceiling;
        }
    }
    const bool uneven = fastest > ALLOWED_SPREAD * here.allowed.feed &&
                        here.length > SHORTEST_CELL * here.allowed.feed;
    if ((uneven || fabs(turn) > MISSED_TURN) && to - from.fraction > FINEST_FRACTION) {
        return false;
    }
    cell_append(self->made, here);
    self->made->pointwise_duration += duration;
    return true;
}

/* Halve depth first. The stack holds the ends that are still to be reached. */
static void cells_add(const grid_builder *self, sb_site from, double to)
{
    const size_t first = self->made->count;
    double ends[DEEPEST] = {to};
    for (int depth = 0; depth >= 0;) {
        if (cell_try(self, from, ends[depth])) {
            from.fraction = ends[depth--];
        } else {
            ends[depth + 1] = (from.fraction + ends[depth]) / 2;
            depth++;
        }
    }
    self->made->cells[first].on_knot = true;
}

grid grid_make(const job *work, const sb_motion *motion, size_t run)
{
    const sb_run *given = &work->runs[run];
    const size_t first = work->details[run].first_segment;
    grid made = {0};
    const grid_builder self = {work, motion, &made, first, first + given->count - 2};
    for (size_t i = 0; i + 1 < given->feed_count; i++) {
        const sb_site *site = &given->feeds[i].site;
        const double next = given->feeds[i + 1].site.fraction;
        cells_add(&self, (sb_site){first + site->segment, site->fraction}, next > 0 ? next : 1);
    }
    for (size_t i = 0; given->feed_count == 0 && i + 1 < given->count; i++) {
        cells_add(&self, (sb_site){first + i, 0}, 1);
    }
    const sb_site end = {self.last_segment, 1};
    const probe found = probe_at(work, motion, end, 0);
    cell_append(&made, (cell){.site = end, .programmed = found.feed, .ceiling = found.ceiling});
    return made;
}

/* Either the feed changes much across it, or its slow ends hold back a middle that could be faster.
 */
static bool cell_is_coarse(const cell *here)
{
    const double slow = fmin(here->feed, here[1].feed);
    const bool changes = fmax(here->feed, here[1].feed) > PLANNED_SPREAD * slow;
    const bool held_back =
        here->allowed.feed > ALLOWED_SPREAD * slow && here->length > LONG_CELL * slow;
    return (changes || held_back) && here->length > SHORTEST_CELL * slow &&
           cell_end(here) - here->site.fraction > FINEST_FRACTION;
}

bool grid_refine(grid *cells)
{
    grid finer = {.pointwise_duration = cells->pointwise_duration};
    for (cell *here = cells->cells; here < cells->cells + cells->count; here++) {
        if (here + 1 < cells->cells + cells->count && cell_is_coarse(here)) {
            here->length /= 2;
            cell_append(&finer, *here);
            here->site.fraction = (here->site.fraction + cell_end(here)) / 2;
            here->programmed = (here->programmed + here[1].programmed) / 2;
            here->ceiling = (here->ceiling + here[1].ceiling) / 2;
        }
        cell_append(&finer, *here);
    }
    const bool changed = finer.count > cells->count;
    free(cells->cells);
    *cells = finer;
    return changed;
}
