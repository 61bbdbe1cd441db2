#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "oracle/checks/trial.h"
#include "oracle/cli/commands.h"
#include "oracle/support/parallel.h"
#include "oracle/support/progress.h"

enum {
    FIRST_JOINT = 7, /* after u, the tip and the axis */
    CELLS = FIRST_JOINT + SB_JOINTS,
    ROWS_PER_BLOCK = 512
};

typedef struct {
    engine *source;
    sb_joint order[SB_JOINTS]; /* by letter */
    int64_t first, every;
    int64_t next; /* the tick that the port would give */
    char *digits[ROWS_PER_BLOCK][CELLS];
} block;

static void state_cells(mpfr_ptr cells[CELLS], ref_state *state, const sb_joint order[SB_JOINTS])
{
    REF_REAL(pi, state->u.form.bits);
    mpfr_const_pi(pi, RN);
    cells[0] = state->u.c[0];
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        cells[1 + i] = state->tip.c[0].c[i];
        cells[1 + REF_DIMENSIONS + i] = state->axis.c[0].c[i];
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        mpfr_ptr joint = cells[FIRST_JOINT + j] = state->joints[order[j]].c[0];
        if (joint_is_rotary(j)) {
            mpfr_div(joint, joint, pi, RN);
            mpfr_mul_ui(joint, joint, 180, RN);
        }
    }
}

static void row_compute(void *context, size_t row)
{
    block *rows = context;
    const reference *fits = &rows->source->fits;
    const ref_form coarse_form = {fits->motion->bits, 0};
    const ref_form fine_form = {fits->finer->bits, 0};
    REF_STATE(coarse, coarse_form);
    REF_STATE(fine, fine_form);
    ref_motion_tick(&coarse, fits->motion, rows->first + (int64_t)row * rows->every);
    ref_motion_tick(&fine, fits->finer, rows->first + (int64_t)row * rows->every);

    mpfr_ptr cells[2][CELLS];
    state_cells(cells[0], &coarse, rows->order);
    state_cells(cells[1], &fine, rows->order);
    for (int i = 0; i < CELLS; i++) {
        rows->digits[row][i] = reference_digits(cells[0][i], cells[1][i]);
    }
}

static void reference_print(table *out, block *rows, size_t count, int jobs)
{
    parallel_for(jobs, count, row_compute, rows);
    for (size_t row = 0; row < count; row++) {
        table_integer(out, rows->first + (int64_t)row * rows->every);
        for (int i = 0; i < CELLS; i++) {
            table_numeral(out, rows->digits[row][i]);
            free(rows->digits[row][i]);
        }
    }
}

/* A port that cannot seek runs through the ticks between. */
static bool port_reach(sb_command *given, block *rows, int64_t tick)
{
    engine *source = rows->source;
    if (source->port->seek != NULL) {
        source->port->seek(source->port_state, rows->next = tick);
    }
    for (; rows->next <= tick; rows->next++) {
        if (!source->port->tick(given, source->port_state)) {
            return port_fail(&source->log, FAULT_DIED, "has no tick %" PRId64, rows->next);
        }
    }
    return true;
}

static void port_print(table *out, block *rows, size_t count)
{
    for (int64_t tick = rows->first; count > 0; count--, tick += rows->every) {
        sb_command given = {0};
        if (!port_reach(&given, rows, tick)) {
            return;
        }
        const sb_pose *pose = &given.sample.pose;
        const double cells[FIRST_JOINT] = {given.sample.u, pose->tip.x,  pose->tip.y, pose->tip.z,
                                           pose->axis.x,   pose->axis.y, pose->axis.z};
        table_integer(out, tick);
        for (int i = 0; i < FIRST_JOINT; i++) {
            table_real(out, cells[i]);
        }
        for (int j = 0; j < SB_JOINTS; j++) {
            table_real(out, given.sample.joints.at[rows->order[j]] * joint_scale(j));
        }
    }
}

static void ticks_print(engine *source, const options *chosen, int64_t last)
{
    const char *letters = chosen->job.tool.geometry.letters;
    const bool swapped = letters[SB_OUTER] < letters[SB_INNER];
    block *rows = memory_alloc(1, sizeof *rows);
    *rows = (block){
        .source = source,
        .order = {SB_X, SB_Y, SB_Z, swapped ? SB_OUTER : SB_INNER, swapped ? SB_INNER : SB_OUTER},
        .first = chosen->first_tick,
        .every = chosen->every};
    const char rotary[2][2] = {{letters[rows->order[SB_INNER]]}, {letters[rows->order[SB_OUTER]]}};
    const char *const columns[] = {"tick", "u", "x", "y", "z",       "i",      "j",
                                   "k",    "X", "Y", "Z", rotary[0], rotary[1]};

    table out = table_for(chosen, columns, COUNT_OF(columns));
    progress bar = progress_start("sampling");
    bar.enabled = bar.enabled && !isatty(STDOUT_FILENO);
    for (; rows->first <= last && !ferror(stdout) && source->log.fault == FAULT_NONE;
         rows->first += ROWS_PER_BLOCK * rows->every) {
        const int64_t left = (last - rows->first) / rows->every + 1;
        const size_t count = left < ROWS_PER_BLOCK ? (size_t)left : ROWS_PER_BLOCK;
        if (source->port != NULL) {
            port_print(&out, rows, count);
        } else {
            reference_print(&out, rows, count, (int)chosen->jobs);
        }
        progress_show(&bar, (double)(rows->first - chosen->first_tick) /
                                (double)(last + 1 - chosen->first_tick));
    }
    progress_end(&bar);
    table_end(&out);
    free(rows);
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
    engine source;
    const exit_status status = engine_open(&source, chosen, work, error);
    if (status == EXIT_PASS) {
        ticks_print(&source, chosen, chosen->last_tick < end ? chosen->last_tick : end);
        return engine_close(&source, error);
    }
    return status;
}

const command COMMAND_SAMPLE = {
    .name = "sample",
    .summary = "print the pose and the joints at each tick",
    .details =
        "Columns: the tick; u and the tip x,y,z in mm; the tool axis i,j,k; the linear joints in\n"
        "mm, and the rotary joints in degrees. The reference prints only digits that it has\n"
        "confirmed.\n",
    .examples =
        "  sinebar sample datasets/side-milling.csv --every 1000\n"
        "  sinebar sample datasets/side-milling.csv --engine reference --ticks 40210:40212\n",
    .takes = {.groups = GROUP_JOB | GROUP_ENGINE | GROUP_TICKS},
    .run_job = sample_run,
};
