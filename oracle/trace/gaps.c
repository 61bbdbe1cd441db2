/* What the motion itself says about lost rows (docs/traces.md, "Gaps"). */
#include <math.h>

#include "oracle/trace/reader.h"

enum {
    NEIGHBOURS = 8 /* steps on each side, which show what is usual */
};

/* One lost row doubles a step, so half as much again is still usual. */
static const double USUAL_RATIO = 1.5;

/* A multiple is known to be whole only if it is known to within this. */
static const double WHOLE_TOLERANCE = 0.25;

/* Of the step that ends at a row. */
static double step_at(trace *self, int64_t row, int field)
{
    return sample_at(self, row)->at[field] - sample_at(self, row - 1)->at[field];
}

static double least_step(const trace *self, int field)
{
    return self->columns[field].statistics.least_step * self->columns[field].scale;
}

bool step_is_long(trace *self, int64_t row)
{
    return self->columns[FIELD_CLOCK].present &&
           sample_at(self, row)->stamp - sample_at(self, row - 1)->stamp > self->clock.longest_step;
}

bool step_is_still(trace *self, int64_t row)
{
    bool still = true;
    for (int field = 0; field < FIELD_CLOCK; field++) {
        still = still && step_at(self, row, field) == 0;
    }
    return still;
}

bool step_is_single(trace *self, int64_t row)
{
    bool single = !step_is_still(self, row);
    for (int field = 0; field < FIELD_CLOCK; field++) {
        single = single && fabs(step_at(self, row, field)) <= USUAL_RATIO * least_step(self, field);
    }
    return single;
}

/* Whether the log goes on writing rows while the machine stands. grbl's writes them only in a move.
 */
static bool rest_is_logged(trace *self, int64_t row)
{
    return row > 0 && row < self->sample_count && step_is_still(self, row) &&
           !step_is_long(self, row) && !self->source.format->logs_steps;
}

static double usual_step(trace *self, int64_t row, int field)
{
    double sizes[2 * NEIGHBOURS];
    size_t count = 0;
    for (int64_t other = row - NEIGHBOURS; other <= row + NEIGHBOURS; other++) {
        if (other > 0 && other != row && other < self->sample_count) {
            sizes[count++] = fabs(step_at(self, other, field));
        }
    }
    return count > 0 ? values_median(sizes, count) : 0;
}

/* A least step that was taken only once may be this very step, and shows nothing. */
bool step_is_usual(trace *self, int64_t row)
{
    if (rest_is_logged(self, row - 1) && rest_is_logged(self, row + 1)) {
        return false;
    }
    for (int field = 0; field < FIELD_CLOCK; field++) {
        const trace_column *column = &self->columns[field];
        const double size = fabs(step_at(self, row, field)) - 2 * column->peak_noise;
        const double least = column->statistics.least_steps > 1 ? least_step(self, field) : 0;
        if (size > USUAL_RATIO * least && size > USUAL_RATIO * usual_step(self, row, field)) {
            return false;
        }
    }
    return true;
}

/* A step with the two on each side of it. */
typedef struct {
    double step;
    double about;  /* the mean of the step before and the step after */
    double across; /* how much those two differ */
    double change; /* the most that the speed changes over a row, on either side */
} step_shape;

static step_shape step_describe(trace *self, int64_t row, int field)
{
    const double before = step_at(self, row - 1, field);
    const double after = step_at(self, row + 1, field);
    return (step_shape){step_at(self, row, field), (before + after) / 2, fabs(after - before),
                        fmax(fabs(before - step_at(self, row - 2, field)),
                             fabs(after - step_at(self, row + 2, field)))};
}

/* Over m periods of constant acceleration, the step is exactly m times the mean of its neighbours.
 * An acceleration that changes sign between them adds up to a m (m + 2) / 4, one that starts
 * there up to m / 2 of their difference, and rounding 2 e (m + 1). */
static double step_tolerance(const step_shape *shape, double multiple, double rounding)
{
    return shape->change * multiple * (multiple + 2) / 4 + shape->across * multiple / 2 +
           2 * rounding * (multiple + 1);
}

bool step_is_multiple(trace *self, int64_t row)
{
    if (row < 3 || row + 2 >= self->sample_count) {
        return false;
    }
    double multiple = 0;
    for (int field = 0; field < FIELD_CLOCK && multiple == 0; field++) {
        if (fabs(step_at(self, row, field)) > USUAL_RATIO * fabs(step_at(self, row - 1, field))) {
            const step_shape shape = step_describe(self, row, field);
            const double times = shape.about != 0 ? round(shape.step / shape.about) : 0;
            const double tolerance = step_tolerance(&shape, times, self->facts.rounding[field]);
            multiple = times >= 2 && tolerance < WHOLE_TOLERANCE * fabs(shape.about) ? times : 0;
        }
    }
    for (int field = 0; field < FIELD_CLOCK && multiple > 0; field++) {
        const step_shape shape = step_describe(self, row, field);
        if (!(fabs(shape.step - multiple * shape.about) <=
              step_tolerance(&shape, multiple, self->facts.rounding[field]))) {
            return false;
        }
    }
    return multiple > 0;
}
