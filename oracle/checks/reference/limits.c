/* The port's own joints against the machine's travel and rates, at every tick. A limit is raised by
 * what the port's rounding can add, but that excuses nothing that the reference does too. */
#include "oracle/checks/reference/checks.h"

/* Sets how finely a rate with no limit is ranked: to 2^-32 of this. */
static const double USUAL_RATE = 100;

/* A joint may stand on its limit, to within the tolerance. */
static void limits_watch(column *columns, const trial *on)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        const joint_limits *limits = &on->work->settings->tool.limits[j];
        const double slack = joint_is_rotary(j) ? on->limits.axis : on->limits.tip;
        column_watch_most(&columns[MEASURE_JOINT + j], 1, (limits->most + slack) * joint_scale(j));
        column_watch_least(&columns[MEASURE_JOINT + j], 1,
                           (limits->least - slack) * joint_scale(j));
        for (int k = 1; k < SB_ORDERS; k++) {
            column *rates = &columns[MEASURE_JOINT + k * SB_JOINTS + j];
            const double limit = trial_rate_limit(on, j, k);
            if (isfinite(limit) || on->all_rates) {
                column_watch_most(rates, ldexp(isfinite(limit) ? limit : USUAL_RATE, 4 * (k - 1)),
                                  limit);
                rates->plotted = true; /* and so stored in a shard, whose format is released */
            }
        }
    }
}

/* One figure of a joint, in the user's units. For a least position, the sign is -1. */
typedef struct {
    figure_id id;
    double sign, limit;
    rate_difference own; /* not seen, in shards that have no record of it */
    const extreme *exact;
} joint_reading;

/* The port's measured error. Beyond both the tolerance and half a count it is motion that the drive
 * is asked for, as where the singular axis magnifies it. */
static double rounding_allowed(const trial *on, int joint)
{
    const double tolerated = joint_is_rotary(joint) ? on->limits.axis : on->limits.tip;
    return fmax(tolerated, on->work->given.machine.unit.at[joint] / 2) * joint_scale(joint);
}

static figure own_figure(figure_id id, const trial *on, extreme own, int joint)
{
    own.value *= joint_scale(joint);
    own.at = trial_tick_place(on, own.at.tick);
    return figure_worst(id, BASIS_EVERY_TICK, &own);
}

static check *reading_judge(results *report, const trial *on, const joint_reading *read, int joint,
                            double error)
{
    const bool own = read->own.size.seen;
    const double allowed = read->limit + read->own.gain * fmin(error, rounding_allowed(on, joint));
    const bool exact_passes = read->sign * read->exact->value <= read->limit;
    const figure exact = figure_disowned(figure_worst(read->id, BASIS_EVERY_TICK, read->exact));
    figure measured =
        own ? figure_beside(own_figure(read->id, on, read->own.size, joint), exact.value) : exact;
    if (!isfinite(read->limit)) {
        results_figure(report, measured);
        return NULL;
    }
    if (!own && exact_passes && !(error <= rounding_allowed(on, joint))) {
        return results_undecided(
            report, exact, read->sign * read->limit,
            "These shards have no record of the port's own joints. Run them again.");
    }
    measured = exact_passes || read->sign * measured.value > read->limit ? measured : exact;
    check *judged = (read->sign > 0 ? results_check : results_check_least)(
        report, measured, read->sign * (exact_passes ? allowed : read->limit));
    if (exact_passes && judged->verdict != VERDICT_PASS) {
        judged->detail = "The reference keeps this limit, but the port's own error takes it past.";
    }
    return judged;
}

static void rate_judge(results *report, const trial *on, const tick_results *ticks, int joint,
                       int order)
{
    const char letter = on->work->given.machine.letters[joint];
    const double error = rounding_of_joint(on, ticks, joint);
    const rate_record *record = &ticks->joints.of[order][joint];
    joint_reading read = {figure_of_joint(FIGURE_JOINT_TICK_VELOCITY + order - 1, letter), 1,
                          trial_rate_limit(on, joint, order), record->adjacent,
                          ticks->columns[MEASURE_JOINT + order * SB_JOINTS + joint].worst};
    read.own.size.at.tick += order / 2; /* a difference belongs to its last tick */
    check *judged = read.exact->seen ? reading_judge(report, on, &read, joint, error) : NULL;
    if (judged == NULL || judged->verdict != VERDICT_PASS || !read.own.size.seen) {
        trial_advise(judged != NULL && judged->detail == NULL ? judged : NULL, on);
        return;
    }
    const double floor = fmin(error, rounding_allowed(on, joint));
    const rate_difference surest = rates_surest(record, floor / joint_scale(joint));
    const figure sustained =
        own_figure(figure_of_joint(FIGURE_JOINT_SUSTAINED_VELOCITY + order - 1, letter), on,
                   surest.size, joint);
    if (!(sustained.value <= read.limit + surest.gain * floor)) {
        results_check(report, sustained, read.limit + surest.gain * floor)->detail =
            results_text(report, "It is taken over %.3g s.", surest.span);
    }
}

static void limits_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    (void)state;
    const machine *tool = &on->work->settings->tool;
    results_section(
        report, "limits", "The machine's limits",
        "The port's joints at every tick, and their first, second and third differences over the "
        "period, which is what the drives are asked for. Only limits that the machine file gives "
        "are judged. Where the reference keeps a limit, it is raised by what the port's measured "
        "error can add; but no more of that error counts as rounding than the tolerance or half a "
        "count.");
    for (int i = 0; i < job_joints(on->work) * ENDS; i++) {
        const int j = i / ENDS;
        const column_end end = i % ENDS == 0 ? END_LEAST : END_MOST;
        const column *positions = &ticks->columns[MEASURE_JOINT + j];
        const joint_reading read = {
            figure_of_joint(end == END_LEAST ? FIGURE_JOINT_MIN : FIGURE_JOINT_MAX,
                            tool->geometry.letters[j]),
            end == END_LEAST ? -1 : 1,
            positions->ends[end].limit,
            {(end == END_LEAST ? ticks->joints.least : ticks->joints.most)[j], 1, 0},
            &positions->worst[end]};
        reading_judge(report, on, &read, j, rounding_of_joint(on, ticks, j));
    }
    plot *drawing = results_plot(report, "limits", "Joint rates against their limits",
                                 "Each joint's rate at every tick, as a share of its limit.");
    for (int order = 1; order < SB_ORDERS; order++) {
        for (int j = 0; j < job_joints(on->work); j++) {
            rate_judge(report, on, ticks, j, order);
        }
        if (machine_limits_order(tool, order) && ticks->joints.of[order]->adjacent.size.seen) {
            rates_plot(report, drawing, &ticks->joints, tool, order);
        }
    }
}

const check_kind CHECK_LIMITS = {.watch = limits_watch, .finish = limits_finish};
