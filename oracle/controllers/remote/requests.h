/* sinebar's side of the conversation (docs/protocol.md). No request depends on a reply but the
 * first, so all of them can be written ahead as test vectors. */
#ifndef ORACLE_CONTROLLERS_REMOTE_REQUESTS_H
#define ORACLE_CONTROLLERS_REMOTE_REQUESTS_H

#include "oracle/controllers/port.h"

enum {
    UNTIMED_OFFERS = OFFER_ALL & ~(OFFER_TIME | OFFER_BENCH), /* that test vectors can use */
    REQUEST_POSES = 1024 /* ticks in a batch, for a port with no sampler */
};

/* A tag alone, or with one number. */
void request_word(wire_stream *out, const char *tag);
void request_number(wire_stream *out, const char *tag, int64_t number);

/* The job, its coefficients if the port needs them, and `open` with the word that names them. */
void request_open(wire_stream *out, char token[WIRE_TOKEN], const port_order *order,
                  unsigned offers);

/* The SHA-256 of a job, as those requests write it. */
void request_digest(char digest[SHA256_TEXT_SIZE], const sb_job *given);

/* The word after `open` starts with the offers, and ends with a checksum of the job. */
void token_offer(char token[WIRE_TOKEN], unsigned offers);

void request_pose(wire_stream *out, const sb_command *command);
void request_inverse(wire_stream *out, const sb_command *commands, size_t count);

#endif
