/* The zoo as a shared library. SINEBAR_MISTAKE names its mistake, and SINEBAR_ZOO its kind. */

/* The header declares it const, but here it is filled in when the library is loaded. */
#define sinebar_port sinebar_port_as_declared
#include <sinebar/port.h>
#undef sinebar_port

#include <stdlib.h>
#include <string.h>

#include "tests/zoo/zoo.h"

typedef struct {
    const sb_job *job;
    zoo_fit fit;
    zoo_clock clock;
    sb_command last;
    bool started;
} zoo_state;

__attribute__((visibility("default"))) sb_port sinebar_port;

static const char *chosen_mistake;
static const char *chosen_kind;

bool zoo_makes(const char *mistake)
{
    return chosen_mistake != NULL && strcmp(mistake, chosen_mistake) == 0;
}

static bool kind_is(const char *kind)
{
    return strcmp(kind, chosen_kind != NULL ? chosen_kind : "whole") == 0;
}

static void state_close(void *self)
{
    zoo_fit_clear(&((zoo_state *)self)->fit);
    free(self);
}

static sb_outcome state_open(void **self, const sb_job *job, const sb_coefficients *fitted)
{
    zoo_state *state = calloc(1, sizeof *state);
    if (state == NULL) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    const sb_status status =
        (sinebar_port.stages & SB_STAGE_FIT) != 0 ? zoo_fit_job(&state->fit, job) : SB_OK;
    if (status != SB_OK) {
        state_close(state);
        return (sb_outcome){status, 0};
    }
    state->job = job;
    state->clock.fitted = fitted != NULL ? fitted : &state->fit.view;
    state->last.sample.joints.at[SB_OUTER] = (double)NAN;
    *self = state;
    return (sb_outcome){SB_OK, 0};
}

static void state_inverse(sb_command *command, void *self)
{
    const zoo_state *state = self;
    zoo_inverse(&command->sample, state->job);
    zoo_count(command, NULL, &state->job->machine);
}

static bool state_tick(sb_command *command, void *self)
{
    zoo_state *state = self;
    zoo_place place;
    sb_command next = state->last;
    if (!zoo_clock_next(&place, &state->clock)) {
        return false;
    }
    zoo_sample(&next.sample, state->clock.fitted, place);
    zoo_inverse(&next.sample, state->job);
    zoo_count(&next, state->started ? &state->last : NULL, &state->job->machine);
    state->last = next;
    state->started = true;

    command->sample.joints = next.sample.joints;
    command->counts = next.counts;
    if (kind_is("pose")) {
        command->sample.pose = next.sample.pose;
    } else if (!kind_is("joints")) {
        command->sample = next.sample;
    }
    return true;
}

static sb_segment state_segment(void *self, size_t segment)
{
    return ((const zoo_state *)self)->fit.curves[segment].size;
}

/* The kinds "pose" and "joints" have every stage, but show no more than that. */
__attribute__((constructor)) static void port_choose(void)
{
    chosen_mistake = getenv("SINEBAR_MISTAKE");
    chosen_kind = getenv("SINEBAR_ZOO");
    sinebar_port = (sb_port){.version = SB_PORT_VERSION, .open = state_open, .close = state_close};
    if (kind_is("kinematics")) {
        sinebar_port.stages = SB_STAGE_KINEMATICS | SB_STAGE_COUNTS;
        sinebar_port.inverse = state_inverse;
        return;
    }
    sinebar_port.stages = kind_is("sampler") ? SB_STAGE_SAMPLER : SB_STAGE_ALL;
    sinebar_port.tick = state_tick;
    if (kind_is("whole")) {
        sinebar_port.segment = state_segment;
        sinebar_port.inverse = state_inverse;
    }
}
