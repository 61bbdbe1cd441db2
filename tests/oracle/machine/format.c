/* What a machine file may say, and the machines that come with the program. */
#include <stdlib.h>
#include <string.h>

#include "tests/oracle/machine/rig.h"
#include "tests/support/paths.h"
#include "tests/support/tap.h"

#define DEGREE (M_PI / 180)

/* Relative. A conversion of units rounds a few times. */
static const double ROUNDING = 1e-15;

static const struct {
    const char *line;
    sb_joint joint;
    int order;
    double value;
} RATES[] = {
    {"velocity = 50", SB_X, 1, 50},
    {"velocity = 3000 mm/min", SB_X, 1, 50},
    {"Velocity: 3M / MIN", SB_X, 1, 50},
    {"velocity = \"50 mm/s\"", SB_X, 1, 50},
    {"velocity\xC2\xA0=\t50\xE2\x80\xAFmm/s", SB_X, 1, 50},
    {"velocity = 500e\xE2\x88\x92"
     "1",
     SB_X, 1, 50},
    {"velocity=60 ipm", SB_X, 1, 25.4},
    {"acceleration = 2.5 m/s^2", SB_X, 2, 2500},
    {"acceleration = 2.5 m/s\xC2\xB2", SB_X, 2, 2500},
    {"acceleration = 1 in/s/s", SB_X, 2, 25.4},
    {"acceleration = 3600 mm/min2", SB_X, 2, 1},
    {"jerk = 4e1m/sec3", SB_X, 3, 40000},
    {"velocity = 90", SB_OUTER, 1, M_PI / 2},
    {"velocity = 0.1 rad/s ; slow", SB_OUTER, 1, 0.1},
    {"velocity = 30 RPM\t# fast", SB_OUTER, 1, M_PI},
    {"velocity = 60\xC2\xB0/min", SB_OUTER, 1, DEGREE},
    {"jerk = 180 deg/s^3", SB_OUTER, 3, M_PI},
};

static bool value_is(double got, double want)
{
    return fabs(got - want) <= ROUNDING * fabs(want);
}

static bool vector_is(sb_vec3 got, sb_vec3 want)
{
    return vector_distance(got, want) == 0;
}

static bool rotary_equals(const sb_rotary *a, const sb_rotary *b)
{
    return a->carries == b->carries && vector_is(a->direction, b->direction) &&
           vector_is(a->pivot, b->pivot) && a->start == b->start;
}

static bool geometry_equals(const sb_machine *a, const sb_machine *b)
{
    bool same = strcmp(a->letters, b->letters) == 0 && rotary_equals(&a->inner, &b->inner) &&
                rotary_equals(&a->outer, &b->outer);
    for (int j = 0; j < SB_JOINTS; j++) {
        same = same && a->unit.at[j] == b->unit.at[j] &&
               (j > SB_Z || (a->linear[j].carries == b->linear[j].carries &&
                             a->linear[j].reversed == b->linear[j].reversed));
    }
    return same;
}

static int limits_count(const machine *loaded)
{
    int count = 0;
    for (const joint_limits *own = loaded->limits; own < loaded->limits + SB_JOINTS; own++) {
        count += (own->least != -HUGE_VAL) + (own->most != HUGE_VAL);
        for (int order = 0; order < SB_ORDERS; order++) {
            count += own->rate[order] != HUGE_VAL;
        }
    }
    return count;
}

static void rates_test(void)
{
    for (size_t i = 0; i < COUNT_OF(RATES); i++) {
        char *text = memory_format(RIG_BASE "[%c]\n%s", "XYZAC"[RATES[i].joint], RATES[i].line);
        const machine loaded = rig_from_text(text);
        tap_ok(value_is(loaded.limits[RATES[i].joint].rate[RATES[i].order], RATES[i].value) &&
                   limits_count(&loaded) == 1,
               "%.*s", (int)strcspn(RATES[i].line, "#"), RATES[i].line);
        free(text);
    }
}

static void settings_test(void)
{
    const machine a = rig_from_text(RIG_BASE "Rapid Feed = 2 in/s\ntool-length = 2 in\n"
                                             "offset = 1 2 -3 cm\n[a]\npivot = 1 in, 2 cm, 3\n");
    tap_ok(value_is(a.rapid_feed, 3048) && a.setup.tool_length == 50.8, "keys in any spelling");
    tap_ok(vector_is(a.setup.offset, (sb_vec3){10, 20, -30}), "one unit for three numbers");
    tap_ok(vector_is(a.geometry.inner.pivot, (sb_vec3){25.4, 20, 3}), "a unit for each number");

    const machine b =
        rig_from_text("[ c ] # first\n  min = 0\n  max = 0\n[MACHINE]\nBASE = Table-AC");
    tap_ok(limits_count(&b) == 2, "an indented line is a field, and the base may come last");

    char *text = memory_format(RIG_BASE "#%0300d = 1\n[X]\nmax = 1 ;%0300d\n", 0, 0);
    tap_ok(rig_from_text(text).limits[SB_X].most == 1, "comments may be long");
    free(text);
}

static void allowances_test(void)
{
    const machine a = rig_from_text(
        RIG_BASE "[X]\njump = 300 mm/min\n[A]\njump = 2\nwrapped = no\n[C]\nwrapped = Yes\n"
                 "[Controller]\nlongest-pause = 20 ms\nrapid overlap = 0.1 in\n");
    tap_ok(value_is(a.limits[SB_X].jump, 5) && value_is(a.limits[SB_INNER].jump, 2 * DEGREE) &&
               a.limits[SB_Y].jump == 0,
           "a jump has the units of a velocity");
    tap_ok(a.limits[SB_OUTER].wrapped && !a.limits[SB_INNER].wrapped,
           "a rotary joint may be wrapped");
    tap_ok(value_is(a.allows.longest_pause, 0.02) && value_is(a.allows.rapid_overlap, 2.54),
           "the controller's allowances take units");
    const machine b =
        rig_from_text(RIG_BASE "[controller]\nlongest_pause = 2\nrapid_overlap = 0\n");
    tap_ok(b.allows.longest_pause == 2 && b.allows.rapid_overlap == 0,
           "a bare pause is in seconds");
}

static void fewer_joints_test(void)
{
    const machine three = rig_from_text(RIG_SLIDES);
    tap_ok(three.absent == JOINTS_ROTARY &&
               strcmp(machine_letters(&three.geometry, three.absent).text, "XYZ") == 0,
           "a file may have no rotary joint");
    for (const char *letter = "ABC"; *letter != '\0'; letter++) {
        char *text = memory_format(RIG_SLIDES "[%c]\ncarries = head\ndirection = %c\nmax = 90\n",
                                   *letter, *letter - 'A' + 'X');
        const machine four = rig_from_text(text);
        sb_joints first;
        tap_ok(four.absent == 1U << SB_INNER && four.geometry.letters[SB_OUTER] == *letter &&
                   four.geometry.letters[SB_INNER] != *letter &&
                   value_is(four.limits[SB_OUTER].most, 90 * DEGREE) && limits_count(&four) == 1 &&
                   rig_first_tick(&first, &four, (sb_vec3){0.3, 0.4, 1}),
               "a file may have %c alone", *letter);
        free(text);
    }
    const machine amended = rig_from_text("[machine]\nbase = xyza\n[A]\npivot = 0, 0, -50\n");
    tap_ok(amended.absent == 1U << SB_INNER && amended.geometry.outer.pivot.z == -50,
           "a base of four joints is amended");
}

static void geometry_test(void)
{
    const machine ab = rig_from_text(RIG_SLIDES "resolution = 2.54 um\n"
                                                "[B]\ncarries = table\ndirection = -y\n"
                                                "[A]\ncarries = Part\ndirection = -1 0 0\n"
                                                "order = inner\n");
    tap_ok(geometry_equals(&ab.geometry, sb_machine_find("table-ab")), "table-ab, written out");

    const machine ac = rig_from_text(RIG_SLIDES "[A]\ncarries = head\ndirection = X\n"
                                                "[C]\ncarries = table\ndirection = Z\n");
    tap_ok(value_is(ac.geometry.inner.start, M_PI / 2), "of equal solutions, the positive starts");
}

static void encoding_test(void)
{
    static const char TEXT[] = "[machine]\r\nbase=table-ab\r\n[B]\r\nmax=1 rad\r\n";
    char wide[2 * sizeof TEXT] = "\xFF\xFE";
    for (size_t i = 0; TEXT[i] != '\0'; i++) {
        wide[2 * i + 2] = TEXT[i];
    }
    machine loaded;
    problem error;
    tap_ok(rig_read(&loaded, wide, sizeof wide, &error) && loaded.limits[SB_OUTER].most == 1,
           "UTF-16 with CRLF");
    tap_ok(strcmp(rig_from_text(RIG_BASE).sha256,
                  "a8c1dacba47ff6e77303f2dc91cee9e8b96978296459a164dc2bf2ab358df440") == 0,
           "the SHA-256 is the file's");
}

static machine dataset_load(const char *name)
{
    char *folder = rig_source_path("datasets/machines");
    char *file = memory_format("%s/%s.ini", folder, name);
    machine loaded = rig_from_name(file);
    loaded.name = name;
    free(file);
    free(folder);
    return loaded;
}

static void builtin_test(const char *name)
{
    const machine loaded = rig_from_name(name);
    const sb_machine *library = sb_machine_find(name);
    const machine plain = dataset_load(name);
    tap_ok(geometry_equals(&loaded.geometry, &plain.geometry) &&
               (library == NULL || geometry_equals(&loaded.geometry, library)),
           "%s is its file's, and the library's if that has one", name);
    tap_ok(loaded.name == name && loaded.sha256[0] == '\0' && limits_count(&loaded) == 0 &&
               limits_count(&plain) == 0 && loaded.rapid_feed == 10000,
           "%s has no limits", name);
    sb_joints first;
    tap_ok(rig_first_tick(&first, &loaded, (sb_vec3){0.3, 0.4, 1}) &&
               (library != NULL || first.at[SB_INNER] * loaded.geometry.inner.start >= 0),
           "%s runs a cut from its first solution", name);
}

static void datasets_test(void)
{
    const machine thesis = dataset_load("thesis-c-limit");
    tap_ok(geometry_equals(&thesis.geometry, sb_machine_find("table-ac")) &&
               thesis.setup.offset.z == 140.8417 && thesis.limits[SB_OUTER].rate[1] == 0.1 &&
               limits_count(&thesis) == 1,
           "thesis-c-limit.ini");
    const machine fan = dataset_load("fan-limits");
    tap_ok(fan.setup.offset.z == 140.8417 && fan.limits[SB_Z].rate[2] == 400 &&
               value_is(fan.limits[SB_INNER].rate[3], 3000 * DEGREE) && limits_count(&fan) == 10,
           "fan-limits.ini");
    const machine example = dataset_load("example");
    tap_ok(limits_count(&example) == 23 && example.geometry.linear[SB_Y].reversed &&
               value_is(example.limits[SB_INNER].least, -120 * DEGREE) &&
               example.geometry.unit.at[SB_X] == 0.001 && example.rapid_feed == 24000,
           "example.ini");
}

int main(void)
{
    rates_test();
    settings_test();
    allowances_test();
    fewer_joints_test();
    geometry_test();
    encoding_test();
    for (size_t i = 0; machine_builtin(i) != NULL; i++) {
        builtin_test(machine_builtin(i));
    }
    datasets_test();
    return tap_done();
}
