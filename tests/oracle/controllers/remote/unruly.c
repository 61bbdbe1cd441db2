/* libsinebar as a shared library that misbehaves as SINEBAR_UNRULY says. SINEBAR_STAGES is its set
 * of stages, and SINEBAR_PIDS a file for the numbers of its processes. */
#include <math.h>
#include <signal.h>
#include <sinebar/sinebar.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define sinebar_port declared_port /* here it is not constant */
#include <sinebar/port.h>
#undef sinebar_port

enum {
    BAD_TICK = 1100
};

sb_port sinebar_port;
static const sb_job *the_job;
static sb_motion *motion;
static sb_servo servo;
static int64_t calls;

static bool does(const char *what)
{
    const char *chosen = getenv("SINEBAR_UNRULY");
    return chosen != NULL && strcmp(chosen, what) == 0;
}

static void pid_record(pid_t process)
{
    const char *name = getenv("SINEBAR_PIDS");
    FILE *file = name != NULL ? fopen(name, "a") : NULL;
    if (file != NULL) {
        fprintf(file, "%ld\n", (long)process);
        fclose(file);
    }
}

/* Once only, or the fork would be the cost of a tick that is timed. */
static void daemon_leave(void)
{
    static pid_t child;
    if (child != 0) {
        return;
    }
    child = fork();
    if (child == 0) {
        setsid();
        sleep(600);
        _exit(0);
    }
    pid_record(child);
}

static void misbehave(sb_command *command, int64_t tick)
{
    if (tick != BAD_TICK) {
        return;
    }
    if (does("crash") || does("kill-group")) {
        kill(does("crash") ? getpid() : 0, SIGKILL);
    } else if (does("leave")) {
        _exit(0);
    } else if (does("hang")) {
        daemon_leave();
        sleep(600);
    } else if (does("daemon")) {
        daemon_leave();
    } else if (does("chatter")) {
        puts("tick tock");
    } else if (does("nan")) {
        command->sample.pose.tip.y = command->sample.joints.at[SB_Y] = (double)NAN;
    }
}

static void unruly_seek(void *self, int64_t tick)
{
    (void)self;
    if (!does("no-seek") || servo.motion == NULL) {
        sb_servo_seek(&servo, motion, &the_job->setup, tick);
    }
}

static sb_outcome unruly_open(void **self, const sb_job *job, const sb_coefficients *fitted)
{
    (void)fitted;
    the_job = job;
    pid_record(getpid());
    const sb_outcome outcome =
        does("refuse") ? (sb_outcome){SB_BAD_JOB, 1} : sb_motion_fit(&motion, job);
    if (outcome.status == SB_OK) {
        unruly_seek(self, 0);
    }
    return outcome;
}

static void unruly_close(void *self)
{
    (void)self;
    sb_motion_free(motion);
    if (does("bad-exit")) {
        _exit(7);
    }
}

static bool unruly_tick(sb_command *command, void *self)
{
    (void)self;
    const bool given = sb_servo_tick(command, &servo) && !does("no-ticks");
    const double stretch = does("long-axis") ? 1 + 1e-9 : 1;
    sb_vec3 *axis = &command->sample.pose.axis;
    *axis = (sb_vec3){stretch * axis->x, stretch * axis->y, stretch * axis->z};
    misbehave(command, servo.tick - 1);
    return given;
}

static sb_segment unruly_segment(void *self, size_t segment)
{
    (void)self;
    return sb_motion_segment(motion, segment);
}

static void unruly_inverse(sb_command *command, void *self)
{
    (void)self;
    sb_state state = {{command->sample}};
    const sb_pose *pose = &command->sample.pose;
    const bool holds = does("early-hold") && hypot(pose->axis.x, pose->axis.y) < 1e-6;
    const double outer = command->sample.joints.at[SB_OUTER];
    state.order[0].pose.tip.x *= does("lever") ? 1 + 1e-8 : 1;
    sb_machine_inverse(&state, &the_job->machine, &the_job->setup, &command->sample.joints);
    command->sample.joints = state.order[0].joints;
    command->sample.joints.at[SB_OUTER] = holds ? outer : command->sample.joints.at[SB_OUTER];
    for (int j = 0; j < SB_JOINTS; j++) {
        command->counts.at[j] = llround(command->sample.joints.at[j] / the_job->machine.unit.at[j]);
    }
    misbehave(command, (sinebar_port.stages & SB_STAGE_SAMPLER) == 0 ? calls++ : 0);
}

__attribute__((constructor)) static void port_define(void)
{
    const char *text = getenv("SINEBAR_STAGES");
    const unsigned stages = text != NULL ? (unsigned)strtol(text, NULL, 10) : SB_STAGE_ALL;
    sinebar_port = (sb_port){does("version") ? 2 : SB_PORT_VERSION,
                             stages,
                             unruly_open,
                             unruly_close,
                             unruly_tick,
                             (stages & SB_STAGE_SAMPLER) != 0 ? unruly_seek : NULL,
                             (stages & SB_STAGE_FIT) != 0 ? unruly_segment : NULL,
                             (stages & SB_STAGE_KINEMATICS) != 0 ? unruly_inverse : NULL};
}
