/* The most that a trace's positions and times are off (docs/traces.md, "Rounding"). */
#include <float.h>
#include <math.h>

#include "oracle/trace/reader.h"

/* A controller that works in double is allowed this many ulps of its largest value. */
static const double ARITHMETIC_ULPS = 64;

/* In mm and rad. Even a stepper's counts are finer, so coarser steps are taken for motion. */
static const double COARSEST_STEP = 0.03;
static const double COARSEST_TURN = 0.1 * M_PI / 180;

/* A column of whole numbers that changes fewer times is an indexed joint, not a rounded one. */
static const int64_t FEW_MOVES = 16;

/* A machine that stands at "0" or "12.5" does not show how finely it is recorded. It is taken to
 * have the resolution of a program, in mm and rad. */
static const double UNSHOWN_PLACE = 0.1;
static const double PROGRAM_STEP = 1e-3;
static const double PROGRAM_TURN = 1e-3 * M_PI / 180;

/* In mm and rad. No sensor of a machine tool is noisier, so the rest is vibration. */
static const double LOUDEST_NOISE = 0.05;
static const double LOUDEST_TURN_NOISE = 0.05 * M_PI / 180;

/* In counts: half of one each for a block's ends, for the stretches of constant speed that it is
 * cut into, and for the line between them, all of which grbl makes of whole steps. */
static const double STEP_LOG_ERROR = 1.5;

/* What the commanded positions have in common, or the measured ones. */
typedef struct {
    int first;    /* slot */
    bool single;  /* all are numbers of single precision */
    bool resting; /* they have moved too little to show their digits */
} column_group;

static column_group group_describe(const trace *self, int first)
{
    column_group group = {first, .single = true};
    int64_t moves = 0;
    for (int slot = first; slot < first + FIELD_CLOCK; slot++) {
        const column_statistics *statistics = &self->columns[slot].statistics;
        group.single = group.single && !statistics->beyond_single;
        moves += statistics->moves;
    }
    group.resting = moves < (self->line_count > 0 ? FEW_MOVES : 1);
    return group;
}

static bool column_is_counts(const trace_column *column)
{
    return word_is_counts(word_whole(column->unit));
}

/* A column that is at rest, or drops trailing zeros, does not show how many digits it was printed
 * with. It is assumed to have as many as the other columns. */
static double print_error(const trace *self, const column_group *group, int field)
{
    const trace_column *own = &self->columns[group->first + field];
    const bool whole = own->statistics.finest >= 1 && !column_is_counts(own);
    const bool at_rest = own->statistics.moves == 0 || (whole && own->statistics.moves < FEW_MOVES);
    double place = own->statistics.finest;
    int digits = own->statistics.digits;
    for (int f = 0;
         f < FIELD_CLOCK && (at_rest || own->statistics.finest < own->statistics.coarsest); f++) {
        const trace_column *other = &self->columns[group->first + f];
        if (other->present && (at_rest || other->scale == own->scale)) {
            place = fmin(place, other->statistics.finest);
            digits = other->statistics.digits > digits ? other->statistics.digits : digits;
        }
    }
    const double error = statistics_print_error(&own->statistics, place, digits);
    const double step = field_is_length(field) ? PROGRAM_STEP : PROGRAM_TURN;
    return group->resting && place >= UNSHOWN_PLACE ? fmin(error, step / own->scale / 2) : error;
}

double counts_find(const trace *self, int slot)
{
    const trace_column *column = &self->columns[slot];
    const int field = slot_field(slot);
    const double divisor = statistics_count_size(&column->statistics);
    const double coarsest = field_is_rotary(field) ? COARSEST_TURN : COARSEST_STEP;
    return field < FIELD_AXIS && divisor * column->scale <= coarsest ? divisor : 0;
}

static double position_rounding(trace *self, const column_group *group, int field)
{
    trace_column *column = &self->columns[group->first + field];
    const column_statistics *statistics = &column->statistics;
    const bool rounded = group->single && statistics->finest < 1 && statistics->largest > 0;
    const double stored = rounded ? ldexp((double)FLT_EPSILON, ilogb(statistics->largest)) : 0;
    const double counted = self->source.format->logs_steps ? STEP_LOG_ERROR : 0.5;
    const double shown =
        print_error(self, group, field) + (counts_find(self, group->first + field) + stored) / 2;
    const double rounding = column->scale * (fmax(shown, column_is_counts(column) ? counted : 0) +
                                             ARITHMETIC_ULPS * DBL_EPSILON * statistics->largest);
    if (self->line_count == 0) {
        noise_finish(&column->noise);
    }
    column->peak_noise = fmin(noise_peak(&column->noise, rounding),
                              field_is_length(field) ? LOUDEST_NOISE : LOUDEST_TURN_NOISE);
    return rounding + column->peak_noise;
}

/* grbl's simulator rounds its count of cycles to a float, and then their quotient. */
double stamp_rounding(const trace *self)
{
    const trace_column *column = &self->columns[FIELD_CLOCK];
    const column_statistics *statistics = &column->statistics;
    const int digits =
        statistics->digits > self->clock.digits ? statistics->digits : self->clock.digits;
    const double printed =
        statistics_print_error(statistics, fmin(statistics->finest, self->clock.finest), digits);
    const double precision =
        self->source.format->logs_steps ? (double)FLT_EPSILON : 2 * DBL_EPSILON;
    return column->scale * (printed + precision * statistics->largest);
}

void rounding_update(trace *self)
{
    trace_facts *facts = &self->facts;
    const column_group commanded = group_describe(self, 0);
    const column_group measured = group_describe(self, SLOT_MEASURED);
    bool whole = self->settings.units == NULL && !commanded.resting;
    for (int field = 0; field < FIELD_CLOCK; field++) {
        const trace_column *column = &self->columns[field];
        if (column->present) {
            facts->rounding[field] = position_rounding(self, &commanded, field);
            facts->measured_rounding[field] =
                facts->has_measured ? position_rounding(self, &measured, field) : 0;
            whole = whole && (!field_is_length(field) ||
                              (column->statistics.finest >= 1 && column->scale == 1));
        }
    }
    facts->rounding[FIELD_CLOCK] = facts->even ? 0 : stamp_rounding(self);
    self->remarks.whole_mm = whole;
}

void rounding_observe(trace *self)
{
    const int64_t first = self->sample_count - NOISE_ROWS;
    noise_filter filter;
    bool filtered = false;
    for (size_t s = 0; s < self->slot_count && first >= 0; s++) {
        const int slot = self->slots[s];
        const int field = slot_field(slot);
        if (!self->columns[slot].sensor || field >= FIELD_CLOCK) {
            continue;
        }
        double times[NOISE_ROWS];
        double values[NOISE_ROWS];
        for (int i = 0; i < NOISE_ROWS; i++) {
            const trace_sample *sample = sample_at(self, first + i);
            times[i] = self->facts.even ? i : sample->stamp;
            values[i] = (slot == field ? sample->at : sample->measured)[field];
        }
        filter = filtered ? filter : noise_filter_at(times);
        filtered = true;
        noise_add(&self->columns[slot].noise, &filter, values);
    }
}
