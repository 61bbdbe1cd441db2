/* Splits free text, such as a column's name, into words, and matches them against lists such as
 * "mm|millimetre". A word points into its text. Case never matters. */
#ifndef ORACLE_BASE_WORD_H
#define ORACLE_BASE_WORD_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *start;
    size_t length;
} word;

word word_whole(const char *text);

/* Without its first few characters. */
word word_after(word text, size_t skipped);

/* Without spaces at either end. */
word word_trim(word text);

/* Take the next run of letters, digits and non-ASCII bytes. False at the end of the text. */
bool word_next(word *next, const char **cursor);

bool word_equals(word a, word b);

/* Whether a word is in a list such as "mm|millimetre". An empty word needs an empty entry. */
bool word_is(word candidate, const char *list);

#endif
