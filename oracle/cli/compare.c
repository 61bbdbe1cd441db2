/* sinebar compare */
#include <stdlib.h>
#include <string.h>

#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/controllers/rivals/rivals.h"
#include "oracle/run/compare/compare.h"
#include "reports/grid.h"

static const char STANDARD[] = "builtin, " RIVAL_NAMES;

enum {
    STANDARD_COUNT = 1 + RIVAL_KINDS,
    MOST_ADDED = PANEL_CURVES - STANDARD_COUNT
};

static const char *only_read(options *chosen, const option *self, const char *text)
{
    int found = 0;
    chosen->left_out = strcmp(text, "all") == 0 ? 0 : ~0U;
    for (bool more = chosen->left_out != 0; more && found >= 0; text += more) {
        char *name = memory_format("%.*s", (int)strcspn(text, ","), text);
        found = choice_find(STANDARD, name);
        chosen->left_out &= found >= 0 ? ~(1U << found) : 0;
        text += strlen(name);
        more = *text == ',';
        free(name);
    }
    return found >= 0 ? NULL : self->expected;
}

static const char *added_read(options *chosen, const option *self, const char *text)
{
    const name_list *added = &chosen->run.ports;
    for (size_t i = 0; i < added->count; i++) {
        if (strcmp(added->names[i], text) == 0) {
            return NULL;
        }
    }
    return added->count < MOST_ADDED ? read_port(chosen, self, text) : "at most 3 added ports";
}

static const char *layout_read(options *chosen, const option *self, const char *text)
{
    const int choice = choice_find(self->expected, text);
    chosen->format = choice == 1 ? FORMAT_CSV : (choice == 2 ? FORMAT_JSON : FORMAT_TEXT);
    return choice >= 0 ? NULL : self->expected;
}

static const option OPTIONS[] = {
    {"--only", "NAME,...", "all", "which of builtin and the rivals run", only_read,
     .expected = "all, or some of these with commas between: builtin, " RIVAL_NAMES},
    {"--port", "SPEC", NULL, "add a port, as check takes it; up to 3", added_read,
     .field = FIELD(controller, run.test.subject)},
    {"--format", "F", "text", "text, csv or json", layout_read, .expected = "text, csv or json",
     .effect = SETS_OUTPUT},
    {0},
};

static bool compare_judge(results *report, options *chosen, problem *error)
{
    const run_request *run = &chosen->run;
    competitor *all = memory_alloc(PANEL_CURVES, sizeof *all);
    size_t count = 0;
    for (size_t i = 0; i < STANDARD_COUNT + run->ports.count; i++) {
        const char *spec = i >= STANDARD_COUNT ? run->ports.names[i - STANDARD_COUNT]
                                               : (i > 0 ? RIVALS[i - 1].scheme : "builtin");
        const int standard = choice_find(STANDARD, spec);
        const bool left_out = standard >= 0 && (chosen->left_out >> standard & 1) != 0;
        if (standard < 0 || left_out == (i >= STANDARD_COUNT)) {
            all[count].port = controller_find(run->kinds, spec);
            all[count].colour = (curve_role)(ROLE_FIXED + (standard >= 0 ? (size_t)standard : i));
            all[count++].has_corners =
                standard == 1 + RIVAL_LINEAR || standard == 1 + RIVAL_JOINT_LINEAR;
        }
    }
    const bool ran = compare_run(report, &run->test, all, count, error);
    report->attached = (attachment){"compare.csv", results_keep(report, grid_csv(&report->table))};
    free(all);
    return ran;
}

const command COMMAND_COMPARE = {
    .name = "compare",
    .summary = "the rival interpolators, side by side",
    .details = "Runs builtin and the rivals on one job, and measures each from its ticks' joints.\n"
               "The rivals are " RIVAL_NAMES ".\n"
               "It judges nothing: the exit status is 0 if every port ran.\n",
    .examples = "  sinebar compare datasets/side-milling.csv --offset 0,0,140.8417 --out rivals\n"
                "  sinebar compare part.cls --only builtin,taylor2 --port float --format csv\n",
    .takes = {.groups = GROUP_JOB | GROUP_REPORT | GROUP_HEIGHT, .own = OPTIONS},
    .judge = compare_judge,
};
