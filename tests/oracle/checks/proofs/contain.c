/* On random paths and machines, each enclosure holds the reference's dense maximum in MPFR: no
 * sample passes a segment's upper bound, and the reference reaches the lower at its witness. */
#include <stdlib.h>

#include "oracle/checks/proofs/branch.h"
#include "oracle/machine/kinematics.h"
#include "tests/support/paths.h"
#include "tests/support/tap.h"

enum {
    ROUNDS = 8, /* on the sphere, and then as many in joints */
    SEGMENTS = 3,
    SAMPLES = 128,
    SAMPLED = OF_DISTANCE + 1
};

static const double WIDTH = 1e-6, FLOOR = 1e-12;

/* The samples are rounded to double a few times. */
static const double SAMPLE_ERROR = 1e-14;

/* A site is a double, and near a stop the time moves with its cube root. */
static const double WITNESS_ERROR = 1e-7;

typedef struct {
    test_path path;
    sb_feed_knot feeds[SEGMENTS + 1];
    sb_angles angles[SEGMENTS + 1];
} random_job;

static bool path_is_in_reach(const test_path *path)
{
    bool inside = true;
    for (size_t i = 0; i < path->count; i++) {
        inside = inside &&
                 machine_clearance(&path->job.machine, path->locations[i].axis).y_squared > 0.1;
    }
    return inside;
}

static void machine_draw(sb_job *given, random_source *source, int round)
{
    sb_machine *tool = &given->machine;
    tool->inner.carries = round % 3 == 0 ? SB_CARRIES_PART : SB_CARRIES_TOOL;
    tool->outer.carries = round % 3 == 2 ? SB_CARRIES_TOOL : SB_CARRIES_PART;
    for (int i = 0; i < 2; i++) {
        sb_rotary *rotary = i == 0 ? &tool->inner : &tool->outer;
        rotary->direction = vector_step(rotary->direction, 1, random_vector(source, 0.4));
        rotary->pivot = random_vector(source, 100);
        rotary->start = random_between(source, -2, 2);
    }
    tool->linear[round % 3].carries = (sb_carries)random_below(source, 2);
    given->setup = (sb_setup){random_vector(source, 100), random_between(source, 0, 150)};
}

/* The rounds take turns at a hold with its rests, a pivot, a feed spline and long ramps. */
static void job_draw(random_job *made, random_source *source, int round)
{
    test_path *path = &made->path;
    do {
        path_random(path, source);
        path->count = path->count > SEGMENTS ? SEGMENTS + 1 : path->count;
        machine_draw(path_job(path), source, round);
    } while (path->count <= SEGMENTS || !path_is_in_reach(path));
    for (size_t i = 0; i <= SEGMENTS; i++) {
        const sb_site site = {i < SEGMENTS ? i : i - 1, i < SEGMENTS ? 0 : 1};
        made->feeds[i] = (sb_feed_knot){site, random_between(source, 200, 600)};
        path->locations[i].tip = path->locations[round % 8 == 7 ? 0 : i].tip;
    }
    if (round % 4 == 1) {
        path->locations[2].axis = path->locations[1].axis;
    }
    if (round % 4 >= 2) {
        path->run.feeds = made->feeds;
        path->run.feed_count = SEGMENTS + 1;
    }
    if (round % 2 == 0) {
        path->run.start = (sb_ramp){random_between(source, 0.1, 0.4), 0.6};
        path->run.stop = (sb_ramp){0.5, round % 4 == 0 ? 0.5 : 0.9};
    }
}

/* For the same run in joints: the inner joint passes zero, and both hold where the axis does. */
static void angles_draw(random_job *made, random_source *source)
{
    const sb_pose *locations = made->path.locations;
    sb_angles at = {-0.2, random_between(source, -20, 20)};
    for (size_t i = 0; i <= SEGMENTS; i++) {
        if (i > 0 && vector_distance(locations[i - 1].axis, locations[i].axis) > 0) {
            at.inner += random_between(source, 0.1, 0.3);
            at.outer += random_between(source, 0.2, 0.6);
        }
        made->angles[i] = at;
    }
}

static bool site_is_steady(const trial *on, sb_site site)
{
    const ref_pace *pace = on->motion->paces;
    const double time = trial_time(on, site);
    return !on->motion->runs->pivots && time > mpfr_get_d(pace->start.duration, RN) - 1e-9 &&
           time < mpfr_get_d(pace->duration, RN) - mpfr_get_d(pace->stop.duration, RN) + 1e-9;
}

static void values_sample(double values[SAMPLED], const trial *on, sb_site site)
{
    const bool moves = !mpfr_zero_p(on->motion->curves[site.segment].angle);
    const bool steady = site_is_steady(on, site);
    sb_state state;
    trial_state(&state, on, SIDE_REFERENCE, site, 2);
    const double feed = vector_length(state.order[1].pose.tip) * SECONDS_PER_MINUTE;
    const double angle = vector_angle(state.order[0].pose.axis,
                                      vector_unit(on->motion->machine.given.outer.direction));
    values[OF_POSITION] =
        on->motion->runs->pivots ? -HUGE_VAL : fabs(ref_motion_position_speed(on->motion, site));
    values[OF_ORIENTATION] =
        moves ? fabs(ref_motion_orientation_speed(on->motion, site)) : -HUGE_VAL;
    values[OF_FEED_MIN] = steady ? -feed : -HUGE_VAL;
    values[OF_FEED_MAX] = steady ? feed : -HUGE_VAL;
    values[OF_DISTANCE] = -fmin(angle, M_PI - angle) * DEGREES_PER_RADIAN;
    for (int i = 0; i < 2 * SB_JOINTS; i++) {
        const int j = i % SB_JOINTS;
        values[OF_VELOCITY + i] =
            fabs(state.order[1 + i / SB_JOINTS].joints.at[j]) * joint_scale(j);
    }
}

static bool samples_are_below(const branch_search *done, const trial *on)
{
    bool below = true;
    for (size_t i = 0; i < (size_t)SEGMENTS * (SAMPLES + 1); i++) {
        const sb_site site = {i / (SAMPLES + 1), (double)(i % (SAMPLES + 1)) / SAMPLES};
        double values[SAMPLED];
        values_sample(values, on, site);
        for (int q = 0; q < SAMPLED; q++) {
            const double least = values[q] - SAMPLE_ERROR * fabs(values[q]) - 1e-30;
            below = below && least <= done->results[q].uppers[site.segment] &&
                    least <= done->results[q].best.upper;
        }
    }
    return below;
}

static bool witnesses_are_true(const branch_search *done, const trial *on)
{
    bool reached = true;
    for (proved_quantity q = 0; q <= OF_DISTANCE; q++) {
        const enclosure *best = &done->results[q].best;
        sb_site site = {done->results[q].segment, fmin(fmax(best->at, 0), 1)};
        if (q == OF_DISTANCE && !mpfr_zero_p(on->motion->curves[site.segment].angle)) {
            site = ref_motion_site_of_angle(on->motion, site);
        }
        double values[SAMPLED];
        values_sample(values, on, site);
        reached = reached && values[q] >= best->lower - WITNESS_ERROR * fabs(best->lower) - FLOOR &&
                  best->upper <= branch_target_upper(done, q);
    }
    return reached;
}

static void round_test(random_source *source, int round)
{
    random_job *made = memory_alloc(1, sizeof *made);
    ref_motion *motion;
    job_draw(made, source, round);
    const bool in_joints = round / ROUNDS % 2 == 1;
    if (in_joints) {
        angles_draw(made, source);
    }
    const ref_options options = {.bits = 128,
                                 .angles = (const sb_angles *[]){in_joints ? made->angles : NULL}};
    if (ref_motion_fit(&motion, &made->path.job, &options).status != SB_OK) {
        tap_bail("a random path could not be fitted");
    }
    job_run details = {0};
    const job work = {.given = made->path.job, .details = &details};
    const trial on = {.work = &work, .motion = motion, .jobs = 1};
    branch_search done = {0};
    for (int q = 0; q < PROVED_QUANTITIES; q++) {
        done.targets[q] = (branch_target){.width = WIDTH, .floor = FLOOR};
    }
    branch_run(&done, &on, 1);
    tap_ok(samples_are_below(&done, &on), "path %d: no sample passes a bound", round);

    /* Whole spans have the longest tails. */
    branch_search unsplit = {0};
    branch_run(&unsplit, &on, 0);
    tap_ok(samples_are_below(&unsplit, &on), "path %d: nor one of a whole span", round);
    branch_clear(&unsplit);
    tap_ok(witnesses_are_true(&done, &on), "path %d: each witness is within 1e-6 of its bound",
           round);
    branch_clear(&done);
    ref_motion_free(motion);
    free(made);
}

int main(void)
{
    random_source source = random_start();
    for (int round = 0; round < random_rounds(2 * ROUNDS); round++) {
        round_test(&source, round);
    }
    return tap_done();
}
