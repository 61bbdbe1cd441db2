/* A JSON string is Unicode, and a file's name is any bytes. A word that is not UTF-8 is stored as a
 * mark and its bytes in hex, and so is one that starts with the mark. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/run/shard/shard.h"
#include "reports/escape.h"

static const char MARK[] = "bytes:";

static bool word_is_marked(const char *word)
{
    return strncmp(word, MARK, strlen(MARK)) == 0;
}

char *shard_word_store(const char *word)
{
    char *valid = escape_utf8(word);
    if (strcmp(valid, word) == 0 && !word_is_marked(word)) {
        return valid;
    }
    free(valid);
    buffer text;
    FILE *stream = buffer_open(&text);
    fputs(MARK, stream);
    for (; *word != '\0'; word++) {
        fprintf(stream, "%02x", (unsigned char)*word);
    }
    return buffer_close(&text);
}

char *shard_word_restore(const char *stored)
{
    if (stored == NULL) {
        return NULL;
    }
    if (!word_is_marked(stored)) {
        return memory_format("%s", stored);
    }
    const char *digits = stored + strlen(MARK);
    const size_t count = strspn(digits, "0123456789abcdef");
    if (digits[count] != '\0' || count % 2 != 0) {
        return NULL;
    }
    char *word = memory_alloc(count / 2 + 1, 1);
    for (size_t i = 0; i < count / 2; i++) {
        const char pair[] = {digits[2 * i], digits[2 * i + 1], '\0'};
        word[i] = (char)strtol(pair, NULL, 16);
    }
    return word;
}
