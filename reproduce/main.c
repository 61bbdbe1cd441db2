/* reproduce-thesis SOURCE [FOLDER]: print the table of docs/thesis.md, and write the page. */
#include "reports/escape.h"
#include "reports/report.h"
#include "reproduce/study.h"

static void claims_print(const grid *claims)
{
    puts("| claim | our figure | verdict |\n|---|---|---|");
    for (size_t r = 0; r < claims->row_count; r++) {
        const grid_cell *row = claims->cells + r * claims->column_count;
        printf("| %s | %s | %s |\n", row[0].text, row[1].text, row[2].text);
    }
}

static bool thesis_reproduce(const char *source, const char *folder, problem *error)
{
    study *all = studies_open(source, error);
    if (all == NULL) {
        return false;
    }
    results report = {.subject = "R. V. Fleisig, Motion Command Generation for Multi-axis "
                                 "Machining (2000)",
                      .summary = "The thesis's claims and plots, made again. Each claim has "
                                 "a verdict of its own.",
                      .command = "make reproduce"};
    claims_record(&report, all);
    claims_print(&report.table);
    bool done = true;
    if (folder != NULL) {
        figures_record(&report, all);
        done = report_folder_write(&(report_target){.folder = folder}, &report, error);
    }
    results_clear(&report);
    studies_close(all);
    mpfr_free_cache();
    return done;
}

int main(int argc, char **argv)
{
    problem error = {.text = "usage: reproduce-thesis SOURCE [FOLDER]"};
    if ((argc == 2 || argc == 3) && thesis_reproduce(argv[1], argv[2], &error)) {
        return EXIT_PASS;
    }
    escape_plain(stderr, error.text);
    fputc('\n', stderr);
    return EXIT_BAD_INPUT;
}
