#include "oracle/base/digest.h"

#include <nettle/base16.h>
#include <stdio.h>
#include <sys/stat.h>

void digest_finish(char digest[SHA256_TEXT_SIZE], struct sha256_ctx hash)
{
    uint8_t raw[SHA256_DIGEST_SIZE];
    sha256_digest(&hash, sizeof raw, raw);
    base16_encode_update(digest, sizeof raw, raw);
    digest[DIGEST_DIGITS] = '\0';
}

void digest_bytes(char digest[SHA256_TEXT_SIZE], const char *bytes, size_t size)
{
    struct sha256_ctx hash;
    sha256_init(&hash);
    sha256_update(&hash, size, (const uint8_t *)bytes);
    digest_finish(digest, hash);
}

bool digest_file(char digest[SHA256_TEXT_SIZE], const char *file)
{
    struct stat about;
    FILE *stream = stat(file, &about) == 0 && S_ISREG(about.st_mode) ? fopen(file, "rb") : NULL;
    if (stream == NULL) {
        return false;
    }
    struct sha256_ctx hash;
    sha256_init(&hash);
    uint8_t block[BUFSIZ];
    for (size_t size; (size = fread(block, 1, sizeof block, stream)) > 0;) {
        sha256_update(&hash, size, block);
    }
    const bool whole = !ferror(stream);
    fclose(stream);
    digest_finish(digest, hash);
    return whole;
}
