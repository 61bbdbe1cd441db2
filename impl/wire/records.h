/* The records of docs/protocol.md and docs/coefficients.md. */
#ifndef IMPL_WIRE_RECORDS_H
#define IMPL_WIRE_RECORDS_H

#include "impl/wire/line.h"

#pragma GCC visibility push(hidden)

/* What a port offers: these, and its stages. */
typedef enum {
    OFFER_SEGMENTS = 16,
    OFFER_INVERSE = 32,
    OFFER_TIME = 64,
    OFFER_BENCH = 128,
    OFFER_ALL = 255 /* stages included */
} wire_offer;

enum {
    WIRE_TOKEN = 17,       /* bytes for the word that names a job */
    WIRE_MOST_TIMED = 4096 /* ticks in one request */
};

void wire_offers(wire_line *line, unsigned *offers);

/* NULL, or why no port can offer this. */
const char *wire_offers_fault(unsigned offers);

void wire_vector(wire_line *line, sb_vec3 *vector);
void wire_pose(wire_line *line, sb_pose *pose);
void wire_ramp(wire_line *line, sb_ramp *ramp);
void wire_joints(wire_line *line, sb_joints *joints);
void wire_segment(wire_line *line, sb_segment *size);

/* The parts of a command that come from these stages. */
void wire_command(wire_line *line, sb_command *command, unsigned stages);

/* Each block is read from the line after its tag has matched. Clear it even after a failure. */
void wire_job_put(wire_stream *stream, const sb_job *job);
bool wire_job_get(sb_job *job, wire_stream *stream);
void wire_job_clear(sb_job *job);
void wire_coefficients_put(wire_stream *stream, const sb_coefficients *fitted);
bool wire_coefficients_get(sb_coefficients *fitted, wire_stream *stream);

/* Free an array that the public types hold as constant. */
void wire_free(const void *items);

#pragma GCC visibility pop

#endif
