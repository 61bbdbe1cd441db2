/* A round encloses its cells on any threads, and then reads them in order. So the result does not
 * depend on the threads. */
#include "oracle/checks/proofs/branch.h"

#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/checks/proofs/pace.h"

/* The usual budget, in cells beyond the spans themselves. */
static const double CELLS_PER_SPAN = 16, CELLS_BESIDES = 10000;

/* As shares of a span. The ends of a narrower cell would not be exact in double. */
static const double NARROWEST_CELL = 0x1p-48, CORNER_CELL = 0x1p-20;

/* A limit this near a bound, as a share, is lost in the rounding of a model to doubles. */
static const double RESOLUTION = 5e-14;

enum {
    BATCH = 256 /* cells between reports of progress */
};

typedef struct {
    proof_cell *cells;
    size_t count;
} cell_list;

static void cell_add(cell_list *list, proof_cell part, cell_encloser *enclose)
{
    list->cells = memory_grow(list->cells, list->count, sizeof part);
    part.enclose = enclose;
    list->cells[list->count++] = part;
}

/* Where one run meets another with no ramp. The job's own two ends are no such place. */
static void corners_add(cell_list *list, const ref_motion *motion, proof_cell part)
{
    const size_t r = motion->segments[part.segment].run;
    const ref_run *run = &motion->runs[r];
    if (r > 0 && part.piece == run->first_piece && mpfr_zero_p(motion->paces[r].start.duration)) {
        part.last = CORNER_CELL;
        cell_add(list, part, corner_enclose);
    }
    if (r + 1 < motion->run_count && part.piece + 1 == run->first_piece + run->piece_count &&
        mpfr_zero_p(motion->paces[r].stop.duration)) {
        part.first = 1 - CORNER_CELL;
        part.last = 1;
        cell_add(list, part, corner_enclose);
    }
}

static void piece_add(cell_list *list, const ref_motion *motion, proof_cell part, bool cuts)
{
    BALL(first);
    BALL(last);
    cell_add(list, part, schedule_enclose);
    corners_add(list, motion, part);
    for (part.phase = 0; part.phase < PHASES; part.phase++) {
        if (pace_span(first, last, motion, &part)) {
            cell_add(list, part, joints_enclose);
            if (cuts && part.phase == PHASE_STEADY) {
                cell_add(list, part, feed_enclose);
            }
        }
    }
}

static cell_list spans_list(const trial *on)
{
    const ref_motion *motion = on->motion;
    cell_list list = {0};
    for (size_t i = 0; i < motion->segment_count; i++) {
        const ref_segment *segment = &motion->segments[i];
        const bool pivots = motion->runs[segment->run].pivots;
        proof_cell part = {.segment = i, .phase = PHASE_STEADY, .last = 1};
        cell_add(&list, part, sphere_enclose);
        if (!pivots) {
            cell_add(&list, part, position_enclose);
        }
        if (!mpfr_zero_p(motion->curves[i].angle)) {
            cell_add(&list, part, slope_enclose);
        }
        for (size_t k = 0; k < segment->piece_count; k++) {
            part.piece = segment->first_piece + k;
            piece_add(&list, motion, part, !pivots && !on->work->details[segment->run].rapid);
        }
    }
    return list;
}

typedef struct {
    const ref_motion *motion;
    const proof_cell *cells;
    cell_bounds *found;
} batch;

static void cell_enclose(void *context, size_t index)
{
    const batch *work = context;
    cell_bounds *found = &work->found[index];
    ball_free_at_thread_exit();
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        found->of[q] = (enclosure){-HUGE_VAL, -HUGE_VAL, 0};
    }
    work->cells[index].enclose(found, work->motion, &work->cells[index]);
}

static void witnesses_take(branch_search *self, const proof_cell *part, const cell_bounds *found)
{
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        branch_result *result = &self->results[q];
        if (found->of[q].lower > result->best.lower) {
            result->best.lower = found->of[q].lower;
            result->best.at = found->of[q].at;
            result->segment = part->segment;
        }
    }
}

/* The share holds of either end of the enclosure. */
static double width_allowed(const branch_target *target, double lower)
{
    return fmax(target->floor, fabs(lower) * target->width / (1 + target->width));
}

/* A cell that stays below this needs no splitting. It never falls as the lower bound rises. Going
 * half of the way to a limit leaves the other half for the port's rounding. */
static double threshold_find(const branch_target *target, double lower)
{
    double room = width_allowed(target, lower);
    for (size_t i = 0; i < target->limit_count; i++) {
        if (target->limits[i] >= lower) {
            const double finest = RESOLUTION * fabs(lower) + target->floor * target->width;
            room = fmin(room, fmax((target->limits[i] - lower) / 2, finest));
        }
    }
    return isfinite(lower) ? lower + room : lower;
}

static bool cell_is_open(const cell_bounds *found, const double thresholds[PROVED_QUANTITIES])
{
    bool open = false;
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        open = open || found->of[q].upper > thresholds[q];
    }
    return open && found->blocked_by == OBSTACLE_NONE;
}

static void cell_retire(branch_search *self, const proof_cell *part, const cell_bounds *found)
{
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        branch_result *result = &self->results[q];
        const double upper = found->of[q].upper;
        result->uppers[part->segment] = fmax(result->uppers[part->segment], upper);
        if (found->blocked_by == OBSTACLE_NONE || upper < HUGE_VAL) {
            result->best.upper = fmax(result->best.upper, upper);
        } else if (result->blocked_by == OBSTACLE_NONE || part->segment < result->blocked_segment) {
            result->blocked_by = found->blocked_by;
            result->blocked_segment = part->segment;
        }
    }
}

/* Each cell either gives its upper bounds, or is replaced by its two halves. */
static cell_list cells_split(branch_search *self, const cell_list *list, const cell_bounds *found,
                             double *allowance)
{
    cell_list next = {0};
    double thresholds[PROVED_QUANTITIES];
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        thresholds[q] = threshold_find(&self->targets[q], self->results[q].best.lower);
    }
    for (size_t i = 0; i < list->count; i++) {
        proof_cell half = list->cells[i];
        const bool open =
            cell_is_open(&found[i], thresholds) && half.last - half.first > NARROWEST_CELL;
        self->exhausted = self->exhausted || (open && *allowance < 2);
        if (!open || *allowance < 2) {
            cell_retire(self, &half, &found[i]);
            continue;
        }
        *allowance -= 2;
        half.last = (half.first + half.last) / 2;
        cell_add(&next, half, half.enclose);
        half.first = half.last;
        half.last = list->cells[i].last;
        cell_add(&next, half, half.enclose);
    }
    return next;
}

static void results_start(branch_search *self, size_t segments)
{
    for (branch_result *one = self->results; one < self->results + PROVED_QUANTITIES; one++) {
        one->best = (enclosure){-HUGE_VAL, -HUGE_VAL, 0};
        one->uppers = memory_alloc(segments, sizeof *one->uppers);
        for (size_t i = 0; i < segments; i++) {
            one->uppers[i] = -HUGE_VAL;
        }
    }
}

void branch_run(branch_search *self, const trial *on, double budget)
{
    parallel_team *team = parallel_start(BALL_THREAD_SAFE ? on->jobs : 1);
    progress bar = progress_start("proving");
    cell_list list = spans_list(on);
    double allowance = budget * (CELLS_PER_SPAN * (double)list.count + CELLS_BESIDES);
    results_start(self, on->motion->segment_count);
    while (list.count > 0) {
        cell_bounds *found = memory_alloc(list.count, sizeof *found);
        for (size_t done = 0; done < list.count; done += BATCH) {
            batch work = {on->motion, list.cells + done, found + done};
            progress_show(&bar,
                          (double)(self->cells + done) / (double)(self->cells + 2 * list.count));
            parallel_run(team, list.count - done < BATCH ? list.count - done : BATCH, cell_enclose,
                         &work);
        }
        for (size_t i = 0; i < list.count; i++) {
            witnesses_take(self, &list.cells[i], &found[i]);
        }
        self->cells += list.count;
        const cell_list next = cells_split(self, &list, found, &allowance);
        free(found);
        free(list.cells);
        list = next;
    }
    progress_end(&bar);
    parallel_stop(team);
    flint_cleanup();
}

void branch_clear(branch_search *self)
{
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        free(self->targets[q].limits);
        free(self->results[q].uppers);
    }
}

double branch_target_upper(const branch_search *self, proved_quantity q)
{
    const double lower = self->results[q].best.lower;
    return isfinite(lower) ? lower + width_allowed(&self->targets[q], lower) : lower;
}
