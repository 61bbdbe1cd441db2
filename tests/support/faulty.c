/* sinebar with one more port, `faulty`: the built-in one with the fault that SINEBAR_FAULT names.
 * SINEBAR_FAULT_TICK moves a fault that strikes one tick. */
#include <sinebar/sinebar.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/clock.h"
#include "oracle/base/vector.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/kinds.h"
#include "ref/fast/fast.h"

enum {
    USUAL_TICK = 137,
    BAD_SEGMENT = 2
};

typedef struct {
    void *inner; /* the built-in port's state */
    int64_t next_tick;
} faulty;

static const sb_job *the_job;
static const char *fault;
static int64_t bad_tick;

static void *inner_of(void *self)
{
    return ((faulty *)self)->inner;
}

static bool fault_is(const char *name)
{
    return fault != NULL && fault[0] == name[0] && strcmp(fault, name) == 0;
}

static double if_fault(const char *name, double size)
{
    return fault_is(name) ? size : 0;
}

static sb_outcome faulty_open(void **self, const port_order *order)
{
    the_job = order->job;
    if (fault_is("refusal")) {
        return (sb_outcome){SB_POSITION_DIVERGES, 1};
    }
    faulty *port = *self = memory_alloc(1, sizeof *port);
    return PORT_BUILTIN.spline->open(&port->inner, order);
}

static void faulty_close(void *self)
{
    PORT_BUILTIN.spline->close(inner_of(self));
    free(self);
}

static void faulty_seek(void *self, int64_t tick)
{
    ((faulty *)self)->next_tick = tick;
    PORT_BUILTIN.timing->seek(inner_of(self), tick);
}

/* The linker sends the oracle's calls here, so that the expansions can be spoilt too. */
// NOLINTBEGIN(bugprone-reserved-identifier)
void __real_ref_fast_next(ref_fast_tick *tick, ref_fast_cursor *cursor);
void __wrap_ref_fast_next(ref_fast_tick *tick, ref_fast_cursor *cursor);

void __wrap_ref_fast_next(ref_fast_tick *tick, ref_fast_cursor *cursor)
{
    __real_ref_fast_next(tick, cursor);
    tick->lo[SB_X] += if_fault("expansions", 1e-15);
}
// NOLINTEND(bugprone-reserved-identifier)

static void joints_spoil(sb_sample *sample, int64_t tick)
{
    double *joints = sample->joints.at;
    if (tick == bad_tick) {
        joints[SB_X] +=
            if_fault("shift", 1e-8) + if_fault("nudge", 5e-10) + if_fault("count", 1.4e-3);
        joints[SB_Y] += if_fault("nan", (double)NAN) + if_fault("infinity", HUGE_VAL);
        joints[SB_INNER] += if_fault("tilt", 1e-9);
        joints[SB_OUTER] += if_fault("hiccup", 1e-6);
    }
    if (fault_is("wrap")) {
        joints[SB_OUTER] = remainder(joints[SB_OUTER], 2 * M_PI);
    }
    sb_state state = {{*sample}};
    if (fault_is("ripple")) {
        const sb_vec3 swing = vector_times(sin((double)tick * 2), (sb_vec3){0.6, 0.6, 0.5});
        state.order[0].pose.tip = vector_step(sample->pose.tip, 5e-10, swing);
        state.order[0].pose.axis = vector_step(sample->pose.axis, 5e-12, swing);
    } else if (fault_is("other-solution") || fault_is("wander")) {
        joints[SB_OUTER] += fault_is("wander") ? 1e-6 * (double)tick : M_PI;
    } else {
        return;
    }
    sb_machine_inverse(&state, &the_job->machine, &the_job->setup, &sample->joints);
    sample->joints = state.order[0].joints;
}

static bool faulty_tick(sb_command *given, void *self)
{
    const int64_t tick = ((faulty *)self)->next_tick++;
    sb_command next;
    if (!PORT_BUILTIN.spline->tick(given, inner_of(self))) {
        PORT_BUILTIN.timing->seek(inner_of(self), tick - 1);
        return (fault_is("extra-tick") && PORT_BUILTIN.spline->tick(given, inner_of(self))) ||
               fault_is("endless");
    }
    if (fault_is("missing-tick")) {
        const bool more = PORT_BUILTIN.spline->tick(&next, inner_of(self));
        PORT_BUILTIN.timing->seek(inner_of(self), tick + 1);
        return more;
    }
    for (const int64_t start = clock_ns();
         tick == bad_tick && fault_is("slow") && clock_ns() - start < 2 * the_job->period_ns;) {
    }
    joints_spoil(&given->sample, tick);
    for (int j = 0; j < SB_JOINTS; j++) {
        const double counts = given->sample.joints.at[j] / the_job->machine.unit.at[j];
        given->counts.at[j] =
            isfinite(counts) ? (int64_t)(fault_is("truncate") ? counts : round(counts)) : 0;
    }
    return !fault_is("silent");
}

static sb_segment faulty_segment(void *self, size_t segment)
{
    sb_segment size = PORT_BUILTIN.spline->segment(inner_of(self), segment);
    size.length += segment == BAD_SEGMENT ? if_fault("length", 1e-8) : 0;
    size.angle += segment == BAD_SEGMENT ? if_fault("angle", 1e-10) : 0;
    return size;
}

static void faulty_tangents(sb_pose *tangents, void *self, sb_site site)
{
    PORT_BUILTIN.spline->tangents(tangents, inner_of(self), site);
    const double error = site.segment == BAD_SEGMENT ? 1e-8 * site.fraction : 0;
    tangents->tip = vector_times(1 + if_fault("position-speed", error), tangents->tip);
    tangents->axis = vector_times(1 + if_fault("orientation-speed", error), tangents->axis);
}

static void faulty_state(sb_state *state, void *self, sb_site site)
{
    static const char *const JUMPS[SB_ORDERS] = {"jump-0", "jump-1", "jump-2", "jump-3"};
    PORT_BUILTIN.spline->state(state, inner_of(self), site);
    for (int k = 0; k < SB_ORDERS && site.segment == BAD_SEGMENT; k++) {
        state->order[k].joints.at[SB_Y] += if_fault(JUMPS[k], 1e-6);
    }
}

static void faulty_inverse(sb_state *state, void *self, const sb_joints *near)
{
    PORT_BUILTIN.spline->inverse(state, inner_of(self), near);
    if (fault_is("acos")) {
        state->order[0].joints.at[SB_INNER] =
            copysign(acos(state->order[0].pose.axis.z), near->at[SB_INNER]);
    }
    state->order[1].joints.at[SB_OUTER] *= 1 + if_fault("gain", 1e-6);
}

int main(int argc, char **argv)
{
    const char *tick = getenv("SINEBAR_FAULT_TICK");
    fault = getenv("SINEBAR_FAULT");
    bad_tick = tick != NULL ? strtoll(tick, NULL, 10) : USUAL_TICK;
    const spline_ops spline = {.open = faulty_open,
                               .close = faulty_close,
                               .tick = faulty_tick,
                               .segment = faulty_segment,
                               .tangents = faulty_tangents,
                               .state = faulty_state,
                               .inverse = faulty_inverse};
    const timing_ops timing = {.seek = faulty_seek};
    const controller_type port = {PORT_TYPE("faulty", TAKES_ANGLES, &spline, &timing)};
    return (int)cli_main(argv + (argc > 0),
                         (const controller_type *const[]){&PORT_BUILTIN, &port, NULL});
}
