#include "oracle/base/excerpt.h"

#include <stdio.h>

excerpt excerpt_of(const char *text)
{
    excerpt result = {{0}};
    size_t used = 0;
    for (; *text != '\0' && used < EXCERPT_WIDTH; text++) {
        const unsigned byte = (unsigned char)*text;
        if (byte >= ' ' && byte <= '~') {
            result.text[used++] = *text;
        } else {
            used += (size_t)snprintf(result.text + used, sizeof "\\xFF", "\\x%02X", byte);
        }
    }
    if (*text != '\0') {
        snprintf(result.text + used, sizeof "...", "...");
    }
    return result;
}
