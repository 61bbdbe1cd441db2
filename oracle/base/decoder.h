/* A file's bytes in blocks: hashed as they are, then turned from UTF-16 into UTF-8 if need be.
 * Other bytes pass unchanged, so UTF-8 and the 8-bit code pages need not be told apart. */
#ifndef ORACLE_BASE_DECODER_H
#define ORACLE_BASE_DECODER_H

#include <nettle/sha2.h>
#include <stdio.h>

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"

enum {
    DECODER_BLOCK = 65536
};

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} encoding;

typedef struct {
    const char *file;
    FILE *stream;
    struct sha256_ctx hash;
    encoding form;
    uint32_t surrogate; /* the first half of a pair, or 0 */
    unsigned char raw[DECODER_BLOCK];
    char block[2 * DECODER_BLOCK]; /* two bytes of UTF-16 give three at most; then a NUL */
    size_t size;                   /* of the block; 0 at the end of the file */
} decoder;

/* On failure there is nothing to close. */
bool decoder_open(decoder *source, const char *file, problem *error);
bool decoder_refill(decoder *source, problem *error);
void decoder_close(decoder *source);

#endif
