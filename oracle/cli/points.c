#include "oracle/cli/commands.h"

static exit_status points_run(const options *chosen, const toolpath *path, problem *error)
{
    static const char *const COLUMNS[] = {"x", "y", "z", "i", "j", "k", "feed", "rapid"};
    (void)error;
    notes_warn(path->notes, path->note_count);
    table rows = table_for(chosen, COLUMNS, COUNT_OF(COLUMNS));
    for (const location *at = path->locations; at < path->locations + path->count; at++) {
        const sb_pose *pose = &at->pose;
        const double cells[] = {pose->tip.x,
                                pose->tip.y,
                                pose->tip.z,
                                pose->axis.x,
                                pose->axis.y,
                                pose->axis.z,
                                job_feed(&chosen->job, at)};
        for (size_t i = 0; i < COUNT_OF(cells); i++) {
            table_real(&rows, cells[i]);
        }
        table_integer(&rows, at->rapid);
    }
    table_end(&rows);
    return EXIT_PASS;
}

const command COMMAND_POINTS = {
    .name = "points",
    .summary = "print the cutter locations as read",
    .details =
        "Columns: x,y,z in mm; the tool axis i,j,k; and the feed in mm/min and the rapid flag\n"
        "of the move that ends there.\n",
    .examples = "  sinebar points datasets/ballnose.csv\n",
    .takes = {.groups = GROUP_JOB},
    .run = points_run,
};
