/* sinebar sample */
#include "oracle/cli/commands.h"
#include "oracle/cli/values.h"
#include "oracle/run/sample/samples.h"

static const option OPTIONS[] = {
    {"--mat", "FILE", NULL, "write a MAT-file in place of the table", NAME(output, "a file's name"),
     .effect = SETS_OUTPUT},
    {0},
};

static bool row_print(void *context, const sample_row *row)
{
    table *out = context;
    table_integer(out, row->tick);
    for (size_t i = 0; i + 1 < out->columns; i++) {
        if (row->digits[i] != NULL) {
            table_numeral(out, row->digits[i]);
        } else {
            table_real(out, row->values[i]);
        }
    }
    return !ferror(out->stream);
}

static bool ticks_print(sampler *from, const options *chosen)
{
    const char *letters = from->test->job.tool.geometry.letters;
    const char rotary[2][2] = {{letters[from->order[SB_INNER]]}, {letters[from->order[SB_OUTER]]}};
    const char *const columns[] = {"tick", "u", "x",       "y",       "z",  "i",  "j",  "k", "X",
                                   "Y",    "Z", rotary[0], rotary[1], "qw", "qx", "qy", "qz"};
    const size_t plain = CELL_QUATERNION - (size_t)(SB_JOINTS - job_joints(from->test->work));
    table out = table_for(chosen, columns, 1 + (from->has_quaternions ? CELL_V : plain));
    sampler_run(from, true, row_print, &out);
    table_end(&out);
    return true;
}

static bool sample_print(const test_case *test, const options *chosen, problem *error)
{
    const char *mat = chosen->output;
    sampler from;
    if (mat != NULL && chosen->format != FORMAT_TEXT) {
        return PROBLEM(error, NULL, 0,
                       "--mat writes a file in place of the table; leave out --format");
    }
    if ((mat != NULL && !request_may_write(&chosen->run, mat, error)) ||
        !sampler_open(&from, test, &chosen->sample, error)) {
        return false;
    }
    const bool sound = mat != NULL ? samples_save(mat, &from, error) : ticks_print(&from, chosen);
    return sampler_close(&from, error) && sound;
}

const command COMMAND_SAMPLE = {
    .name = "sample",
    .summary = "print the pose and the joints at each tick",
    .details =
        "Columns: the tick; u and the tip x,y,z in mm; the tool axis i,j,k; the linear joints in\n"
        "mm, and the rotary joints in degrees. The reference prints only digits that it has\n"
        "confirmed. A path of quaternions adds qw,qx,qy,qz.\n",
    .examples =
        "  sinebar sample datasets/side-milling.csv --every 1000\n"
        "  sinebar sample datasets/side-milling.csv --engine reference --ticks 40210:40212\n"
        "  sinebar sample datasets/side-milling.csv --mat side-milling.mat\n",
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE | GROUP_TICKS, .own = OPTIONS},
    .prepare = case_prepare,
    .print = sample_print,
};
