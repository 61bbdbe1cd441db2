/* Runs that are given their rotary joints. */
#include <sinebar/wire.h>

#include "tests/support/paths.h"
#include "tests/support/tap.h"

enum {
    POINTS = 9
};

static sb_pose line(double t)
{
    return (sb_pose){{10 + 10 * t, 0, 0}, {0, 0, 1}};
}

static sb_pose standing(double t)
{
    (void)t;
    return (sb_pose){{10, 0, 0}, {0, 0, 1}};
}

/* Both joints turn evenly from one pair of angles to another. */
static sb_outcome even_fit(sb_motion **motion, const sb_job *job, sb_angles first, sb_angles last)
{
    sb_angles angles[POINTS];
    for (int i = 0; i < POINTS; i++) {
        const double t = (double)i / (POINTS - 1);
        angles[i] = (sb_angles){first.inner + t * (last.inner - first.inner),
                                first.outer + t * (last.outer - first.outer)};
    }
    return sb_motion_fit_angles(motion, job, (const sb_angles *[]){angles});
}

/* The most by which a tick misses the even turn, or its joints miss its pose. */
static double ticks_miss(const sb_motion *motion, const sb_job *job, sb_angles first,
                         sb_angles last)
{
    const double length = (POINTS - 1) * sb_motion_segment(motion, 0).length;
    double miss = 0;
    sb_servo servo;
    sb_servo_seek(&servo, motion, &job->setup, 0);
    for (sb_command now; sb_servo_tick(&now, &servo);) {
        const double *at = now.sample.joints.at;
        const double t = now.sample.u / length;
        sb_pose pose;
        sb_machine_forward(&pose, &job->machine, &job->setup, &now.sample.joints);
        miss = tap_worse(miss, fabs(first.inner + t * (last.inner - first.inner) - at[SB_INNER]));
        miss = tap_worse(miss, fabs(first.outer + t * (last.outer - first.outer) - at[SB_OUTER]));
        miss = tap_worse(miss, vector_distance(pose.tip, now.sample.pose.tip));
        miss = tap_worse(miss, vector_distance(pose.axis, now.sample.pose.axis));
    }
    return miss;
}

static void even_test(const char *name, sb_pose (*curve)(double), sb_angles first, sb_angles last)
{
    test_path path;
    sb_motion *motion;
    path_trace(&path, curve, POINTS);
    const sb_job *job = path_job(&path);
    path.run.feed_per_minute = 6000;
    if (even_fit(&motion, job, first, last).status != SB_OK) {
        tap_bail("a run in joints could not be fitted");
    }
    tap_near(ticks_miss(motion, job, first, last), 0, 1e-11, "%s", name);
    tap_ok(sb_motion_tabulate(motion, sb_kernel_best()).status == SB_OK &&
               ticks_miss(motion, job, first, last) <= 1e-11,
           "and so from the table");
    sb_motion_free(motion);
}

static void refusals_test(void)
{
    const sb_angles zero = {0, 0};
    test_path path;
    sb_motion *motion;
    sb_coefficients fitted;
    path_trace(&path, standing, POINTS);
    const sb_job *job = path_job(&path);
    tap_ok(even_fit(&motion, job, zero, zero).status == SB_BAD_JOB, "something has to move");
    tap_ok(even_fit(&motion, job, zero, (sb_angles){0, (double)NAN}).status == SB_BAD_JOB,
           "angles have to be finite");
    tap_ok(even_fit(&motion, job, zero, (sb_angles){0, 1}).status == SB_OK &&
               sb_motion_export(&fitted, motion).status == SB_BAD_JOB && fitted.curves == NULL,
           "coefficients cannot hold the run");
    sb_motion_free(motion);
}

int main(void)
{
    even_test("the table turns alone, three times round", standing, (sb_angles){0, 0},
              (sb_angles){0, -6 * M_PI});
    even_test("it turns on the singular axis while the tip moves", line, (sb_angles){0, 1},
              (sb_angles){0, 5});
    even_test("the axis passes through there on a spiral", line, (sb_angles){-0.5, 20},
              (sb_angles){0.7, 22});
    even_test("the joints hold a far turn of the second solution", line, (sb_angles){0.5, 40},
              (sb_angles){0.5, 40});
    refusals_test();
    return tap_done();
}
