/* Coefficients as lines, and as a file. */
#include "impl/wire/records.h"
#include "impl/wire/valid.h"

enum {
    FILE_VERSION = 1
};

static void sizes_pass(wire_line *line, sb_coefficients *fitted)
{
    wire_whole(line, &fitted->period_ns, 1, INT64_MAX);
    wire_size(line, &fitted->pace_count);
    wire_size(line, &fitted->curve_count);
    wire_size(line, &fitted->piece_count);
}

static void pace_pass(wire_line *line, void *item)
{
    sb_pace *pace = item;
    wire_size(line, &pace->curve_count);
    wire_size(line, &pace->piece_count);
    wire_whole(line, &pace->periods, 1, SB_MAX_TICKS);
    wire_real(line, &pace->u);
    wire_real(line, &pace->duration);
    wire_ramp(line, &pace->start);
    wire_ramp(line, &pace->stop);
}

static void curve_pass(wire_line *line, void *item)
{
    sb_curve *curve = item;
    wire_flag(line, &curve->rests_at_start);
    wire_flag(line, &curve->rests_at_end);
    wire_segment(line, &curve->size);
    wire_real(line, &curve->u);
    wire_real(line, &curve->v);
    for (int k = 0; k < 2 * SB_TERMS; k++) {
        wire_vector(line, k < SB_TERMS ? &curve->tip[k] : &curve->axis[k - SB_TERMS]);
    }
}

static void piece_pass(wire_line *line, void *item)
{
    sb_piece *piece = item;
    wire_size(line, &piece->segment);
    wire_real(line, &piece->u);
    wire_real(line, &piece->length);
    for (int k = 0; k < 3; k++) {
        wire_real(line, &piece->feed[k]);
    }
    wire_real(line, &piece->time);
    wire_real(line, &piece->duration);
}

typedef struct {
    const char *tag;
    size_t size;
    void (*pass)(wire_line *line, void *item);
    const char *(*fault)(const void *items, size_t index);
} record_kind;

static const record_kind PACE = {"pace", sizeof(sb_pace), pace_pass, wire_pace_fault};
static const record_kind CURVE = {"curve", sizeof(sb_curve), curve_pass, wire_curve_fault};
static const record_kind PIECE = {"piece", sizeof(sb_piece), piece_pass, wire_piece_fault};

static void record_put(wire_stream *stream, const record_kind *kind, void *copy)
{
    wire_start(&stream->line, kind->tag);
    kind->pass(&stream->line, copy);
    wire_put(stream);
}

void wire_coefficients_put(wire_stream *stream, const sb_coefficients *fitted)
{
    sb_coefficients sizes = *fitted;
    wire_start(&stream->line, "coefficients");
    sizes_pass(&stream->line, &sizes);
    wire_put(stream);
    for (size_t i = 0; i < fitted->pace_count; i++) {
        record_put(stream, &PACE, (sb_pace[]){fitted->paces[i]});
    }
    for (size_t i = 0; i < fitted->curve_count; i++) {
        record_put(stream, &CURVE, (sb_curve[]){fitted->curves[i]});
    }
    for (size_t i = 0; i < fitted->piece_count; i++) {
        record_put(stream, &PIECE, (sb_piece[]){fitted->pieces[i]});
    }
}

static void *records_get(wire_stream *stream, const record_kind *kind, size_t count)
{
    char *items = NULL;
    for (size_t i = 0; i < count && stream->cause == NULL; i++) {
        items = wire_grow(stream, items, i, kind->size);
        if (wire_expect(stream, kind->tag)) {
            kind->pass(&stream->line, items + i * kind->size);
            if (wire_finish(stream)) {
                stream->cause = kind->fault(items, i);
            }
        }
    }
    return items;
}

bool wire_coefficients_get(sb_coefficients *fitted, wire_stream *stream)
{
    const long heading = stream->number;
    sizes_pass(&stream->line, fitted);
    wire_finish(stream);
    fitted->paces = records_get(stream, &PACE, fitted->pace_count);
    fitted->curves = records_get(stream, &CURVE, fitted->curve_count);
    fitted->pieces = records_get(stream, &PIECE, fitted->piece_count);
    if (stream->cause == NULL) {
        stream->cause = sb_coefficients_fault(fitted);
        stream->number = stream->cause != NULL ? heading : stream->number;
    }
    return stream->cause == NULL;
}

static void number_put(wire_stream *stream, const char *tag, int64_t number)
{
    wire_start(&stream->line, tag);
    wire_whole(&stream->line, &number, 0, INT64_MAX);
    wire_put(stream);
}

static int64_t number_get(wire_stream *stream, const char *tag)
{
    int64_t number = -1;
    if (wire_expect(stream, tag)) {
        wire_whole(&stream->line, &number, 0, INT64_MAX);
    }
    return stream->cause == NULL && wire_finish(stream) ? number : -1;
}

void sb_coefficients_write(FILE *stream, const sb_coefficients *fitted)
{
    wire_stream lines = {.file = stream, .summed = true};
    number_put(&lines, "sinebar-coefficients", FILE_VERSION);
    wire_coefficients_put(&lines, fitted);
    number_put(&lines, "checksum", lines.checksum);
}

sb_misread sb_coefficients_read(sb_coefficients *fitted, FILE *stream)
{
    wire_stream lines = {.file = stream, .summed = true};
    *fitted = (sb_coefficients){0};
    const int64_t version = number_get(&lines, "sinebar-coefficients");
    if (version != FILE_VERSION) {
        const char *cause = version < 0 ? "this is not a coefficient file in ASCII"
                                        : "this library reads version 1 of the format";
        return (sb_misread){ferror(stream) ? lines.cause : cause, lines.number};
    }
    if (wire_expect(&lines, "coefficients") && wire_coefficients_get(fitted, &lines)) {
        const uint32_t checksum = lines.checksum;
        if (number_get(&lines, "checksum") != checksum) {
            wire_fail(&lines, "the checksum is wrong: the file has been changed");
        } else if (wire_get(&lines)) {
            wire_fail(&lines, "there is more after the checksum");
        }
    }
    if (lines.cause != NULL) {
        sb_coefficients_clear(fitted);
    }
    return (sb_misread){lines.cause, lines.number};
}

void sb_coefficients_clear(sb_coefficients *fitted)
{
    wire_free(fitted->paces);
    wire_free(fitted->curves);
    wire_free(fitted->pieces);
    *fitted = (sb_coefficients){0};
}
