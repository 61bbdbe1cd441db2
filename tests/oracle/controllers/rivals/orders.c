/* Each rival's order of accuracy, and what defines it. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/vector.h"
#include "oracle/controllers/rivals/track.h"
#include "tests/support/tap.h"

/* An order read from one halving is this near to the true one, and so nearer than any other. */
static const double ORDER_WIDTH = 0.3;

/* Derivatives that are equal in exact arithmetic, as a share of their size. */
static const double JOINED = 1e-9;

static const double RADIUS = 50; /* mm */
static const double FEED = 600;  /* mm/min */
static const double LEAN = 0.5;  /* rad from Z */

enum {
    MOST_SEGMENTS = 64,
    MS = 1000000
};

/* A third of a circle, with the axis leaning outward. */
typedef struct {
    sb_pose locations[MOST_SEGMENTS + 1];
    sb_run run;
    sb_job given;
    port_log log;
    const controller_type *type;
    const spline_ops *port;
    void *state;
} bench;

static void bench_open(bench *self, rival_kind kind, size_t segments, int64_t period_ns)
{
    for (size_t i = 0; i <= segments; i++) {
        const double x = (double)i / (double)segments;
        const double a = x * (1.5 + 0.5 * x);
        self->locations[i] = (sb_pose){{RADIUS * cos(a), RADIUS * sin(a), 0},
                                       {sin(LEAN) * cos(a), sin(LEAN) * sin(a), cos(LEAN)}};
    }
    self->run =
        (sb_run){.locations = self->locations, .count = segments + 1, .feed_per_minute = FEED};
    self->given = (sb_job){&self->run, 1, period_ns, *sb_machine_find("table-ac"), {{70, 0, 9}, 0}};
    self->type = &RIVALS[kind];
    self->port = self->type->spline;
    const port_order order = {.port.type = self->type, .job = &self->given, .log = &self->log};
    if (port_open(&self->state, &order).status != SB_OK) {
        tap_bail("a rival cannot fit a circle");
    }
}

typedef struct {
    double tip, axis;  /* from the circle and the cone */
    double kinematics; /* between a command's pose and its joints */
} straying;

static straying straying_of(rival_kind kind, size_t segments)
{
    bench on;
    straying most = {0, 0, 0};
    bench_open(&on, kind, segments, INT64_C(4) * MS);
    for (sb_command next; on.port->tick(&next, on.state);) {
        sb_pose pose;
        sb_machine_forward(&pose, &on.given.machine, &on.given.setup, &next.sample.joints);
        most.tip = tap_worse(most.tip, fabs(vector_length(pose.tip) - RADIUS));
        most.axis = tap_worse(most.axis, fabs(acos(pose.axis.z) - LEAN));
        most.kinematics =
            tap_worse(most.kinematics, vector_distance(pose.tip, next.sample.pose.tip) +
                                           vector_distance(pose.axis, next.sample.pose.axis));
    }
    on.port->close(on.state);
    return most;
}

static void order_test(double coarse, double fine, double order, rival_kind kind, const char *what)
{
    tap_near(log2(coarse / fine), order, ORDER_WIDTH, "%s: %s is of order %g", RIVALS[kind].scheme,
             what, order);
}

/* A parabola's end slope is of order 2, but on a circle its error lies along the curve. */
static void contours_test(void)
{
    for (rival_kind kind = 0; kind < RIVAL_KINDS; kind++) {
        const straying coarse = straying_of(kind, 32);
        const straying fine = straying_of(kind, 64);
        tap_near(fine.kinematics, 0, 1e-12, "%s: its joints give its pose", RIVALS[kind].scheme);
        if (kind == RIVAL_JOINT_LINEAR) {
            order_test(coarse.tip, fine.tip, 2, kind, "the tip's contour error");
            tap_near(fine.axis, 0, 1e-14, "joint-linear: the axis keeps to a cone about C");
        } else {
            const double order = kind == RIVAL_LINEAR ? 2 : 4;
            order_test(coarse.tip, fine.tip, order, kind, "the tip's contour error");
            order_test(coarse.axis, fine.axis, order, kind, "the axis's contour error");
        }
    }
}

/* By the arc between ticks in the first segment, so that the chord's own error stays out. */
static double feed_error(rival_kind kind, int64_t period_ns)
{
    bench on;
    track_segment cubic[3];
    double most = 0;
    double arc = 0;
    sb_command next;
    bench_open(&on, kind, COUNT_OF(cubic), period_ns);
    tips_cubic(cubic, on.locations, COUNT_OF(cubic));
    on.type->timing->seek(on.state, 1);
    while (on.port->tick(&next, on.state) && next.sample.u < cubic->length) {
        const double step = tip_arc(cubic, next.sample.u) - arc;
        most = tap_worse(most, fabs(step / (FEED / 60 * (double)period_ns / 1e9) - 1));
        arc += step;
    }
    on.port->close(on.state);
    return most;
}

static void steppers_test(void)
{
    for (rival_kind kind = RIVAL_TAYLOR1; kind <= RIVAL_RK2; kind++) {
        order_test(feed_error(kind, INT64_C(20) * MS), feed_error(kind, INT64_C(10) * MS),
                   kind == RIVAL_TAYLOR1 ? 1 : 2, kind, "the feed error, in the period,");
    }
}

/* Of u, on ever shorter parts about one point of (t + t^2, t^2/2, t^3). */
static double correction_error(double length)
{
    const double t = -length / 2;
    track_segment part = {
        .length = length,
        .tip = {{0, 0, 0}, {1 + 2 * t, t, 3 * t * t}, {1, 0.5, 3 * t}, {0, 0, 1}}};
    double most = 0;
    part.distance = tip_arc(&part, length);
    correction_fit(&part);
    for (int k = 0; k <= 100; k++) {
        const double u = length * k / 100;
        most = tap_worse(most, fabs(correction_at(&part, tip_arc(&part, u) / part.distance) - u));
    }
    return most;
}

static double third_jump(const sb_pose *locations, quintic_kind kind, double *middle_error)
{
    track_segment segments[6];
    double most =
        tips_quintic(segments, locations, COUNT_OF(segments), kind, TRACK_ROUNDS) ? 0 : (double)NAN;
    *middle_error = 0;
    for (const track_segment *one = segments; one + 1 < segments + COUNT_OF(segments); one++) {
        for (int order = 0; order < SB_ORDERS; order++) {
            const sb_vec3 after = tip_derivative(one + 1, 0, order);
            most = tap_worse(most, vector_distance(tip_derivative(one, one->length, order), after) /
                                       vector_length(after));
        }
        *middle_error = tap_worse(*middle_error,
                                  fabs(vector_length(tip_derivative(one, one->length / 2, 1)) - 1));
    }
    return most;
}

/* One-sided second differences at a knot, whose own error is of the order of their step. */
static double axis_jump(const track_segment *before, double step)
{
    sb_vec3 seconds[2];
    for (int side = 0; side < 2; side++) {
        const track_segment *one = before + side;
        const double h = (side == 0 ? -step : step) / one->length;
        const sb_vec3 ends = vector_step(axis_at(one, !side), 1, axis_at(one, !side + 2 * h));
        seconds[side] = vector_step(ends, -2, axis_at(one, !side + h));
    }
    return vector_distance(seconds[0], seconds[1]) / (step * step);
}

static void smoothness_test(void)
{
    bench on;
    track fitted;
    double middle;
    bench_open(&on, RIVAL_NATURAL, 6, MS);
    tap_ok(third_jump(on.locations, QUINTIC_C2, &middle) > 1e-3, "a C2 quintic is not C3");
    tap_near(third_jump(on.locations, QUINTIC_C3, &middle), 0, JOINED, "quintic-c3 is C3");
    tap_near(middle, 0, JOINED, "and has unit speed in the middle of a segment");
    track_fit(&fitted, RIVAL_NATURAL, &on.given);
    order_test(axis_jump(&fitted.segments[2], 0.2), axis_jump(&fitted.segments[2], 0.1), 1,
               RIVAL_NATURAL, "the axis is C2: the jump between one-sided differences");
    track_clear(&fitted);
    on.port->close(on.state);
}

static void seeks_test(rival_kind kind)
{
    static const int64_t TICKS[] = {5000, 4999, 4970, 37, 0, 9000, 2048, 2047, 6001};
    bench on;
    bench_open(&on, kind, 5, MS);
    const size_t count = (size_t)on.port->periods(on.state, 0) + 1;
    sb_command *all = memory_alloc(count, sizeof *all);
    void *twin = on.type->timing->twin(on.state);
    bool same = true;
    sb_command next;
    for (size_t i = 0; i < count; i++) {
        same = on.port->tick(&all[i], on.state) && same;
    }
    for (size_t i = 0; i < COUNT_OF(TICKS); i++) {
        on.type->timing->seek(twin, TICKS[i]);
        same = on.port->tick(&next, twin) && same && next.sample.u == all[TICKS[i]].sample.u &&
               memcmp(&next.counts, &all[TICKS[i]].counts, sizeof next.counts) == 0;
    }
    tap_ok(same && !on.port->tick(&next, on.state) &&
               vector_distance(all[count - 1].sample.pose.tip, on.locations[5].tip) < 1e-12,
           "%s: seeks give the same ticks, and the last is on the end", on.type->scheme);
    on.port->close(twin);
    on.port->close(on.state);
    free(all);
}

int main(void)
{
    contours_test();
    steppers_test();
    order_test(correction_error(0.04), correction_error(0.02), 8, RIVAL_FEED_CORRECTION,
               "the error of u, in the segment's length,");
    smoothness_test();
    for (rival_kind kind = 0; kind < RIVAL_KINDS; kind++) {
        seeks_test(kind);
    }
    return tap_done();
}
