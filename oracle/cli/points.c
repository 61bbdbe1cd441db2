#include "oracle/cli/commands.h"

static const char *const COLUMNS[] = {"x",    "y",     "z",  "i",  "j",  "k",
                                      "feed", "rapid", "qw", "qx", "qy", "qz"};

enum {
    PLAIN_COLUMNS = 8 /* before the quaternion */
};

table locations_table(FILE *stream, table_format format)
{
    return table_start(stream, format, COLUMNS, PLAIN_COLUMNS);
}

void location_print(table *rows, const job_settings *settings, const location *at)
{
    const sb_pose *pose = &at->pose;
    const double cells[] = {pose->tip.x,  pose->tip.y,  pose->tip.z,           pose->axis.x,
                            pose->axis.y, pose->axis.z, job_feed(settings, at)};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        table_real(rows, cells[i]);
    }
    table_integer(rows, at->rapid);
    const double components[] = {at->quaternion.w, at->quaternion.x, at->quaternion.y,
                                 at->quaternion.z};
    for (size_t i = 0; i < COUNT_OF(components) && rows->columns > PLAIN_COLUMNS; i++) {
        table_real(rows, components[i]);
    }
}

static exit_status points_run(const options *chosen, const toolpath *path, problem *error)
{
    (void)error;
    notes_warn(path->notes, path->note_count);
    table rows =
        table_for(chosen, COLUMNS, path->has_quaternions ? COUNT_OF(COLUMNS) : PLAIN_COLUMNS);
    for (const location *at = path->locations; at < path->locations + path->count; at++) {
        location_print(&rows, &chosen->job, at);
    }
    table_end(&rows);
    return EXIT_PASS;
}

const command COMMAND_POINTS = {
    .name = "points",
    .summary = "print the cutter locations as read",
    .details =
        "Columns: x,y,z in mm; the tool axis i,j,k; and the feed in mm/min and the rapid flag\n"
        "of the move that ends there. A path of quaternions adds qw,qx,qy,qz.\n",
    .examples = "  sinebar points datasets/ballnose.csv\n",
    .takes = {.groups = GROUP_JOB},
    .run = points_run,
};
