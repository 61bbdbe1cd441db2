/* What the recording itself can show: its clock, its gaps and its rounding. */
#include <inttypes.h>

#include "oracle/base/vector.h"
#include "oracle/checks/motion/audit.h"

/* Stamps that are off the even clock by less than this share of a period are even. */
static const double EVEN_SHARE = 1e-6;

audit_clock audit_clock_choose(const audit *self)
{
    const bool uneven =
        self->facts->stamped && self->facts->jitter > EVEN_SHARE * self->facts->interval;
    return uneven && self->meters[CLOCK_STAMPS].roughness < self->meters[CLOCK_EVEN].roughness
               ? CLOCK_STAMPS
               : CLOCK_EVEN;
}

basis audit_basis(const audit *self)
{
    const bool every =
        !self->facts->thinned && self->facts->gaps == 0 && audit_clock_choose(self) == CLOCK_EVEN;
    return every ? BASIS_EVERY_TICK : BASIS_SAMPLED;
}

static double fields_rounding(const audit *self, int first)
{
    const double *of = &self->facts->rounding[first];
    return vector_length((sb_vec3){of[0], of[1], of[2]});
}

/* Columns that are absent have no rounding. */
deviation audit_pose_rounding(const audit *self)
{
    const double angles = self->facts->rounding[SB_INNER] + self->facts->rounding[SB_OUTER];
    const double swept = self->facts->form == TRACE_JOINTS ? self->radius * angles : 0;
    return (deviation){fields_rounding(self, SB_X) + fields_rounding(self, FIELD_TIP) + swept,
                       angles + fields_rounding(self, FIELD_AXIS)};
}

double audit_joint_rounding(const audit *self, int joint)
{
    const trace_form form = self->facts->form;
    if (form == TRACE_JOINTS || (form == TRACE_TIP_ANGLES && joint_is_rotary(joint))) {
        return self->facts->rounding[joint];
    }
    const deviation pose = audit_pose_rounding(self);
    const double angles = form == TRACE_TIP_AXIS ? 2 * self->rotary_gain * pose.axis : pose.axis;
    return joint_is_rotary(joint) ? angles : pose.tip + self->radius * angles;
}

static void gaps_record(results *report, const audit *self, basis how)
{
    const trace_facts *facts = self->facts;
    const figure travel = figure_worst(FIGURE_TRACE_GAP_TRAVEL, how, &self->gap);
    const deviation rounding = audit_pose_rounding(self);
    const double limit = self->limits.gap + 2 * (rounding.tip + COURSE_LEVER * rounding.axis);
    if (facts->gaps == 0) {
        return;
    }
    results_note(report,
                 "Gaps in the trace: %" PRId64 ". Its clock shows %" PRId64
                 " rows to be missing, and it has %" PRId64 " overrun lines.",
                 facts->gaps, facts->missing, facts->overruns);
    if (travel.value > limit) {
        results_undecided(
            report, travel, limit,
            results_text(report,
                         "The tool moved %.4g mm unseen, in a gap before tick %" PRId64
                         ". Record it again, or accept such gaps with --max-gap.",
                         travel.value, travel.at.tick));
    } else {
        results_limited(report, travel, limit);
    }
}

void recording_record(results *report, const audit *self)
{
    const trace_facts *facts = self->facts;
    const audit_contour *contour = &self->contour;
    const double duration = self->row.stamp;
    const basis how = audit_basis(self);
    const struct {
        figure_id id;
        double value;
    } FIGURES[] = {
        {FIGURE_TRACE_TICKS, (double)facts->rows},
        {FIGURE_TRACE_DURATION, duration},
        {FIGURE_TRACE_PERIOD, facts->interval},
        {FIGURE_TRACE_JITTER, facts->jitter},
        {FIGURE_TRACE_GAPS, (double)facts->gaps},
        {FIGURE_TRACE_MISSING, (double)facts->missing},
        {FIGURE_TRACE_OVERRUNS, (double)facts->overruns},
        {FIGURE_TRACE_IDLE_START, self->moved ? self->first_motion : duration},
        {FIGURE_TRACE_IDLE_BETWEEN, self->rest},
        {FIGURE_TRACE_IDLE_END, self->moved ? duration - self->last_motion : 0},
        {FIGURE_TRACE_CUTTING, contour->ended - contour->began},
    };
    results_section(report, "trace", "The recording",
                    "A gap in which the tool moved leaves no verdict, unless a check fails.");
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++) {
        results_figure(report, figure_plain(FIGURES[i].id, how, FIGURES[i].value));
    }
    gaps_record(report, self, how);
    if (facts->jitter > EVEN_SHARE * facts->interval) {
        results_note(report, "The times are uneven, by up to %.3g s. %s", facts->jitter,
                     audit_clock_choose(self) == CLOCK_STAMPS
                         ? "The motion is smoother by them than by an even clock, so rates use "
                           "them. The spectrum takes the rows as even."
                         : "The motion is smoother by an even clock, so rates use that.");
    }
    if (contour->rows > 0 && contour->rows < self->rows && self->away.value > self->along.slack) {
        results_note(report,
                     "The cuts run from tick %" PRId64 " to %" PRId64
                     ". The way to them, the way back and the rapids count for the joints, and "
                     "where they overshoot a cut or dive below its start.%s",
                     contour->first.tick, contour->last.tick,
                     isfinite(self->limits.rapid) ? "" : " --rapid-tolerance judges the rapids.");
    }
}
