/* Export, write, read and load: the same ticks. And numbers that no fit gives. */
#include <sinebar/wire.h>
#include <string.h>

#include "tests/support/paths.h"
#include "tests/support/tap.h"

static sb_coefficients coefficients_by_file(const sb_motion *motion)
{
    sb_coefficients fitted;
    FILE *file = tmpfile();
    if (file == NULL || sb_motion_export(&fitted, motion).status != SB_OK) {
        tap_bail("a motion could not be exported");
    }
    sb_coefficients_write(file, &fitted);
    sb_coefficients_clear(&fitted);
    if (fseek(file, 0, SEEK_SET) != 0 || sb_coefficients_read(&fitted, file).cause != NULL) {
        tap_bail("its file could not be read");
    }
    fclose(file);
    return fitted;
}

static bool ticks_match(sb_motion *const motions[2], sb_kernel kernel)
{
    const sb_setup setup = {{1, 2, 30}, 40};
    sb_servo servos[2];
    bool same = sb_motion_ticks(motions[0]) == sb_motion_ticks(motions[1]);
    for (int i = 0; i < 2; i++) {
        same = same && sb_motion_tabulate(motions[i], kernel).status == SB_OK;
        sb_servo_seek(&servos[i], motions[i], &setup, 0);
    }
    for (int64_t tick = 0; same && tick < sb_motion_ticks(motions[0]); tick++) {
        union {
            sb_command command;
            char bytes[sizeof(sb_command)];
        } got[2];
        same = sb_servo_tick(&got[0].command, &servos[0]) &&
               sb_servo_tick(&got[1].command, &servos[1]) &&
               memcmp(got[0].bytes, got[1].bytes, sizeof got->bytes) == 0;
    }
    return same;
}

static bool job_survives(sb_job *job)
{
    job->period_ns = 20000000;
    sb_motion *motions[2] = {path_fit(job)};
    sb_coefficients fitted = coefficients_by_file(motions[0]);
    const bool loaded = sb_motion_load(&motions[1], &fitted, &job->machine).status == SB_OK;
    sb_coefficients_clear(&fitted);
    const bool same =
        loaded && ticks_match(motions, SB_KERNEL_LITERAL) && ticks_match(motions, sb_kernel_best());
    sb_motion_free(motions[0]);
    sb_motion_free(motions[1]);
    return same;
}

/* Ramps, and two feed knots in each segment. */
static void run_swing(sb_run *run, sb_feed_knot feeds[PATH_MOST], random_source *source)
{
    run->feeds = feeds;
    run->feed_count = 2 * run->count - 1;
    for (size_t i = 0; i < run->feed_count; i++) {
        const sb_site site = {i / 2, i % 2 == 0 ? 0 : random_between(source, 0.2, 0.8)};
        feeds[i] = (sb_feed_knot){site, 40 * exp(random_between(source, 0, 4))};
    }
    feeds[run->feed_count - 1].site = (sb_site){run->count - 2, 1};
    run->start = (sb_ramp){0.05, 0.15};
    run->stop = (sb_ramp){0.1, 0.1};
}

static void jobs_test(random_source *source)
{
    bool same = true;
    for (int i = 0; i < random_rounds(12); i++) {
        test_path path;
        sb_feed_knot feeds[PATH_MOST];
        path_random(&path, source);
        sb_job *job = path_job(&path);
        job->machine = *sb_machine_find(i % 3 == 0 ? "table-ab" : "table-ac");
        if (i % 2 == 0) {
            run_swing(&path.run, feeds, source);
        }
        same = same && job_survives(job);
    }
    tap_ok(same, "random jobs, with ramps and swinging feeds, tick the same bit for bit");

    static const sb_pose POSES[] = {{{0, 0, 0}, {-0.2, 0, 1}},   {{9, 0, 0}, {0, 0, 1}},
                                    {{18, 1, 0}, {0.2, 0, 1}},   {{27, 3, 0}, {0.2, 0, 1}},
                                    {{36, 6, 0}, {0.2, 0.2, 1}}, {{36, 6, 0}, {-0.2, -0.20001, 1}}};
    const sb_run runs[] = {
        {.locations = POSES, .count = 5, .feed_per_minute = 500, .stop = {0.1, 0.2}},
        {.locations = POSES + 4, .count = 2, .feed_per_minute = 900}};
    tap_ok(job_survives(
               &(sb_job){.runs = runs, .run_count = 2, .machine = *sb_machine_find("table-ac")}),
           "so do a crossing of the singular axis, a hold, and a pivot that nearly misses it");
}

/* One curve, for as many ticks as may be. */
typedef struct {
    sb_pace pace;
    sb_curve curve;
    sb_piece piece;
} specimen;

static specimen specimen_plain(void)
{
    specimen made = {.pace = {1, 1, 0, 1e6, {0, 0}, {0, 0}, 1000000000},
                     .curve = {.size = {10, 0.5, 0.05, 0.05}, .tip = {[1] = {1, 0, 0}}},
                     .piece = {0, 0, 10, {1e-5, 0, 0}, 0, 1e6}};
    for (int k = 0; k < SB_TERMS; k++) {
        made.curve.axis[k] = (sb_vec3){sin(0.1 * k + 0.1), 0, cos(0.1 * k + 0.1)};
    }
    return made;
}

static sb_status specimen_run(const specimen *one, const sb_machine *geometry)
{
    sb_motion *motion;
    const sb_coefficients fitted = {1000000, &one->pace, &one->curve, &one->piece, 1, 1, 1};
    sb_status status = sb_motion_load(&motion, &fitted, geometry).status;
    if (status == SB_OK) {
        status =
            sb_motion_tabulate(motion, sb_kernel_best() == SB_KERNEL_LITERAL ? SB_KERNEL_PORTABLE
                                                                             : sb_kernel_best())
                .status;
        sb_servo servo;
        sb_command command;
        sb_servo_seek(&servo, motion, &(sb_setup){{0, 0, 0}, 0}, one->pace.periods);
        if (!sb_servo_tick(&command, &servo) || sb_servo_tick(&command, &servo)) {
            tap_bail("a loaded motion does not end on its last tick");
        }
    }
    sb_motion_free(motion);
    return status;
}

static void specimens_test(random_source *source)
{
    const sb_machine *geometry = sb_machine_find("table-ac");
    specimen one = specimen_plain();
    tap_ok(specimen_run(&one, geometry) == SB_OK, "a billion ticks load");
    tap_ok(specimen_run(&one, &(sb_machine){0}) == SB_BAD_JOB, "but not on no machine");
    one.curve.axis[2] = vector_times(1 + 1e-7, one.curve.axis[2]);
    tap_ok(specimen_run(&one, geometry) == SB_OK, "a control point that is nearly a unit vector");
    one.piece.segment = 1;
    tap_ok(specimen_run(&one, geometry) == SB_BAD_JOB, "invalid coefficients are refused");
    one = specimen_plain();
    for (int k = 0; k + 1 < SB_TERMS; k++) {
        one.curve.axis[k] = (sb_vec3){0, 0, 1};
    }
    tap_ok(specimen_run(&one, geometry) == SB_BAD_JOB, "so is an axis that lingers on the pole");
    one = specimen_plain();
    one.piece.feed[2] = 1e300;
    one.curve.tip[5].x = 1e308;
    one.piece.feed[1] = 1e300;
    tap_ok(specimen_run(&one, geometry) == SB_BAD_JOB, "and numbers that overflow");

    bool ended = true;
    for (int i = 0; i < random_rounds(8); i++) {
        one = specimen_plain();
        double *const numbers[] = {&one.pace.duration,       &one.curve.size.length,
                                   &one.curve.size.angle,    &one.curve.size.rate_start,
                                   &one.curve.size.rate_end, &one.piece.u,
                                   &one.piece.feed[0],       &one.piece.feed[1],
                                   &one.piece.feed[2],       &one.piece.time,
                                   &one.piece.duration};
        for (int k = 0; k < 3; k++) {
            double *number = numbers[random_below(source, (int)COUNT_OF(numbers))];
            *number = random_between(source, -0.2, 1);
            *number *= pow(10, random_between(source, -1, 1) * (i % 2 == 0 ? 300 : 6));
        }
        const sb_status status = specimen_run(&one, geometry);
        ended = ended && (status == SB_OK || status == SB_BAD_JOB);
    }
    tap_ok(ended, "wild numbers load or are refused, and do not fill the memory");
}

int main(void)
{
    random_source source = random_start();
    jobs_test(&source);
    specimens_test(&source);
    return tap_done();
}
