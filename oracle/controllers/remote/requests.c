#include "oracle/controllers/remote/requests.h"

#include <inttypes.h>
#include <stdlib.h>

#include "oracle/base/buffer.h"
#include "oracle/controllers/remote/standin.h"

void request_word(wire_stream *out, const char *tag)
{
    wire_start(&out->line, tag);
    wire_put(out);
}

void request_number(wire_stream *out, const char *tag, int64_t number)
{
    wire_start(&out->line, tag);
    wire_whole(&out->line, &number, 0, 0);
    wire_put(out);
}

void request_digest(char digest[SHA256_TEXT_SIZE], const sb_job *given)
{
    buffer text;
    wire_job_put(&(wire_stream){.file = buffer_open(&text)}, given);
    buffer_close(&text);
    digest_bytes(digest, text.bytes, text.size);
    free(text.bytes);
}

void token_offer(char token[WIRE_TOKEN], unsigned offers)
{
    char digits[3];
    snprintf(digits, sizeof digits, "%02x", offers & UNTIMED_OFFERS);
    token[0] = digits[0];
    token[1] = digits[1];
}

void request_open(wire_stream *out, char token[WIRE_TOKEN], const port_order *order,
                  unsigned offers)
{
    out->summed = true;
    out->checksum = 0;
    wire_job_put(out, order->job);
    if ((offers & (SB_STAGE_FIT | SB_STAGE_SAMPLER)) == SB_STAGE_SAMPLER) {
        sb_coefficients fitted = standin_fit(order->motion, order->job);
        wire_coefficients_put(out, &fitted);
        sb_coefficients_clear(&fitted);
    }
    out->summed = false;
    snprintf(token, WIRE_TOKEN, "00%08" PRIx32, out->checksum);
    token_offer(token, offers);
    wire_start(&out->line, "open");
    wire_keyword(&out->line, token);
    wire_put(out);
}

void request_pose(wire_stream *out, const sb_command *command)
{
    sb_sample sample = command->sample;
    wire_start(&out->line, "pose");
    wire_pose(&out->line, &sample.pose);
    wire_joints(&out->line, &sample.joints);
    wire_put(out);
}

void request_inverse(wire_stream *out, const sb_command *commands, size_t count)
{
    request_number(out, "inverse", (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        request_pose(out, &commands[i]);
    }
}
