/* The verdict on a trace, and its sentence: what was judged, what was waived, and why it fails. */
#include <stdio.h>
#include <string.h>

#include "oracle/checks/motion/checks.h"

/* ---- Waivers ---- */

/* A name waives the check that has it, and those whose names go on from it after a full stop. */
static bool name_waives(const char *name, size_t length, const figure_def *def)
{
    return strncmp(def->name, name, length) == 0 &&
           (def->name[length] == '\0' || def->name[length] == '.');
}

static bool names_waive(const char *names, const figure_def *def)
{
    for (const char *name = names; name != NULL;) {
        const size_t length = strcspn(name, ",");
        if (name_waives(name, length, def)) {
            return true;
        }
        name = name[length] != '\0' ? name + length + 1 : NULL;
    }
    return false;
}

bool motion_waivers_are_known(const char *names)
{
    for (const char *name = names; name != NULL;) {
        const size_t length = strcspn(name, ",");
        bool known = false;
        for (int id = 0; id < CATALOGUE_SIZE; id++) {
            known = known || name_waives(name, length, &CATALOGUE[id]);
        }
        if (!known) {
            return false;
        }
        name = name[length] != '\0' ? name + length + 1 : NULL;
    }
    return true;
}

/* The figures stay. A check that would not have passed leaves a note. */
static void checks_waive(results *report, const char *names)
{
    for (section *part = report->sections; part < report->sections + report->section_count;
         part++) {
        size_t kept = 0;
        for (const check *one = part->checks; one < part->checks + part->check_count; one++) {
            if (!names_waive(names, one->figure.def)) {
                part->checks[kept++] = *one;
            } else if (one->verdict != VERDICT_PASS) {
                results_note(report, "%s was waived, and would not pass. %s", one->figure.def->name,
                             one->detail != NULL ? one->detail : "");
            }
        }
        part->check_count = kept;
    }
}

/* ---- A pass ---- */

static const check *check_find(const results *report, figure_id id)
{
    for (const section *part = report->sections; part < report->sections + report->section_count;
         part++) {
        for (const check *one = part->checks; one < part->checks + part->check_count; one++) {
            if (one->figure.def == &CATALOGUE[id] && one->claim.text == NULL) {
                return one;
            }
        }
    }
    return NULL;
}

static bool joints_were_judged(const results *report, int order)
{
    bool any = false;
    for (const char *letter = CATALOGUE_JOINTS; *letter != '\0'; letter++) {
        const joint_family first = order == 0 ? FIGURE_JOINT_MIN : FIGURE_JOINT_VELOCITY;
        const joint_family last = order == 0 ? FIGURE_JOINT_MAX : FIGURE_JOINT_ROUNDING;
        for (joint_family family = first; family <= last; family++) {
            any = any || check_find(report, figure_of_joint(family, *letter)) != NULL;
        }
    }
    return any;
}

static const char *list_add(results *report, const char *list, bool holds, const char *item)
{
    return holds ? results_text(report, "%s%s%s", list, list[0] != '\0' ? ", " : "", item) : list;
}

static const char *pass_meaning(results *report, const motion_meter *meter)
{
    static const struct {
        figure_id id;
        const char *words;
    } KEPT[] = {{FIGURE_CONTOUR_PROGRAMMED, "the program's own tolerance"},
                {FIGURE_CONTOUR_ROTARY, "the rotary words"},
                {FIGURE_PATH_SKIPPED, "the order of the moves"},
                {FIGURE_CONTOUR_RAPID_BOX, "the rapids' boxes"},
                {FIGURE_FEED_BLOCK_RATIO, "the feeds as upper limits"},
                {FIGURE_TIME_DWELL_SHORTFALL, "the dwells"},
                {FIGURE_FEED_AT_STOP, "the stops"}};
    const motion_limits *limits = &meter->test->limits;
    const double axis = isfinite(limits->axis) ? limits->axis : limits->reach / POSITION_LEVER;
    const char *list = list_add(report, "", check_find(report, FIGURE_CONTOUR_TIP) != NULL,
                                results_text(report, "the tip within %g mm of the cuts",
                                             isfinite(limits->tip) ? limits->tip : limits->reach));
    list =
        list_add(report, list, check_find(report, FIGURE_CONTOUR_AXIS) != NULL,
                 results_text(report, "the axis within %.3g degrees", axis * DEGREES_PER_RADIAN));
    for (size_t i = 0; i < COUNT_OF(KEPT); i++) {
        list = list_add(report, list, check_find(report, KEPT[i].id) != NULL, KEPT[i].words);
    }
    list = list_add(report, list, joints_were_judged(report, 0), "the joints' travel");
    list = list_add(report, list, joints_were_judged(report, 1), "the joints' rates");
    const bool is_loose = check_find(report, FIGURE_CONTOUR_TIP) != NULL && isinf(limits->tip);
    return results_text(
        report, "%s%s%s%s%s", list[0] != '\0' ? "Kept: " : "", list, list[0] != '\0' ? "." : "",
        is_loose ? " No --path-tolerance was given." : "",
        machine_limits_rates(meter->tool) ? ""
                                          : " The machine has no limits on the joints' rates.");
}

/* ---- A failure ---- */

static int64_t failure_tick(const check *one)
{
    return one->began.tick > 0 ? one->began.tick : one->figure.at.tick;
}

/* The earliest disobedience, or else the first other failure that has a sentence. */
static const check *cause_find(const results *report)
{
    const check *cause = NULL;
    for (const section *part = report->sections; part < report->sections + report->section_count;
         part++) {
        for (const check *one = part->checks; one < part->checks + part->check_count; one++) {
            const bool is_earlier = cause == NULL || (one->figure.def->joint == 0 &&
                                                      failure_tick(one) < failure_tick(cause));
            cause = one->verdict == VERDICT_FAIL && one->detail != NULL &&
                            one->claim.text == NULL && is_earlier
                        ? one
                        : cause;
        }
    }
    return cause;
}

static bool work_offset_changes(const program *source)
{
    const program_modes *first = NULL;
    for (const program_move *move = source->moves; move < source->moves + source->count; move++) {
        first = first == NULL && move_is_motion(move) && !move->rapid ? move->modes : first;
        if (first != NULL &&
            (move->modes->work != first->work || move->modes->work_index != first->work_index)) {
            return true;
        }
    }
    return false;
}

/* Whether the program's words are the tip's or the joints' matters only where those differ. */
static const char *guess_words(results *report, const motion_meter *meter)
{
    const char *guess = meter->path != NULL ? meter->path->source->guess : NULL;
    bool matters =
        vector_length(meter->tool->setup.offset) > 0 || meter->tool->setup.tool_length != 0;
    for (size_t i = 0; guess != NULL && i < meter->path->source->count; i++) {
        matters =
            matters || place_turn(&(program_place){0}, &meter->path->source->moves[i].end) > 0;
    }
    const char *list = list_add(report, "", meter->facts->guess != NULL, meter->facts->guess);
    list = list_add(report, list, guess != NULL && matters, guess);
    if (meter->path != NULL) {
        list = list_add(report, list, meter->path->assumes_zero,
                        "that a word which is never given is 0");
        list = list_add(report, list, work_offset_changes(meter->path->source),
                        "that all work offsets are the same");
    }
    return list[0] != '\0' ? results_text(report, " This rests on a guess: %s.", list) : "";
}

static const char *scope_words(results *report, const motion_meter *meter)
{
    const motion_limits *limits = &meter->test->limits;
    if (meter->path == NULL) {
        return meter->test->scope == CASE_JUDGE
                   ? " With no --path, only the machine's limits were judged."
                   : "";
    }
    if (motion_is_excerpt(meter)) {
        return results_text(report,
                            " The trace starts and ends in motion, so it was taken for an excerpt: "
                            "only lines %ld to %ld were judged.",
                            meter->along.left_out.joined_line,
                            meter->path->legs[meter->along.last.best.leg].line);
    }
    const long last = meter->path->legs[meter->path->count - 1].line;
    return limits->first_line > 0
               ? results_text(report, " Only lines %ld to %ld were judged.",
                              (long)limits->first_line,
                              limits->last_line < last ? (long)limits->last_line : last)
               : "";
}

bool motion_conclude(results *report, const motion_meter *meter, problem *error)
{
    const char *waived = meter->test->limits.waived;

    if (waived != NULL) {
        checks_waive(report, waived);
        results_text_input(report, "waived", "Waived", waived);
    }
    const char *meaning = pass_meaning(report, meter);
    const bool judged = claims_judge(report, &meter->test->claims, error);
    results_conclude(report, meaning);
    const check *cause = cause_find(report);
    if (cause != NULL) { /* the first in time, in place of the first in the report */
        report->summary =
            results_text(report, "%.*s; the first is %s.", (int)strcspn(report->summary, ";"),
                         report->summary, cause->figure.def->name);
    }

    report->summary =
        results_text(report, "%s%s%s%s%s%s%s", report->summary, cause != NULL ? " " : "",
                     cause != NULL ? cause->detail : "", scope_words(report, meter),
                     report->verdict == VERDICT_FAIL ? guess_words(report, meter) : "",
                     waived != NULL ? " Waived, and not judged: " : "",
                     waived != NULL ? results_text(report, "%s.", waived) : "");
    return judged;
}
