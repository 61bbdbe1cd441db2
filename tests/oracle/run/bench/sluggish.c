/* libsinebar as a shared library that is slow where SINEBAR_SLOW says. */
#include <float.h>
#include <math.h>
#include <signal.h>
#include <sinebar/sinebar.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define sinebar_port declared_port /* here it is not constant */
#include <sinebar/port.h>
#undef sinebar_port

enum {
    BAD_TICK = 7,
    SLOW_NS = 300000 /* far above any real tick, and far below the tests' period */
};

sb_port sinebar_port;
static const char *fault = "";
static const sb_job *the_job;
static sb_motion *motion;
static sb_servo servo;

static bool does(const char *what)
{
    return strcmp(fault, what) == 0;
}

static void stall(int64_t ns)
{
    nanosleep(&(struct timespec){ns / 1000000000, ns % 1000000000}, NULL);
}

/* Only a paced run lowers the timer's slack. */
static bool is_paced(void)
{
    return prctl(PR_GET_TIMERSLACK) <= 1;
}

static void wake_delay(int signal_number)
{
    (void)signal_number;
    stall(4 * the_job->period_ns);
}

static size_t segment_at(int64_t tick)
{
    sb_servo other;
    sb_command command;
    sb_servo_seek(&other, motion, &the_job->setup, tick > 0 ? tick : 0);
    sb_servo_tick(&command, &other);
    size_t segment = 0;
    for (double end = 0; segment + 1 < sb_motion_segments(motion); segment++) {
        end += sb_motion_segment(motion, segment).length;
        if (command.sample.u < end) {
            break;
        }
    }
    return segment;
}

static void pose_dawdle(const sb_pose *pose)
{
    if (does("singular") && hypot(pose->axis.x, pose->axis.y) < 0.01) {
        stall(SLOW_NS);
    }
}

static void bad_tick_dawdle(sb_command *command)
{
    if (does("value")) {
        command->sample.v = DBL_MIN / 4;
    }
    if (does("subnormal") || does("value") || does("plain") || does("always-subnormal") ||
        (does("three-points") && the_job->runs->count == 3)) {
        stall(SLOW_NS);
    } else if (does("overrun") || (does("once") && is_paced()) ||
               (does("overrun-on-three") && the_job->runs->count == 3)) {
        stall(5 * the_job->period_ns / 2);
    } else if (does("wake") && is_paced()) {
        sigaction(SIGALRM, &(struct sigaction){.sa_handler = wake_delay}, NULL);
        setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = the_job->period_ns / 2000},
                  NULL);
    } else if (does("crash") || (does("crash-on-three") && the_job->runs->count == 3)) {
        _exit(9);
    }
}

static bool sluggish_tick(sb_command *command, void *self)
{
    (void)self;
    const int64_t tick = servo.tick;
    if ((does("short") && tick >= BAD_TICK) || !sb_servo_tick(command, &servo)) {
        return false;
    }
    if (does("always-subnormal") || (does("subnormal") && tick == BAD_TICK)) {
        volatile double tiny = DBL_MIN;
        tiny = tiny / 3;
    }
    if (does("segment") && segment_at(tick) != segment_at(tick - 1)) {
        stall(SLOW_NS);
    }
    if (tick == BAD_TICK) {
        bad_tick_dawdle(command);
    }
    pose_dawdle(&command->sample.pose);
    return true;
}

static void sluggish_inverse(sb_command *command, void *self)
{
    (void)self;
    pose_dawdle(&command->sample.pose);
}

static void sluggish_seek(void *self, int64_t tick)
{
    (void)self;
    sb_servo_seek(&servo, motion, &the_job->setup, tick);
}

static sb_outcome sluggish_open(void **self, const sb_job *job, const sb_coefficients *fitted)
{
    (void)fitted;
    the_job = job;
    if (does("long-only") && job->runs->count <= 6) {
        return (sb_outcome){SB_BAD_JOB, 0};
    }
    const sb_outcome outcome = sb_motion_fit(&motion, job);
    if (outcome.status == SB_OK) {
        sluggish_seek(self, 0);
    }
    return outcome;
}

static void sluggish_close(void *self)
{
    (void)self;
    sb_motion_free(motion);
}

__attribute__((constructor)) static void port_define(void)
{
    const char *chosen = getenv("SINEBAR_SLOW");
    const bool samples = getenv("SINEBAR_KINEMATICS") == NULL;
    fault = chosen != NULL ? chosen : "";
    sinebar_port = (sb_port){.version = SB_PORT_VERSION,
                             .stages = samples ? SB_STAGE_ALL : SB_STAGE_KINEMATICS,
                             .open = sluggish_open,
                             .close = sluggish_close,
                             .tick = samples ? sluggish_tick : NULL,
                             .seek = samples && !does("no-seek") ? sluggish_seek : NULL,
                             .inverse = sluggish_inverse};
}
