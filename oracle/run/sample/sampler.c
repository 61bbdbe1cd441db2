#include "oracle/run/sample/sampler.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "oracle/base/parallel.h"
#include "oracle/base/progress.h"
#include "oracle/checks/reference/trial.h"

enum {
    ROWS_PER_BLOCK = 512,
    BITS_FOR_25_DIGITS = 100
};

typedef struct {
    const sampler *from;
    bool as_text;
    sample_row rows[ROWS_PER_BLOCK];
} block;

typedef struct {
    mpfr_t at[CELL_TIME];
} exact_row;

static void exact_compute(exact_row *row, const sampler *from, const ref_motion *motion,
                          const ref_rotation *rotation, int64_t tick)
{
    const ref_form form = {motion->bits, 0};
    REF_STATE(state, form);
    REF_LOCAL(ref_quaternion, q, form.bits);
    REF_REAL(pi, form.bits);
    mpfr_const_pi(pi, RN);
    ref_motion_tick(&state, motion, tick);
    mpfr_set(row->at[CELL_U], state.u.c[0], RN);
    mpfr_set(row->at[CELL_V], state.v.c[0], RN);
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        mpfr_set(row->at[CELL_TIP + i], state.tip.c[0].c[i], RN);
        mpfr_set(row->at[CELL_AXIS + i], state.axis.c[0].c[i], RN);
    }
    for (int j = 0; j < SB_JOINTS; j++) {
        mpfr_ptr joint = row->at[CELL_JOINTS + j];
        mpfr_set(joint, state.joints[from->order[j]].c[0], RN);
        if (joint_is_rotary(j)) {
            mpfr_div(joint, joint, pi, RN);
            mpfr_mul_ui(joint, joint, 180, RN);
        }
    }
    if (rotation != NULL) {
        ref_rotation_tick(&q, rotation, motion, tick);
    }
    for (int i = 0; i < REF_COMPONENTS; i++) {
        mpfr_set(row->at[CELL_QUATERNION + i], q.c[i], RN);
    }
}

static void reference_fill(void *context, size_t index)
{
    block *work = context;
    const sampler *from = work->from;
    const reference *fits = &from->source.fits;
    sample_row *row = &work->rows[index];
    REF_LOCAL(exact_row, coarse, fits->motion->bits);
    REF_LOCAL(exact_row, fine, fits->finer->bits);
    exact_compute(&fine, from, fits->finer, from->rotation.finer, row->tick);
    for (int i = 0; i < CELL_TIME; i++) {
        row->values[i] = mpfr_get_d(fine.at[i], RN);
    }
    if (work->as_text) {
        exact_compute(&coarse, from, fits->motion, from->rotation.exact, row->tick);
        for (int i = 0; i < (from->has_quaternions ? CELL_V : CELL_QUATERNION); i++) {
            row->digits[i] = reference_digits(coarse.at[i], fine.at[i]);
        }
    }
}

/* A port that cannot seek runs through the ticks between. */
static bool port_reach(sb_command *given, sampler *from, int64_t tick)
{
    port_instance *source = &from->source;
    const timing_ops *timing = from->test->subject.type->timing;
    if (timing->seek != NULL) {
        timing->seek(source->state, from->next = tick);
    }
    for (; from->next <= tick; from->next++) {
        if (!source->port->tick(given, source->state)) {
            return port_fail(&source->log, FAULT_DIED, "has no tick %" PRId64, from->next);
        }
    }
    return true;
}

static bool port_fill(sample_row *row, sampler *from)
{
    sb_command given = {0};
    if (!port_reach(&given, from, row->tick)) {
        return false;
    }
    const sb_pose *pose = &given.sample.pose;
    const sb_quaternion q = from->has_quaternions
                                ? sb_rotation_tick(from->rotation.library, row->tick)
                                : (sb_quaternion){0, 0, 0, 0};
    *row =
        (sample_row){.tick = row->tick,
                     .values = {given.sample.u, pose->tip.x, pose->tip.y, pose->tip.z, pose->axis.x,
                                pose->axis.y, pose->axis.z, [CELL_QUATERNION] = q.w, q.x, q.y, q.z,
                                given.sample.v}};
    for (int j = 0; j < SB_JOINTS; j++) {
        row->values[CELL_JOINTS + j] = given.sample.joints.at[from->order[j]] * joint_scale(j);
    }
    return true;
}

static bool block_deliver(block *work, sampler *from, size_t count, row_taker *take, void *context)
{
    const bool by_port = from->source.port != NULL;
    bool going = true;
    if (!by_port) {
        parallel_for((int)from->test->jobs, count, reference_fill, work);
    }
    for (sample_row *row = work->rows; row < work->rows + count; row++) {
        going = going && (!by_port || port_fill(row, from));
        row->values[CELL_TIME] = (double)row->tick * (double)from->test->job.period_ns / 1e9;
        going = going && take(context, row);
        for (int i = 0; i < CELL_V && !by_port; i++) {
            free(row->digits[i]);
            row->digits[i] = NULL;
        }
    }
    return going && from->source.log.fault == FAULT_NONE;
}

void sampler_run(sampler *from, bool as_text, row_taker *take, void *context)
{
    const int64_t count = from->count;
    block *work = memory_alloc(1, sizeof *work);
    work->from = from;
    work->as_text = as_text;
    progress bar = progress_start("sampling");
    bar.enabled = bar.enabled && !(as_text && isatty(STDOUT_FILENO));
    bool going = true;
    for (int64_t done = 0; done < count && going;) {
        size_t size = 0;
        for (; size < ROWS_PER_BLOCK && done < count; done++) {
            work->rows[size++].tick = from->wanted->first_tick + done * from->wanted->every;
        }
        going = block_deliver(work, from, size, take, context);
        progress_show(&bar, (double)done / (double)count);
    }
    progress_end(&bar);
    free(work);
}

static bool quaternions_open(sampler *from, const job *work, problem *error)
{
    const port_instance *source = &from->source;
    if (source->port != NULL && !controller_is(&from->test->subject, IS_LIBSINEBAR)) {
        fputs("sinebar: note: this port gives no quaternions; builtin and literal do\n", stderr);
        return true;
    }
    const sb_outcome outcome =
        source->port != NULL ? rotation_fit_library(&from->rotation, work)
                             : rotation_fit_reference(&from->rotation, work, source->fits.motion,
                                                      source->fits.finer, (int)from->test->jobs);
    from->has_quaternions = outcome.status == SB_OK;
    return from->has_quaternions ||
           PROBLEM_AS(EXIT_NO_VERDICT, error, work->path->file, job_line(work, outcome.segment),
                      "the quaternion fit does not converge here; add points, or give a smaller "
                      "--reversal-angle");
}

bool source_open(port_instance *source, const test_case *test, engine_kind engine, problem *error)
{
    if (engine == ENGINE_DOUBLE) {
        return port_instance_open(source, test, error);
    }
    if (test->bits < BITS_FOR_25_DIGITS) {
        fputs("sinebar: note: at so few bits, fewer than 25 digits are known and printed\n",
              stderr);
    }
    *source = (port_instance){.order = port_order_of(test, NULL, &source->log)};
    return reference_fit(&source->fits, test->work, (long)test->bits, (int)test->jobs, error);
}

static bool ticks_choose(sampler *from, problem *error)
{
    const sample_options *wanted = from->wanted;
    const port_instance *source = &from->source;
    const int64_t end = source->port != NULL ? port_ticks(&source->order, source->state) - 1
                                             : job_last_tick(from->test->work);
    from->count =
        ((wanted->last_tick < end ? wanted->last_tick : end) - wanted->first_tick) / wanted->every +
        1;
    return wanted->first_tick <= end ||
           PROBLEM(error, from->test->file, 0,
                   "--ticks starts at %" PRId64 ", but the last tick is %" PRId64,
                   wanted->first_tick, end);
}

bool sampler_open(sampler *from, const test_case *test, const sample_options *wanted,
                  problem *error)
{
    const char *letters = test->job.tool.geometry.letters;
    const bool swapped = letters[SB_OUTER] < letters[SB_INNER];
    *from = (sampler){
        .order = {SB_X, SB_Y, SB_Z, swapped ? SB_OUTER : SB_INNER, swapped ? SB_INNER : SB_OUTER},
        .test = test,
        .wanted = wanted};
    if (!source_open(&from->source, test, wanted->engine, error)) {
        return false;
    }
    if (ticks_choose(from, error) &&
        (test->work->attitudes == NULL || quaternions_open(from, test->work, error))) {
        return true;
    }
    sampler_close(from, error);
    return false;
}

bool sampler_close(sampler *from, problem *error)
{
    rotation_fits_clear(&from->rotation);
    return port_instance_close(&from->source, error);
}
