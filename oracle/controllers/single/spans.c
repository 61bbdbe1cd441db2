/* Cut the ticks into spans on which float is enough. libsinebar, in double, gives the state at the
 * start of each: a float cannot tell a near miss of the singular axis from a crossing. */
#include <sinebar/sinebar.h>

#include "oracle/base/memory.h"
#include "oracle/base/vector.h"
#include "oracle/controllers/single/clock.h"
#include "oracle/controllers/single/convert.h"

/* The axis travels this share of its distance from the singular axis at most, and so the outer
 * joint stays well within half a turn of the span's start. */
static const double TRAVEL_SHARE = 0.5;

/* 1 - x is a difference. It may lose three bits, against the length over which the axis turns. */
static const double MOST_CANCELLING = 8;

typedef struct {
    const sb_job *job;
    const sb_coefficients *fitted;
    const sb_motion *motion;
    const sb_pace *pace;
    const sb_piece *pieces; /* of that pace */
    int64_t first_tick;     /* of that pace */
} splitter;

typedef struct {
    int64_t tick;
    single_clock clock;
    const sb_piece *piece;
    const sb_curve *curve;
    double along; /* from the start of the piece */
    double slope, discriminant;
    int side;
    sb_sample exact;
} tick_point;

static const sb_piece *piece_find(const splitter *self, double time)
{
    size_t low = 0;
    for (size_t high = self->pace->piece_count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(self->pieces[middle].time <= time ? &low : &high) = middle;
    }
    return &self->pieces[low];
}

static tick_point tick_point_at(const splitter *self, int64_t tick)
{
    sb_servo servo;
    sb_command command = {0};
    sb_servo_seek(&servo, self->motion, &self->job->setup, tick);
    sb_servo_tick(&command, &servo);

    tick_point at = {.tick = tick, .exact = command.sample};
    at.clock = single_clock_at(self->pace, self->fitted->period_ns, tick - self->first_tick);
    at.piece = piece_find(self, at.clock.c[0]);
    at.curve = &self->fitted->curves[at.piece->segment];
    at.along = at.clock.phase == PHASE_ARRIVED
                   ? at.piece->length
                   : fmax(at.exact.u - self->pace->u - at.curve->u - at.piece->u, 0);
    const double *g = at.piece->feed;
    at.slope = g[1] + 2 * g[2] * at.along;
    at.discriminant = g[1] * g[1] - 4 * g[0] * g[2];
    at.side = single_side(&self->job->machine, at.exact.joints.at[SB_INNER]);
    return at;
}

static double length_left(const tick_point *at)
{
    return fmax(at->curve->size.length - at->piece->u - at->along, 0);
}

/* C - g1 S does not cancel while neither r t nor g1 t passes 1. */
static bool floats_suffice(const tick_point *first, const tick_point *last)
{
    const sb_segment *size = &first->curve->size;
    const double rate = fmax(sqrt(fabs(first->discriminant)), fabs(first->slope));
    const double turning = size->rate_end > 0 ? size->angle / size->rate_end : HUGE_VAL;
    return rate * (last->clock.c[0] - first->clock.c[0]) <= 1 &&
           length_left(first) <= MOST_CANCELLING * (length_left(last) + turning);
}

static bool span_reaches(const splitter *self, const tick_point *first, int64_t tick)
{
    if (tick > self->first_tick + self->pace->periods) {
        return false;
    }
    const tick_point last = tick_point_at(self, tick);
    const sb_vec3 pole = vector_unit(self->job->machine.outer.direction);
    const double clearance = vector_length(vector_cross(first->exact.pose.axis, pole));
    return last.piece == first->piece && last.clock.phase == first->clock.phase &&
           last.side == first->side && last.exact.v - first->exact.v <= TRAVEL_SHARE * clearance &&
           floats_suffice(first, &last);
}

static int64_t span_end(const splitter *self, const tick_point *first)
{
    int64_t reached = first->tick;
    int64_t beyond = reached + 1;
    while (span_reaches(self, first, beyond)) {
        reached = beyond;
        beyond += beyond - first->tick;
    }
    while (beyond - reached > 1) {
        const int64_t middle = reached + (beyond - reached) / 2;
        *(span_reaches(self, first, middle) ? &reached : &beyond) = middle;
    }
    return reached;
}

static single_span span_from(const splitter *self, int64_t tick)
{
    const tick_point first = tick_point_at(self, tick);
    const double period = (double)self->fitted->period_ns / 1e9;
    const double length = first.curve->size.length;
    const double *g = first.piece->feed;
    single_span span = {.first_tick = (int32_t)tick,
                        .last_tick = (int32_t)span_end(self, &first),
                        .curve = (uint32_t)first.piece->segment,
                        .x = (float)((first.piece->u + first.along) / length),
                        .x_left = (float)(length_left(&first) / length),
                        .feed =
                            (float)((g[0] + first.along * (g[1] + first.along * g[2])) / length),
                        .slope = (float)first.slope,
                        .discriminant = (float)first.discriminant,
                        .near = single_angles_of(&first.exact.joints)};
    span.near.side = first.side;
    for (int k = 1; k <= 3; k++) {
        span.clock[k - 1] = (float)(first.clock.c[k] * pow(period, k));
    }
    return span;
}

sb_outcome single_spans_cut(single_spans *spans, const sb_job *job, const sb_coefficients *fitted)
{
    sb_motion *motion;
    *spans = (single_spans){0};
    const sb_outcome outcome = sb_motion_load(&motion, fitted, &job->machine);
    splitter self = {job, fitted, motion, fitted->paces, fitted->pieces, 0};
    int64_t tick = 0;
    for (; outcome.status == SB_OK && self.pace < fitted->paces + fitted->pace_count; self.pace++) {
        while (tick <= self.first_tick + self.pace->periods) {
            spans->at = memory_grow(spans->at, spans->count, sizeof *spans->at);
            spans->at[spans->count] = span_from(&self, tick);
            tick = spans->at[spans->count++].last_tick + 1;
        }
        self.pieces += self.pace->piece_count;
        self.first_tick += self.pace->periods;
    }
    sb_motion_free(motion);
    return outcome;
}
