/* Coefficients and ports as exact text. These calls need nothing of the fit. */
#ifndef SINEBAR_WIRE_H
#define SINEBAR_WIRE_H

#include <sinebar/port.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Why a text could not be read. The cause is a constant string, or NULL if it could. */
typedef struct {
    const char *cause;
    long line;
} sb_misread;

/* A coefficient file (docs/coefficients.md). The caller checks the stream for errors. */
void sb_coefficients_write(FILE *stream, const sb_coefficients *fitted);

/* Read and validate one. After a failure there is nothing to clear. */
sb_misread sb_coefficients_read(sb_coefficients *fitted, FILE *stream);

/* NULL if the counts add up, and every number is finite and in range; otherwise what is wrong. */
const char *sb_coefficients_fault(const sb_coefficients *fitted);

/* Release what this library allocated for them. */
void sb_coefficients_clear(sb_coefficients *fitted);

/* Answer sinebar's requests (docs/protocol.md) until it closes. Gives an exit status: 0, or 2
 * after writing an `error` line. */
int sb_port_serve(const sb_port *port, FILE *requests, FILE *replies);

#ifdef __cplusplus
}
#endif

#endif
