/* sinebar points */
#include "oracle/cli/commands.h"

static const char *const COLUMNS[] = {"x",    "y",     "z",  "i",  "j",  "k",
                                      "feed", "rapid", "qw", "qx", "qy", "qz"};

enum {
    PLAIN_COLUMNS = 8 /* before the quaternion */
};

static bool points_print(const test_case *test, const options *chosen, problem *error)
{
    (void)error;
    const toolpath *path = test->path;
    table rows =
        table_for(chosen, COLUMNS, path->has_quaternions ? COUNT_OF(COLUMNS) : PLAIN_COLUMNS);
    for (const location *at = path->locations; at < path->locations + path->count; at++) {
        const sb_pose *pose = &at->pose;
        const sb_quaternion *q = &at->quaternion;
        const double cells[] = {pose->tip.x,
                                pose->tip.y,
                                pose->tip.z,
                                pose->axis.x,
                                pose->axis.y,
                                pose->axis.z,
                                job_feed(&test->job, at),
                                at->rapid,
                                q->w,
                                q->x,
                                q->y,
                                q->z};
        for (size_t i = 0; i < rows.columns; i++) {
            table_real(&rows, cells[i]);
        }
    }
    table_end(&rows);
    return true;
}

const command COMMAND_POINTS = {
    .name = "points",
    .summary = "print the cutter locations as read",
    .details =
        "Columns: x,y,z in mm; the tool axis i,j,k; and the feed in mm/min and the rapid flag\n"
        "of the move that ends there. A path of quaternions adds qw,qx,qy,qz.\n",
    .examples = "  sinebar points datasets/ballnose.csv\n",
    .takes = {.groups = GROUP_JOB},
    .prepare = case_read,
    .print = points_print,
};
