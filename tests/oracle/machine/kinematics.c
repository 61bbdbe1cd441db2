/* The oracle's kinematics on the built-in machines, against the reference in MPFR. arrangements.c
 * does the same on random machines. */
#include "oracle/machine/kinematics.h"

#include <stdlib.h>
#include <string.h>

#include "tests/oracle/machine/rig.h"
#include "tests/support/paths.h"
#include "tests/support/tap.h"

/* Rounding on arms of a metre, magnified by 1 / LEAST_CLEARANCE, stays a tenth of this. */
static const double TOLERANCE = 1e-9;

/* The least r_y tested. At 0 the two solutions meet and the inverse is ill-conditioned. */
static const double LEAST_CLEARANCE = 0.05;

static const sb_setup SETUP = {{10, -20, 30}, 50};
static const sb_joints JOINTS = {{1, 2, 3, 0.4, -2.5}};

/* Stored gate baselines and test vectors hash the job that a G-code program gives, so these results
 * must keep every bit. They are those of the released sb_machine_forward and sb_machine_inverse. */
static const struct {
    const char *name;
    sb_pose forward;   /* of JOINTS */
    sb_joints inverse; /* of PINNED_POSE, near JOINTS */
} PINNED[] = {
    {"table-ac",
     {{-0x1.e662527892b9p-1, 0x1.0e492c2832369p+5, -0x1.28465a2f4fca6p+6},
      {-0x1.dd4c7ae154401p-3, -0x1.3f77b0a5966c4p-2, 0x1.d7954e7dba2f8p-1}},
     {{-0x1.3d58576f7376cp+4, 0x1.df441b3aa9231p+4, 0x1.0666666666666p+6, -0x1.c0aa23b4884f6p-1,
       -0x1.3bc1cc0033274p+1}}},
    {"nutating",
     {{0x1.3d21468ea8bfp+5, 0x1.0b9cfad26ab8ap+6, -0x1.0c87cea6c7d26p+6},
      {-0x1.936b30247d2b8p-3, -0x1.9242ad70b04b7p-3, 0x1.ebcaa73edd17cp-1}},
     {{-0x1.3421e8e72d20fp+7, 0x1.a0a05b0b8a1cep+6, -0x1.cp+2, -0x1.4978fa3269eep+0,
       -0x1.c2071cc4ec72p+0}}},
};

static const sb_pose PINNED_POSE = {{1, 2, 3}, {0.48, 0.6, 0.64}};

static bool bits_equal(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

static void pinned_test(size_t i)
{
    const machine loaded = rig_from_name(PINNED[i].name);
    const sb_pose pose = kinematics_forward(&loaded.geometry, &SETUP, &JOINTS);
    const sb_joints joints = kinematics_inverse(&loaded.geometry, &SETUP, &PINNED_POSE, &JOINTS);
    const sb_pose home =
        kinematics_forward(&loaded.geometry, &(sb_setup){{0, 0, 0}, 0}, &(sb_joints){{0}});
    tap_ok(bits_equal(&pose, &PINNED[i].forward, sizeof pose) &&
               bits_equal(&joints, &PINNED[i].inverse, sizeof joints) &&
               bits_equal(&home, &(sb_pose){{0, 0, 0}, {0, 0, 1}}, sizeof home),
           "%s gives the released bits", loaded.name);
}

static void random_test(random_source *source, const char *name)
{
    machine loaded = rig_from_name(name);
    rig_gaps gaps = {0};
    loaded.setup = SETUP;
    for (int left = random_rounds(100); left > 0;) {
        sb_joints joints;
        for (int j = 0; j < SB_JOINTS; j++) {
            joints.at[j] = random_between(source, -1, 1) * (joint_is_rotary(j) ? 4 * M_PI : 300);
        }
        const sb_pose pose = kinematics_forward(&loaded.geometry, &SETUP, &joints);
        if (!(sqrt(fabs(machine_clearance(&loaded.geometry, pose.axis).y_squared)) <
              LEAST_CLEARANCE)) {
            rig_compare(&gaps, &loaded, &pose, &joints);
            left--;
        }
    }
    rig_judge(&gaps, TOLERANCE, name);
}

static void singular_test(void)
{
    const machine table = rig_from_name("table-ac");
    const sb_pose upright = {{1, 2, 3}, {0, 0, 1}};
    const sb_joints joints = kinematics_inverse(&table.geometry, &SETUP, &upright, &JOINTS);
    const sb_pose back = kinematics_forward(&table.geometry, &SETUP, &joints);
    tap_ok(joints.at[SB_OUTER] == JOINTS.at[SB_OUTER] && joints.at[SB_INNER] == 0 &&
               vector_distance(back.tip, upright.tip) <= TOLERANCE,
           "on the singular axis the outer joint holds still");
}

static void reach_test(void)
{
    const machine head = rig_from_name("nutating");
    tap_ok(machine_reaches(&head.geometry, (sb_vec3){1, 0, 0}) &&
               !machine_reaches(&head.geometry, (sb_vec3){0.8, 0, -0.6}),
           "a nutating head reaches the horizon, and not below it");
}

/* Seen from the part, a positive angle turns the tool right-handed about the joint's own axis. */
static void iso_test(void)
{
    const double tilt = 0.7, turn = 0.4;
    const struct {
        const char *name;
        sb_joints joints;
        sb_vec3 axis;
    } cases[] = {{"iso-ac",
                  {{0, 0, 0, tilt, turn}},
                  {sin(tilt) * sin(turn), -sin(tilt) * cos(turn), cos(tilt)}},
                 {"iso-bc",
                  {{0, 0, 0, tilt, turn}},
                  {sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)}},
                 {"xyza", {{0, 0, 0, 0, tilt}}, {0, -sin(tilt), cos(tilt)}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const machine loaded = rig_from_name(cases[i].name);
        const sb_pose pose = kinematics_forward(&loaded.geometry, &SETUP, &cases[i].joints);
        tap_ok(vector_distance(pose.axis, cases[i].axis) <= TOLERANCE, "%s turns as ISO 841 says",
               cases[i].name);
    }
}

/* The joints come back from their pose, though the last angle was up to half a turn away. */
static void locked_test(random_source *source, const char *rotary, const char *name)
{
    char *text = memory_format(RIG_SLIDES "%s", rotary);
    const machine loaded = rig_from_text(text);
    bool same = true;
    for (int left = random_rounds(100); left > 0; left--) {
        sb_joints joints = {{0}};
        for (int j = 0; j < SB_JOINTS; j++) {
            joints.at[j] = machine_has(&loaded, j) ? random_between(source, -20, 20) : 0;
        }
        sb_joints near = joints;
        near.at[SB_OUTER] +=
            loaded.geometry.letters[SB_OUTER] == 'C' ? 0 : random_between(source, -3, 3);
        const sb_pose pose = kinematics_forward(&loaded.geometry, &SETUP, &joints);
        const sb_joints back =
            kinematics_inverse_locked(&loaded.geometry, loaded.absent, &SETUP, &pose, &near);
        for (int j = 0; j < SB_JOINTS; j++) {
            same = same &&
                   fabs(back.at[j] - joints.at[j]) <= (machine_has(&loaded, j) ? TOLERANCE : 0);
        }
    }
    tap_ok(same, "the inverse keeps absent joints at 0: %s", name);
    free(text);
}

int main(void)
{
    random_source source = random_start();
    for (size_t i = 0; machine_builtin(i) != NULL; i++) {
        random_test(&source, machine_builtin(i));
    }
    for (size_t i = 0; i < COUNT_OF(PINNED); i++) {
        pinned_test(i);
    }
    singular_test();
    reach_test();
    iso_test();
    locked_test(&source, "", "three joints");
    locked_test(&source, "[A]\ncarries = part\ndirection = -X\npivot = 0, 3, -40\n", "a table");
    locked_test(&source, "[B]\ncarries = tool\ndirection = 0, 1, 1\npivot = 1, 0, 200\n",
                "a nutating head");
    locked_test(&source, "[C]\ncarries = part\ndirection = -Z\npivot = 5, 6, 0\n",
                "a table along the spindle");
    return tap_done();
}
