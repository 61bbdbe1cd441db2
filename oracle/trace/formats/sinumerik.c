/* The JSON of Siemens's Analyze MyWorkpiece /Capture, on a Sinumerik Edge. Its "Header" lists the
 * signals and gives the cycle time. Its "Payload" is a list of objects, of which those with
 * "HFData" hold rows. CYCLE counts the cycles, DES_POS is an axis's command and ENC_POS its
 * encoder. */
#include <stdlib.h>
#include <string.h>

#include "oracle/base/number.h"
#include "oracle/trace/formats/format.h"
#include "oracle/trace/formats/json.h"

enum {
    MOST_SIGNALS = 4096 /* the recorder allows about a hundred */
};

/* ms */
static const double SHORTEST_CYCLE = 1e-6;
static const double LONGEST_CYCLE = 1e6;

/* The innermost bracket that is open. */
typedef enum {
    IN_DOCUMENT,
    IN_PAYLOAD,
    IN_PACKET,
    IN_ROWS,
    AT_END
} position;

typedef struct {
    json_stream json;
    position at;
} capture;

static bool sinumerik_recognise(const char *head)
{
    const char *brace = head_first_line(head);
    return *brace == '{' && *head_first_line(brace + 1) == '"';
}

static bool key_is(const json_stream *json, const char *key)
{
    return strcmp(json->text, key) == 0;
}

/* The letter of a machine axis such as "X", "X1" or "MX1"; or 0, as for the spindle "SP1". */
static char axis_letter(const char *axis)
{
    axis += *axis == 'M';
    const bool plain =
        *axis != '\0' && strchr("XYZABC", *axis) != NULL && axis[1 + strspn(axis + 1, "1")] == '\0';
    return *(plain ? axis : "");
}

static void signal_read(column_title *title, json_stream *json)
{
    char letter = '\0';
    for (json_open(json, '{'); json_member(json);) {
        if (key_is(json, "Address") || (key_is(json, "Name") && *title->name == '\0')) {
            json_scalar(json);
            title_set(&title->name, json->text);
        } else if (key_is(json, "Axis")) {
            json_scalar(json);
            letter = axis_letter(json->text);
        } else {
            json_skip(json);
        }
    }
    const word kind = {title->name, strcspn(title->name, "|")};
    if (letter != '\0' && word_is(kind, "DES_POS|ENC_POS")) {
        free(title->alias);
        title->alias =
            memory_format("%c.%s", letter, word_is(kind, "DES_POS") ? "commanded" : "measured");
    }
}

static void signals_read(trace_source *self, json_stream *json)
{
    self->title_line = json->line;
    for (json_open(json, '['); json_element(json);) {
        if (self->title_count == MOST_SIGNALS) {
            json_refuse(json, "the header lists too many signals");
        }
        signal_read(source_title_add(self, ""), json);
    }
}

static void header_read(trace_source *self, json_stream *json)
{
    for (json_open(json, '{'); json_member(json);) {
        if (key_is(json, "SignalListHFData")) {
            signals_read(self, json);
        } else if (key_is(json, "CycleTimeMs")) {
            double cycle = 0;
            json_scalar(json);
            if (!number_parse(&cycle, json->text) ||
                !(cycle >= SHORTEST_CYCLE && cycle <= LONGEST_CYCLE)) {
                json_refuse(json, "CycleTimeMs is not a time in ms");
            }
            self->period = cycle / 1e3;
        } else {
            json_skip(json);
        }
    }
}

static bool sinumerik_start(trace_source *self, problem *error)
{
    capture *state = self->state;
    json_stream *json = &state->json;
    *json = (json_stream){.file = self->file, .input = self->text, .error = error, .line = 1};
    self->named = true;
    self->separator = ',';
    for (json_open(json, '{'); state->at == IN_DOCUMENT && json_member(json);) {
        if (key_is(json, "Header")) {
            header_read(self, json);
        } else if (key_is(json, "Payload")) {
            json_open(json, '[');
            state->at = IN_PAYLOAD;
        } else {
            json_skip(json);
        }
    }
    return !json->failed &&
           ((state->at == IN_PAYLOAD && self->title_count > 0) ||
            PROBLEM(error, self->file, json->line,
                    "expected the JSON of a Sinumerik Edge: a Header with SignalListHFData, and "
                    "then a Payload"));
}

static void document_finish(json_stream *json)
{
    while (json_member(json)) {
        if (key_is(json, "Payload")) {
            json_refuse(json, "there is a second Payload");
        }
        json_skip(json);
    }
    if (json_peek(json) != '\0' || !json->ended) {
        json_refuse(json, "more follows the end of the JSON; audit each recording on its own");
    }
}

/* Go on to the start of the next row, if there is one. */
static bool row_find(capture *state)
{
    json_stream *json = &state->json;
    while (state->at != AT_END) {
        if (state->at == IN_ROWS) {
            if (json_element(json)) {
                return true;
            }
            state->at = IN_PACKET;
        } else if (state->at == IN_PACKET) {
            if (!json_member(json)) {
                state->at = IN_PAYLOAD;
            } else if (key_is(json, "HFData")) {
                json_open(json, '[');
                state->at = IN_ROWS;
            } else {
                json_skip(json);
            }
        } else if (json_element(json)) {
            json_open(json, '{');
            state->at = IN_PACKET;
        } else {
            document_finish(json);
            state->at = AT_END;
        }
    }
    return false;
}

/* A value that would not stay one cell is replaced, and is an error only if its column is used. */
static void row_read(trace_source *self, json_stream *json)
{
    char *end = self->row;
    size_t count = 0;
    for (json_open(json, '['); json_element(json); count++) {
        json_scalar(json);
        const bool plain = json->text[0] != '\0' && strpbrk(json->text, ",\"") == NULL;
        if (end + JSON_TEXT_SIZE + 1 >= self->row + sizeof self->row) {
            json_refuse(json, "the row is too long");
        } else {
            end = stpcpy(stpcpy(end, count > 0 ? "," : ""), plain ? json->text : "text");
        }
    }
    if (count != self->title_count) {
        char *cause = memory_format("the row has %zu values, but the header lists %zu signals",
                                    count, self->title_count);
        json_refuse(json, cause);
        free(cause);
    }
}

static text_status sinumerik_next(source_row *row, trace_source *self, problem *error)
{
    capture *state = self->state;
    json_stream *json = &state->json;
    json->error = error;
    const bool found = row_find(state);
    if (found) {
        json_peek(json);
        *row = (source_row){self->row, json->line, false};
        row_read(self, json);
    }
    return json->failed ? TEXT_FAILED : (found ? TEXT_LINE : TEXT_END);
}

const trace_format FORMAT_SINUMERIK = {.name = "a capture of a Sinumerik Edge",
                                       .recognise = sinumerik_recognise,
                                       .start = sinumerik_start,
                                       .next = sinumerik_next,
                                       .state_size = sizeof(capture),
                                       .has_whole_rows = true};
