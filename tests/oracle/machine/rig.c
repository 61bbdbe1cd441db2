#include "tests/oracle/machine/rig.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/machine/kinematics.h"
#include "ref/machine.h"
#include "tests/support/paths.h"
#include "tests/support/tap.h"

static const ref_form FORM = {.bits = 128, .order = 0};

bool rig_read(machine *loaded, const char *bytes, size_t size, problem *error)
{
    char *file = memory_format("%s/machine-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    FILE *stream = fdopen(mkstemp(file), "wb");
    if (stream == NULL || fwrite(bytes, 1, size, stream) != size || fclose(stream) != 0) {
        tap_bail("cannot write a machine file");
    }
    problem whole = {0};
    const bool read = machine_load(loaded, file, &whole);
    const bool named = strncmp(whole.text, file, strlen(file)) == 0;
    problem_write(error, NULL, 0, "%s", named ? whole.text + strlen(file) : "no file is named");
    loaded->name = "text";
    unlink(file);
    free(file);
    return read;
}

machine rig_from_text(const char *text)
{
    machine loaded;
    problem error;
    if (!rig_read(&loaded, text, strlen(text), &error)) {
        tap_bail(error.text);
    }
    return loaded;
}

machine rig_from_name(const char *name)
{
    machine loaded;
    problem error;
    if (!machine_load(&loaded, name, &error)) {
        tap_bail(error.text);
    }
    return loaded;
}

char *rig_source_path(const char *relative)
{
    const char *source = getenv("SINEBAR_SOURCE");
    return memory_format("%s/%s", source != NULL ? source : ".", relative);
}

bool rig_first_tick(sb_joints *joints, const machine *loaded, sb_vec3 axis)
{
    const sb_pose cut[] = {{{0, 0, 0}, axis}, {{1, 0, 0}, axis}};
    const sb_run run = {.locations = cut, .count = COUNT_OF(cut), .feed_per_minute = 400};
    const sb_job job = {&run, 1, 1000000, loaded->geometry, loaded->setup};
    sb_motion *motion = NULL;
    if (sb_motion_fit(&motion, &job).status != SB_OK) {
        return false;
    }
    sb_servo servo;
    sb_command command;
    sb_servo_seek(&servo, motion, &job.setup, 0);
    const bool ticked = sb_servo_tick(&command, &servo);
    *joints = command.sample.joints;
    sb_motion_free(motion);
    return ticked;
}

static sb_pose library_forward(const machine *loaded, const sb_joints *joints)
{
    sb_pose pose;
    sb_machine_forward(&pose, &loaded->geometry, &loaded->setup, joints);
    return pose;
}

static sb_joints library_inverse(const machine *loaded, const sb_pose *pose, const sb_joints *near)
{
    sb_state state = {.order[0].pose = *pose};
    sb_machine_inverse(&state, &loaded->geometry, &loaded->setup, near);
    return state.order[0].joints;
}

static sb_pose reference_forward(const ref_machine *model, const sb_joints *joints)
{
    REF_STATE(state, FORM);
    sb_state rounded;
    for (int j = 0; j < SB_JOINTS; j++) {
        mpfr_set_d(state.joints[j].c[0], joints->at[j], RN);
    }
    ref_machine_forward(&state, model);
    ref_state_to_doubles(&rounded, &state);
    return rounded.order[0].pose;
}

static sb_joints reference_inverse(const ref_machine *model, const sb_pose *pose,
                                   const sb_joints *near)
{
    REF_STATE(state, FORM);
    REF_LOCAL(ref_angles, angles, FORM.bits);
    REF_REAL(inner, FORM.bits);
    REF_REAL(outer, FORM.bits);
    sb_state rounded = {.order[0].pose = *pose};
    mpfr_set_d(inner, near->at[SB_INNER], RN);
    mpfr_set_d(outer, near->at[SB_OUTER], RN);
    ref_angles_set(&angles, inner, outer);
    ref_state_from_doubles(&state, &rounded);
    ref_machine_inverse(&state, model, &angles);
    ref_state_to_doubles(&rounded, &state);
    return rounded.order[0].joints;
}

static void poses_compare(double *gap, sb_pose a, sb_pose b)
{
    *gap = tap_worse(*gap, vector_distance(a.tip, b.tip));
    *gap = tap_worse(*gap, vector_distance(a.axis, b.axis));
}

static void joints_compare(double *gap, sb_joints a, sb_joints b)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        *gap = tap_worse(*gap, fabs(a.at[j] - b.at[j]));
    }
}

/* Half a turn of the outer joint away, the other solution is the nearer. */
static void solutions_compare(rig_gaps *gaps, const machine *loaded, const ref_machine *model,
                              const sb_pose *pose, sb_joints near)
{
    for (int solution = 0; solution < 2; solution++) {
        const sb_joints library = library_inverse(loaded, pose, &near);
        const sb_joints reference = reference_inverse(model, pose, &near);
        joints_compare(&gaps->mutual, library, reference);
        joints_compare(&gaps->oracle,
                       kinematics_inverse(&loaded->geometry, &loaded->setup, pose, &near),
                       reference);
        poses_compare(&gaps->round_trip, library_forward(loaded, &library), *pose);
        poses_compare(&gaps->round_trip, reference_forward(model, &reference), *pose);
        near.at[SB_OUTER] += M_PI;
    }
}

void rig_compare(rig_gaps *gaps, const machine *loaded, const sb_pose *pose,
                 const sb_joints *joints)
{
    ref_machine model;
    if (!ref_machine_init(&model, &loaded->geometry, &loaded->setup, FORM.bits)) {
        memory_exhausted();
    }
    poses_compare(&gaps->library_forward, library_forward(loaded, joints), *pose);
    poses_compare(&gaps->reference_forward, reference_forward(&model, joints), *pose);
    joints_compare(&gaps->library_inverse, library_inverse(loaded, pose, joints), *joints);
    joints_compare(&gaps->reference_inverse, reference_inverse(&model, pose, joints), *joints);
    poses_compare(&gaps->oracle, kinematics_forward(&loaded->geometry, &loaded->setup, joints),
                  reference_forward(&model, joints));
    solutions_compare(gaps, loaded, &model, pose, *joints);
    ref_machine_clear(&model);
}

void rig_judge(const rig_gaps *gaps, double tolerance, const char *name)
{
    const double forward = tap_worse(gaps->library_forward, gaps->reference_forward);
    const double inverse = tap_worse(gaps->library_inverse, gaps->reference_inverse);
    const double mutual = tap_worse(gaps->mutual, gaps->oracle);
    tap_near(tap_worse(tap_worse(forward, inverse), tap_worse(mutual, gaps->round_trip)), 0,
             tolerance, "%s", name);
    tap_note("library %.1e forward, %.1e inverse; reference %.1e, %.1e; mutual %.1e; oracle %.1e; "
             "round trip %.1e",
             gaps->library_forward, gaps->library_inverse, gaps->reference_forward,
             gaps->reference_inverse, gaps->mutual, gaps->oracle, gaps->round_trip);
}
