/* A shard's state as lines. The same calls write and read. */
#include "oracle/run/shard/state.h"

#include <stdlib.h>

enum {
    NUMBERS_PER_LINE = 64,
    MOST_ANSWERS = 100000
};

typedef struct {
    wire_stream stream;
    bool writing;
    int64_t end; /* no tick is later */
} codec;

/* After a failure the line is empty, so that whatever is read from it is the least allowed. */
static wire_line *line_begin(codec *io, const char *tag)
{
    if (io->writing) {
        wire_start(&io->stream.line, tag);
    } else if (!wire_expect(&io->stream, tag)) {
        io->stream.line = (wire_line){.failed = true};
    }
    return &io->stream.line;
}

static void line_end(codec *io)
{
    if (io->writing) {
        wire_put(&io->stream);
    } else {
        wire_finish(&io->stream);
    }
}

static int64_t whole_transfer(wire_line *line, int64_t value, int64_t least, int64_t most)
{
    wire_whole(line, &value, least, most);
    return value;
}

static void reals_transfer(codec *io, double *values, size_t count)
{
    for (size_t done = 0; done < count; done += NUMBERS_PER_LINE) {
        wire_line *line = line_begin(io, "reals");
        for (size_t i = done; i < count && i < done + NUMBERS_PER_LINE; i++) {
            wire_real(line, &values[i]);
        }
        line_end(io);
    }
}

static void commands_transfer(codec *io, sb_command *commands, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        wire_command(line_begin(io, "command"), &commands[i], SB_STAGE_ALL);
        line_end(io);
    }
}

static void watch_transfer(codec *io, column_watch *watch)
{
    wire_line *line = line_begin(io, "watch");
    wire_whole(line, &watch->key, INT64_MIN, INT64_MAX);
    wire_whole(line, &watch->tick, -1, io->end);
    wire_whole(line, &watch->beyond, 0, io->end);
    wire_whole(line, &watch->first_beyond, 0, io->end);
    line_end(io);
    commands_transfer(io, watch->port, watch->tick >= 0 ? COUNT_OF(watch->port) : 0);
    commands_transfer(io, watch->first_port, watch->beyond > 0 ? COUNT_OF(watch->first_port) : 0);
}

/* The bins that are used lie together, so a range holds them. */
static void series_transfer(codec *io, series *curve)
{
    int64_t first = 0;
    int64_t end = SERIES_BINS;
    for (; first < end && !curve->bins[first].used; first++) {
    }
    for (; first < end && !curve->bins[end - 1].used; end--) {
    }
    wire_line *line = line_begin(io, "series");
    wire_whole(line, &first, 0, SERIES_BINS);
    wire_whole(line, &end, 0, SERIES_BINS);
    wire_flag(line, &curve->interrupted);
    line_end(io);
    for (series_bin *bin = curve->bins + first; bin < curve->bins + end; bin++) {
        line = line_begin(io, "bin");
        wire_flag(line, &bin->used);
        wire_flag(line, &bin->after_gap);
        wire_real(line, &bin->low.x);
        wire_real(line, &bin->low.y);
        wire_real(line, &bin->high.x);
        wire_real(line, &bin->high.y);
        line_end(io);
    }
}

static void spectrum_transfer(codec *io, spectrum *signal, spectrum_head *head)
{
    spectrum_trim(signal);
    wire_line *line = line_begin(io, "spectrum");
    wire_whole(line, &head->before, 0, io->end);
    wire_whole(line, &signal->samples, 0, io->end);
    wire_whole(line, &signal->windows, 0, io->end);
    head->count = (size_t)whole_transfer(line, (int64_t)head->count, 0, COUNT_OF(head->samples));
    signal->filled =
        (size_t)whole_transfer(line, (int64_t)signal->filled, 0, COUNT_OF(signal->recent));
    line_end(io);
    reals_transfer(io, head->samples, head->count);
    if (signal->windows > 0) {
        reals_transfer(io, signal->recent, signal->filled);
        reals_transfer(io, signal->amplitudes, COUNT_OF(signal->amplitudes));
        reals_transfer(io, signal->lost, COUNT_OF(signal->lost));
    }
}

static void histogram_transfer(codec *io, histogram *times)
{
    wire_line *line = line_begin(io, "histogram");
    wire_whole(line, &times->total, 0, STOPWATCH_REPEATS * io->end);
    wire_whole(line, &times->largest_tick, 0, io->end);
    wire_real(line, &times->largest);
    line_end(io);
    for (int done = 0; done < HISTOGRAM_BINS; done += HISTOGRAM_PER_DECADE) {
        line = line_begin(io, "counts");
        for (int i = done; i < done + HISTOGRAM_PER_DECADE; i++) {
            wire_whole(line, &times->counts[i], 0, times->total);
        }
        line_end(io);
    }
}

static void ticks_transfer(codec *io, tick_results *ticks, tick_times *times)
{
    extreme *error = &ticks->expansion_error;
    wire_line *line = line_begin(io, "ticks");
    wire_whole(line, &ticks->first, 0, io->end);
    wire_whole(line, &ticks->count, 0, io->end);
    wire_flag(line, &error->seen);
    wire_real(line, &error->value);
    wire_whole(line, &error->at.tick, 0, io->end);
    wire_whole(line, &error->at.segment, 0, INT64_MAX);
    wire_whole(line, &error->at.line, 0, INT64_MAX);
    wire_real(line, &times->timer_cost);
    wire_real(line, &times->own.sum);
    line_end(io);
    for (column *one = ticks->columns; one < ticks->columns + MEASURES; one++) {
        for (int end = 0; end < ENDS; end++) {
            if (one->ends[end].watched) {
                watch_transfer(io, &one->ends[end]);
            }
        }
        if (one->plotted) {
            series_transfer(io, &one->curve);
        }
    }
    for (int i = 0; i < SIGNALS * SIDES; i++) {
        spectrum_transfer(io, &ticks->spectra[i / SIDES][i % SIDES],
                          &ticks->heads[i / SIDES][i % SIDES]);
    }
    histogram_transfer(io, &times->observed);
    histogram_transfer(io, &times->own);
}

static void extreme_transfer(wire_line *line, extreme *worst, int64_t end)
{
    wire_flag(line, &worst->seen);
    wire_real(line, &worst->value);
    wire_real(line, &worst->x);
    wire_whole(line, &worst->at.tick, 0, end);
}

static void difference_transfer(codec *io, rate_difference *found)
{
    wire_line *line = line_begin(io, "difference");
    extreme_transfer(line, &found->size, io->end);
    wire_real(line, &found->gain);
    wire_real(line, &found->span);
    line_end(io);
}

static void joints_transfer(codec *io, joint_rates *joints)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        wire_line *line = line_begin(io, "joint");
        extreme_transfer(line, &joints->least[j], io->end);
        extreme_transfer(line, &joints->most[j], io->end);
        line_end(io);
        for (int order = 1; order < SB_ORDERS && !joints->positions_only; order++) {
            rate_record *record = &joints->of[order][j];
            difference_transfer(io, &record->adjacent);
            for (size_t i = 0; i < RATES_GAINS; i++) {
                difference_transfer(io, &record->by_gain[i]);
            }
            series_transfer(io, &record->curve);
        }
    }
}

static void log_transfer(codec *io, port_log *log)
{
    wire_line *line = line_begin(io, "log");
    log->offers = (unsigned)whole_transfer(line, log->offers, 0, OFFER_ALL);
    log->fault = (fault_kind)whole_transfer(line, log->fault, FAULT_NONE, FAULT_RUBBISH);
    wire_whole(line, &log->ticks_before, 0, io->end);
    wire_whole(line, &log->stretched_tick, 0, io->end);
    wire_real(line, &log->axis_stretch);
    line_end(io);
    if (log->fault == FAULT_NONE) {
        return;
    }
    line = line_begin(io, "cause");
    if (io->writing) {
        wire_keyword(line, log->cause);
        line_end(io);
    } else {
        const char *text = line->text + line->at;
        snprintf(log->cause, sizeof log->cause, "%.*s", FAULT_SIZE - 1,
                 text[0] != '\0' ? text + 1 : "failed");
    }
}

static void port_record_transfer(codec *io, port_record *port, size_t segments)
{
    wire_line *line = line_begin(io, "port");
    port->opened.status =
        (sb_status)whole_transfer(line, port->opened.status, SB_OK, SB_TOO_MANY_TICKS);
    wire_size(line, &port->opened.segment);
    port->segment_count =
        (size_t)whole_transfer(line, (int64_t)port->segment_count, 0, (int64_t)segments);
    port->answers.count =
        (size_t)whole_transfer(line, (int64_t)port->answers.count, 0, MOST_ANSWERS);
    line_end(io);
    if (!io->writing) {
        port->segments = memory_alloc(segments, sizeof *port->segments);
        port->answers.commands = memory_alloc(port->answers.count + 1, sizeof(sb_command));
    }
    log_transfer(io, &port->log);
    for (size_t i = 0; i < port->segment_count; i++) {
        wire_segment(line_begin(io, "segment"), &port->segments[i]);
        line_end(io);
    }
    commands_transfer(io, port->answers.commands, port->answers.count);
}

void state_write(FILE *stream, shard_state *state)
{
    codec io = {.stream.file = stream, .writing = true};
    port_record_transfer(&io, &state->port, 0);
    ticks_transfer(&io, state->ticks, state->times);
    joints_transfer(&io, &state->ticks->joints);
}

bool state_read(shard_state *state, FILE *stream, const trial *on)
{
    codec io = {.stream.file = stream, .end = ticks_most(on) + 1};
    port_record_transfer(&io, &state->port, on->motion->segment_count);
    ticks_transfer(&io, state->ticks, state->times);

    /* Shards of the first release end here, with no record of the port's own joints. */
    if (ungetc(fgetc(stream), stream) != EOF) {
        joints_transfer(&io, &state->ticks->joints);
    }
    return io.stream.cause == NULL && !wire_get(&io.stream);
}

void port_record_clear(port_record *port)
{
    free(port->segments);
    free(port->answers.commands);
}
