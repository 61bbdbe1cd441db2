#include "oracle/base/decoder.h"

#include <errno.h>
#include <string.h>

enum {
    CTRL_Z = 0x1A,
    SURROGATE_FIRST = 0xD800,
    SURROGATE_SECOND = 0xDC00,
    SURROGATE_BITS = 0x3FF,
    REPLACEMENT = 0xFFFD
};

/* With no byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
static encoding encoding_detect(const unsigned char *raw, size_t size)
{
    if (size >= 2 && memcmp(raw, "\xFF\xFE", 2) == 0) {
        return ENCODING_UTF16_LITTLE;
    }
    if (size >= 2 && memcmp(raw, "\xFE\xFF", 2) == 0) {
        return ENCODING_UTF16_BIG;
    }
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        little += raw[i] != 0 && raw[i + 1] == 0;
        big += raw[i] == 0 && raw[i + 1] != 0;
    }
    if (little + big <= size / 8) {
        return ENCODING_BYTES;
    }
    return little > big ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
}

static void block_put_utf8(decoder *source, uint32_t code)
{
    static const uint32_t LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
    int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    source->block[source->size++] = (char)(LEAD[tail] | code >> (6 * tail));
    while (tail-- > 0) {
        source->block[source->size++] = (char)(0x80 | (code >> (6 * tail) & 0x3F));
    }
}

/* Half a surrogate pair becomes U+FFFD, so that it cannot vanish from the middle of a number. */
static void block_put_utf16(decoder *source, uint32_t unit)
{
    const uint32_t kind = unit & ~(uint32_t)SURROGATE_BITS;
    const uint32_t first = source->surrogate;
    source->surrogate = kind == SURROGATE_FIRST ? unit : 0;
    if (first != 0 && kind == SURROGATE_SECOND) {
        block_put_utf8(source,
                       0x10000 + ((first & SURROGATE_BITS) << 10) + (unit & SURROGATE_BITS));
        return;
    }
    if (first != 0 || kind == SURROGATE_SECOND) {
        block_put_utf8(source, REPLACEMENT);
    }
    if (kind != SURROGATE_FIRST && kind != SURROGATE_SECOND) {
        block_put_utf8(source, unit);
    }
}

static bool block_from_utf16(decoder *source, size_t size, problem *error)
{
    const size_t high = source->form == ENCODING_UTF16_LITTLE ? 1 : 0;
    source->size = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        block_put_utf16(source, (uint32_t)source->raw[i + high] << 8 | source->raw[i + 1 - high]);
    }
    const bool odd_byte = size % 2 != 0 && source->raw[size - 1] != CTRL_Z;
    if (odd_byte || (size < DECODER_BLOCK && source->surrogate != 0)) {
        return PROBLEM(error, source->file, 0,
                       "ends inside a UTF-16 character, so it is cut short or is not text; "
                       "save it again as text");
    }
    return true;
}

bool decoder_open(decoder *source, const char *file, problem *error)
{
    source->file = file;
    source->form = ENCODING_UNKNOWN;
    source->surrogate = 0;
    source->size = 0;
    sha256_init(&source->hash);
    source->stream = fopen(file, "rb");
    if (source->stream == NULL) {
        return PROBLEM(error, file, 0, "cannot be opened: %s; check the name and the permissions",
                       strerror(errno));
    }
    return true;
}

bool decoder_refill(decoder *source, problem *error)
{
    const size_t size =
        feof(source->stream) ? 0 : fread(source->raw, 1, sizeof source->raw, source->stream);
    if (ferror(source->stream)) {
        return errno == EISDIR
                   ? PROBLEM(error, source->file, 0, "is a folder; name a file in it")
                   : PROBLEM(error, source->file, 0, "cannot be read: %s", strerror(errno));
    }
    sha256_update(&source->hash, size, source->raw);
    if (source->form == ENCODING_UNKNOWN) {
        source->form = encoding_detect(source->raw, size);
    }
    if (source->form == ENCODING_BYTES) {
        memcpy(source->block, source->raw, size);
        source->size = size;
    } else if (!block_from_utf16(source, size, error)) {
        return false;
    }
    source->block[source->size] = '\0';
    return true;
}

void decoder_close(decoder *source)
{
    fclose(source->stream);
}
