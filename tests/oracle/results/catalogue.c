/* The catalogue: its names and units, and the order of ids on which the checks count. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/unit.h"
#include "oracle/machine/machine.h"
#include "oracle/results/catalogue.h"
#include "tests/support/tap.h"

static bool word_is_in(const char *list, const char *part, size_t length)
{
    char *spaced = memory_format(" %.*s ", (int)length, part);
    const bool found = strstr(list, spaced) != NULL;
    free(spaced);
    return found;
}

static bool name_is_unique(const figure_def *def)
{
    return catalogue_find(def->name) == def - CATALOGUE;
}

static bool name_has_subject(const figure_def *def)
{
    static const char SUBJECTS[] =
        " angular_acceleration angular_speed campaign cold compare continuity contour corner count"
        " effective_feed error feed fit floor gate jacobian joint jump offset orientation paced "
        "path"
        " plan port position quaternion reach reference schedule search servo shard singularity"
        " spectrum speed step sweep synchronisation tilt time trace travel ";
    const size_t length = strcspn(def->name, ".");
    const size_t plain =
        strspn(def->name, "abcdefghijklmnopqrstuvwxyz0123456789_." CATALOGUE_JOINTS);
    return word_is_in(SUBJECTS, def->name, length) && def->name[length] == '.' &&
           def->name[length + 1] != '\0' && def->name[plain] == '\0';
}

/* MiB is only that of bench, which takes no claims. */
static bool unit_suits_claims(const figure_def *def)
{
    return strcmp(def->unit, "MiB") == 0 || unit_factor(def->unit, def->unit) == 1;
}

static bool title_is_given(const figure_def *def)
{
    return def->title != NULL && def->title[0] != '\0';
}

static bool joint_suits(const figure_def *def)
{
    const char *letter = strpbrk(def->name, CATALOGUE_JOINTS);
    if (letter == NULL) {
        return def->joint == 0 && def->rounding != ROUNDING_OF_JOINT && !def->has_tick_form;
    }
    return def->joint == *letter &&
           strcmp(def->unit, joint_unit(*letter >= 'X' ? SB_X : SB_INNER, def->order)) == 0;
}

static bool tick_form_suits(const figure_def *def)
{
    const figure_def *other =
        def->has_tick_form ? &CATALOGUE[figure_of_joint(def->tick_form, def->joint)] : NULL;
    return other == NULL || (other != def && other->joint == def->joint &&
                             other->order == def->order && other->worse == def->worse);
}

static bool blame_suits(const figure_def *def)
{
    return !def->blames_port || (def->whose == WHOSE_CONTROLLER && def->worse == WORSE_HIGHER);
}

/* Claims rely on this to know from which side a sample bounds the true value. */
static bool least_is_worse_lower(const figure_def *def)
{
    return strncmp(def->title, "least ", strlen("least ")) != 0 || def->worse == WORSE_LOWER;
}

static void all_expect(bool (*holds)(const figure_def *), const char *what)
{
    bool all = true;
    for (const figure_def *def = CATALOGUE; def < CATALOGUE + CATALOGUE_SIZE; def++) {
        if (!holds(def)) {
            tap_note("not so for %s", def->name);
            all = false;
        }
    }
    tap_ok(all, "%s", what);
}

/* From the first id on, the names end in these words. */
static void order_expect(figure_id first, const char *endings)
{
    bool right = true;
    const figure_def *def = &CATALOGUE[first];
    for (const char *part = endings; *part != '\0'; def++) {
        const size_t length = strcspn(part, " ");
        const size_t size = strlen(def->name);
        right = right && size >= length && strncmp(def->name + size - length, part, length) == 0;
        part += length + (part[length] == ' ');
    }
    tap_ok(right, "from %s the order is: %s", CATALOGUE[first].name, endings);
}

static void test_order(void)
{
    order_expect(FIGURE_ERROR_TIP,
                 "tip axis linear linear_ulps rotary rotary_ulps counts rounding free_joint");
    order_expect(FIGURE_PATH_DEVIATION, ".deviation .axis_deviation");
    order_expect(FIGURE_JOINT_VELOCITY_DISAGREEMENT,
                 "velocity_disagreement acceleration_disagreement");
    order_expect(FIGURE_CONTINUITY_POSITION, "position velocity acceleration jerk");
    order_expect(FIGURE_JUMP_POSITION, "position velocity acceleration jerk");
    order_expect(FIGURE_CORNER_VELOCITY, ".velocity .rotary_velocity");
    order_expect(FIGURE_JACOBIAN_CONDITION,
                 "condition largest_singular_value least_singular_value");
    order_expect(FIGURE_SWEEP_CONDITION, "condition velocity acceleration");
    order_expect(FIGURE_TILT_X, "tilt.x tilt.y tilt.z offset.x offset.y offset.z");
    order_expect(FIGURE_SPEED_PEAK_BEFORE, "peak.before peak.after");
    order_expect(FIGURE_PACED_WAKE_MEAN, "mean median p99 max");
    order_expect(FIGURE_GATE_MEAN_RATIO, "ratio lower upper base port rounds");
    order_expect(FIGURE_CAMPAIGN_CASES,
                 "cases ticks failed undecided bad refused in_full worst_tip worst_axis");
    order_expect(figure_of_joint(FIGURE_JOINT_VELOCITY, 'B'), "B.velocity B.acceleration B.jerk");
    order_expect(figure_of_joint(FIGURE_JOINT_TICK_VELOCITY, 'Z'),
                 "Z.tick_velocity Z.tick_acceleration Z.tick_jerk");
    order_expect(figure_of_joint(FIGURE_JOINT_MIN_BEFORE, 'A'), "A.min.before A.min.after");
}

int main(void)
{
    all_expect(name_is_unique, "each figure is found by its name");
    all_expect(name_has_subject, "a name is plain, and starts with its subject");
    all_expect(unit_suits_claims, "a claim can be given in each unit");
    all_expect(title_is_given, "each figure has a title");
    all_expect(joint_suits, "a joint's figure has its letter, and the unit of its order");
    all_expect(tick_form_suits, "an every-tick form is of the same quantity");
    all_expect(blame_suits, "only the controller's errors blame a port");
    all_expect(least_is_worse_lower, "a least value is worse when it is lower");
    tap_ok(catalogue_find("joint.U.min") == FIGURE_NONE && catalogue_find("feed") == FIGURE_NONE &&
               catalogue_find("") == FIGURE_NONE,
           "other names are not found");
    test_order();
    return tap_done();
}
