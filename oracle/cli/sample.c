#include <inttypes.h>

#include "oracle/run/sample/sampler.h"
#include "oracle/run/sample/samples.h"

typedef struct {
    const char *mat;
} sample_options;

static const char *mat_read(options *chosen, const char *text)
{
    ((sample_options *)chosen->own)->mat = text;
    return *text != '\0' ? NULL : "a file's name";
}

static const option OPTIONS[] = {
    {"--mat", "FILE", mat_read, NULL, 0, SETS_OUTPUT, "write a MAT-file in place of the table"},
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

static exit_status ticks_print(int64_t count, const options *chosen, const job *work,
                               problem *error)
{
    sampler from;
    const exit_status status = sampler_open(&from, chosen, work, error);
    if (status != EXIT_PASS) {
        return status;
    }
    const char *letters = chosen->job.tool.geometry.letters;
    const char rotary[2][2] = {{letters[from.order[SB_INNER]]}, {letters[from.order[SB_OUTER]]}};
    const char *const columns[] = {"tick", "u", "x",       "y",       "z",  "i",  "j",  "k", "X",
                                   "Y",    "Z", rotary[0], rotary[1], "qw", "qx", "qy", "qz"};
    table out = table_for(chosen, columns, 1 + (from.has_quaternions ? CELL_V : CELL_QUATERNION));
    sampler_run(&from, count, true, row_print, &out);
    table_end(&out);
    return sampler_close(&from, error);
}

static exit_status sample_run(const options *chosen, const job *work, problem *error)
{
    const int64_t end = job_last_tick(work);
    if (chosen->first_tick > end) {
        problem_write(error, work->path->file, 0,
                      "--ticks starts at %" PRId64 ", but the last tick is %" PRId64,
                      chosen->first_tick, end);
        return EXIT_BAD_INPUT;
    }
    const int64_t last = chosen->last_tick < end ? chosen->last_tick : end;
    const int64_t count = (last - chosen->first_tick) / chosen->every + 1;
    const sample_options *asked = chosen->own;
    return asked->mat != NULL ? samples_save(asked->mat, count, chosen, work, error)
                              : ticks_print(count, chosen, work, error);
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
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE | GROUP_TICKS,
              .own = OPTIONS,
              .own_size = sizeof(sample_options)},
    .run_job = sample_run,
};
