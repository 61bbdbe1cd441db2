/* SHA-256 as hex text, by which results name their inputs and a report knows its own files. */
#ifndef ORACLE_BASE_DIGEST_H
#define ORACLE_BASE_DIGEST_H

#include <nettle/sha2.h>
#include <stdbool.h>

enum {
    DIGEST_DIGITS = 2 * SHA256_DIGEST_SIZE,
    SHA256_TEXT_SIZE = DIGEST_DIGITS + 1
};

/* Of what has been hashed so far. */
void digest_finish(char digest[SHA256_TEXT_SIZE], struct sha256_ctx hash);
void digest_bytes(char digest[SHA256_TEXT_SIZE], const char *bytes, size_t size);

/* False if it cannot be read. A pipe or a device is not read. */
bool digest_file(char digest[SHA256_TEXT_SIZE], const char *file);

#endif
