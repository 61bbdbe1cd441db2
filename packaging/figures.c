/* Print docs/figures.md, the manual's table of figures, from the catalogue. */
#include <stdio.h>
#include <stdlib.h>

#include "oracle/results/words.h"

static const char INTRODUCTION[] =
    "# Figures\n\n"
    "A figure is a measured value. This page lists all that sinebar can report, by the names that\n"
    "[results](reports.md#json) and [claims](claims.md) use. [Checks](checks.md) and "
    "[audit](audit.md) say which\n"
    "are judged, and against what limits. `make -C build figures-page` writes the page from\n"
    "`oracle/results/catalogue.def`.\n\n"
    "| whose | the figure describes |\n"
    "|---|---|\n"
    "| `controller` | the controller or port under test |\n"
    "| `reference` | sinebar's own exact curve |\n"
    "| `program` | the program, as placed and planned on the machine |\n"
    "| `trace` | the recording: its clock, gaps and rounding |\n"
    "| `computer` | the computer on which ticks were timed |\n"
    "| `run` | this run of sinebar: how much it tried |\n\n"
    "The tables give the usual owner, and a result gives the actual one. A figure is the "
    "reference's if it is\n"
    "proved, or if it needs derivatives or segments that the port does not give. Those of "
    "`fixture` are all the\n"
    "program's. The unit 1 is a pure number.\n";

static void table_start(const char *heading)
{
    printf("\n## %s\n\n| figure | unit | whose | worse | meaning |\n|---|---|---|---|---|\n",
           heading);
}

/* The rotary figure is that of a rotary joint, or NULL. */
static void row_print(const figure_def *def, const figure_def *rotary)
{
    printf("| `%s` | %s%s%s | %s | %s | ", def->name, def->unit, rotary != NULL ? ", " : "",
           rotary != NULL ? rotary->unit : "", whose_key(def->whose), worse_key(def->worse));
    for (const char *c = def->title; *c != '\0'; c++) {
        printf("%s%c", *c == '|' ? "\\" : "", *c);
    }
    puts(" |");
}

int main(void)
{
    fputs(INTRODUCTION, stdout);
    table_start("For each joint");
    for (joint_family family = 0; family < JOINT_FAMILIES; family++) {
        row_print(&CATALOGUE[figure_of_joint(family, 'X')],
                  &CATALOGUE[figure_of_joint(family, 'C')]);
    }
    puts("\nX stands for any of the machine's joints. The second unit is that of A, B and C.");
    table_start("All others");
    for (figure_id id = 0; id < CATALOGUE_FIRST_OF_JOINTS; id++) {
        row_print(&CATALOGUE[id], NULL);
    }
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
