/* The programmed feeds of a run, as the knots of a feed spline. */
#include <stdlib.h>

#include "oracle/base/vector.h"
#include "oracle/spline/stages.h"

/* A move that is faster than a neighbour by more than this share gets a knot of its own. */
static const double SAME_FEED = 0.01;

/* It then reaches its feed within this many mm of that neighbour, or a quarter of the segment. */
static const double TRANSITION = 1;

/* In degrees a second. At 600 rpm, it is beyond the rotary joints of a milling machine. */
static const double FASTEST_TURN = 3600;

/* The tip's speed is taken over this share of a leg on each side. With 45 degrees to a leg, that
 * errs by 1e-9. */
static const double SPEED_STEP = 1e-4;

/* A speed this near the move's mean, as a share, differs from it only by such errors. */
static const double SAME_SPEED = 1e-6;

/* The feed spline cannot reach rest, so where the tip does it keeps this share of its leg's mean.
 */
static const double LEAST_SPEED = 0.25;

/* A row of a table gives the feed at its own point. The first row may leave that to the second. */
static double row_feed(const job *work, const job_segment *segment, double share)
{
    const waypoint *end = &work->route[segment->leg];
    const location *start =
        end[-1].move->feed > 0 && !end[-1].move->rapid ? end[-1].move : end->move;
    const double first = job_feed(work->settings, start);
    return first + share * (job_feed(work->settings, end->move) - first);
}

/* In joint coordinates the joints move evenly, so the tip's speed varies along the move. */
static double tip_speed(const job *work, const waypoint *end, double share)
{
    const location *move = end->move;
    const read_settings reading = job_read_settings(work->settings);
    const double before = leg_share(end, share - SPEED_STEP);
    const double after = leg_share(end, share + SPEED_STEP);
    const double step =
        fmax(vector_distance(move_pose(move - 1, move, &reading, before).tip,
                             move_pose(move - 1, move, &reading, after).tip),
             LEAST_SPEED * 2 * SPEED_STEP * vector_distance(end[-1].pose.tip, end->pose.tip));
    const double speed = step / ((after - before) * move->minutes);
    return fabs(speed - move->feed) < SAME_SPEED * speed ? move->feed : speed;
}

double leg_feed(const job *work, const waypoint *end, double share)
{
    const location *move = end->move;
    const double turn = vector_length(leg_turn(end)) * DEGREES_PER_RADIAN;
    if (!end->in_joints || turn == 0 || work->settings->feed > 0 || !(move->minutes > 0)) {
        return job_feed(work->settings, move);
    }
    if (leg_pivots(end)) {
        return turn / ((end->share - leg_share(end, 0)) * move->minutes);
    }
    return move->blend == BLEND_JOINTS ? tip_speed(work, end, share)
                                       : job_feed(work->settings, move);
}

static double move_feed(const job *work, const job_segment *segment, double fraction)
{
    return leg_feed(work, &work->route[segment->leg],
                    segment->first + fraction * (segment->last - segment->first));
}

/* No move runs faster than programmed, so a knot takes the slower of its two. */
static size_t move_knots(sb_feed_knot *knots, const job *work, const job_segment *segments,
                         const sb_run *run, size_t i)
{
    const double first = move_feed(work, &segments[i], 0);
    const double last = move_feed(work, &segments[i], 1);
    const double before = i > 0 ? move_feed(work, &segments[i - 1], 1) : first;
    const double after = i + 2 < run->count ? move_feed(work, &segments[i + 1], 0) : last;
    const double reach =
        fmin(0.25, TRANSITION / vector_distance(run->locations[i].tip, run->locations[i + 1].tip));
    size_t count = 0;
    knots[count++] = (sb_feed_knot){{i, 0}, fmin(first, before)};
    if (first > (1 + SAME_FEED) * before) {
        knots[count++] = (sb_feed_knot){{i, reach}, move_feed(work, &segments[i], reach)};
    }
    if (last > (1 + SAME_FEED) * after) {
        knots[count++] = (sb_feed_knot){{i, 1 - reach}, move_feed(work, &segments[i], 1 - reach)};
    }
    return count;
}

void feeds_program(job *work, size_t index)
{
    sb_run *run = &work->runs[index];
    job_run *details = &work->details[index];
    const job_segment *segments = work->segments + details->first_segment;
    const size_t last = run->count - 2;
    const bool rows = work->route[segments->leg].move->blend == BLEND_CURVE;
    if (details->rapid) {
        run->feed_per_minute = work->settings->tool.rapid_feed;
        return;
    }
    sb_feed_knot *knots = memory_alloc((rows ? 1 : 3) * run->count, sizeof *knots);
    size_t count = 0;
    for (size_t i = 0; i <= last; i++) {
        if (rows) {
            knots[count++] =
                (sb_feed_knot){{i, 0}, row_feed(work, &segments[i], segments[i].first)};
        } else {
            count += move_knots(knots + count, work, segments, run, i);
        }
    }
    knots[count++] = (sb_feed_knot){{last, 1}, move_feed(work, &segments[last], 1)};

    run->feed_per_minute = knots->feed_per_minute;
    for (size_t i = 1; i < count; i++) {
        if (knots[i].feed_per_minute != knots->feed_per_minute) {
            run->feeds = details->feeds = knots;
            run->feed_count = count;
            return;
        }
    }
    free(knots);
}

/* The feed is the tip's however little it moves, so a pivot whose tip is off by a last digit takes
 * almost no time. A plan slows it to the machine's limits. */
void fast_turns_note(job *work)
{
    const job_settings *settings = work->settings;
    occurrences fast = {0};
    if (settings->plan && machine_limits_rates(&settings->tool)) {
        return;
    }
    for (size_t leg = 1; leg < work->waypoint_count; leg++) {
        const waypoint *end = &work->route[leg];
        const double feed = end->move->rapid ? settings->tool.rapid_feed : leg_feed(work, end, 0.5);
        const double seconds =
            SECONDS_PER_MINUTE * vector_distance(end[-1].pose.tip, end->pose.tip) / feed;
        const double degrees = end->in_joints ? vector_length(leg_turn(end)) * DEGREES_PER_RADIAN
                                              : vector_angle(vector_unit(end[-1].pose.axis),
                                                             vector_unit(end->pose.axis)) *
                                                    DEGREES_PER_RADIAN;
        if (!leg_pivots(end) && degrees > FASTEST_TURN * seconds) {
            occurrence_add(&fast, leg_line(work, leg));
        }
    }
    if (fast.count > 0) {
        job_note(work,
                 "Moves that turn the axis at over %g deg/s, because the feed is the tip's and the "
                 "tip hardly moves: %zu, first on line %ld. If a pivot is meant, give both ends "
                 "the same tip; or give --plan and a machine with limits.",
                 FASTEST_TURN, fast.count, fast.line);
    }
}
