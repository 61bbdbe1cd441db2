/* A job as lines. */
#include "impl/wire/records.h"

static void carries_pass(wire_line *line, sb_carries *carries)
{
    bool part = *carries == SB_CARRIES_PART;
    wire_flag(line, &part);
    *carries = part ? SB_CARRIES_PART : SB_CARRIES_TOOL;
}

static void rotary_pass(wire_line *line, sb_rotary *rotary)
{
    carries_pass(line, &rotary->carries);
    wire_vector(line, &rotary->direction);
    wire_vector(line, &rotary->pivot);
    wire_real(line, &rotary->start);
}

static void machine_pass(wire_line *line, sb_job *job)
{
    wire_word(line, job->machine.letters, sizeof job->machine.letters);
    wire_joints(line, &job->machine.unit);
}

static void linear_pass(wire_line *line, sb_job *job)
{
    for (int j = SB_X; j <= SB_Z; j++) {
        carries_pass(line, &job->machine.linear[j].carries);
        wire_flag(line, &job->machine.linear[j].reversed);
    }
}

static void inner_pass(wire_line *line, sb_job *job)
{
    rotary_pass(line, &job->machine.inner);
}

static void outer_pass(wire_line *line, sb_job *job)
{
    rotary_pass(line, &job->machine.outer);
}

static void setup_pass(wire_line *line, sb_job *job)
{
    wire_vector(line, &job->setup.offset);
    wire_real(line, &job->setup.tool_length);
}

static void sizes_pass(wire_line *line, sb_job *job)
{
    wire_whole(line, &job->period_ns, 1, INT64_MAX);
    wire_size(line, &job->run_count);
}

static const struct {
    const char *tag;
    void (*pass)(wire_line *line, sb_job *job);
} HEAD[] = {{"job", sizes_pass},   {"machine", machine_pass}, {"linear", linear_pass},
            {"inner", inner_pass}, {"outer", outer_pass},     {"setup", setup_pass}};

static void run_pass(wire_line *line, sb_run *run)
{
    wire_size(line, &run->count);
    wire_size(line, &run->feed_count);
    wire_whole(line, &run->periods, 0, SB_MAX_TICKS);
    wire_real(line, &run->feed_per_minute);
    wire_ramp(line, &run->start);
    wire_ramp(line, &run->stop);
}

static void feed_pass(wire_line *line, sb_feed_knot *knot)
{
    wire_size(line, &knot->site.segment);
    wire_real(line, &knot->site.fraction);
    wire_real(line, &knot->feed_per_minute);
}

static void run_put(wire_stream *stream, sb_run run)
{
    wire_start(&stream->line, "run");
    run_pass(&stream->line, &run);
    wire_put(stream);
    for (size_t i = 0; i < run.count; i++) {
        sb_pose pose = run.locations[i];
        wire_start(&stream->line, "location");
        wire_pose(&stream->line, &pose);
        wire_put(stream);
    }
    for (size_t i = 0; i < run.feed_count; i++) {
        sb_feed_knot knot = run.feeds[i];
        wire_start(&stream->line, "feed");
        feed_pass(&stream->line, &knot);
        wire_put(stream);
    }
}

void wire_job_put(wire_stream *stream, const sb_job *job)
{
    sb_job copy = *job;
    for (size_t i = 0; i < sizeof HEAD / sizeof *HEAD; i++) {
        wire_start(&stream->line, HEAD[i].tag);
        HEAD[i].pass(&stream->line, &copy);
        wire_put(stream);
    }
    for (size_t r = 0; r < job->run_count; r++) {
        run_put(stream, job->runs[r]);
    }
}

static void run_get(sb_run *run, wire_stream *stream)
{
    sb_pose *locations = NULL;
    sb_feed_knot *feeds = NULL;
    run_pass(&stream->line, run);
    for (size_t i = 0; wire_finish(stream) && i < run->count; i++) {
        run->locations = locations = wire_grow(stream, locations, i, sizeof *locations);
        if (!wire_expect(stream, "location")) {
            return;
        }
        wire_pose(&stream->line, &locations[i]);
    }
    for (size_t i = 0; wire_finish(stream) && i < run->feed_count; i++) {
        run->feeds = feeds = wire_grow(stream, feeds, i, sizeof *feeds);
        if (!wire_expect(stream, "feed")) {
            return;
        }
        feed_pass(&stream->line, &feeds[i]);
    }
}

bool wire_job_get(sb_job *job, wire_stream *stream)
{
    for (size_t i = 0; i < sizeof HEAD / sizeof *HEAD; i++) {
        if (i == 0 || wire_expect(stream, HEAD[i].tag)) {
            HEAD[i].pass(&stream->line, job);
            wire_finish(stream);
        }
    }
    const size_t wanted = job->run_count;
    sb_run *runs = NULL;
    for (job->run_count = 0; job->run_count < wanted; job->run_count++) {
        job->runs = runs = wire_grow(stream, runs, job->run_count, sizeof *runs);
        if (!wire_expect(stream, "run")) {
            return false;
        }
        run_get(&runs[job->run_count], stream);
    }
    return stream->cause == NULL;
}

void wire_job_clear(sb_job *job)
{
    for (size_t r = 0; r < job->run_count; r++) {
        wire_free(job->runs[r].locations);
        wire_free(job->runs[r].feeds);
    }
    wire_free(job->runs);
    *job = (sb_job){0};
}
