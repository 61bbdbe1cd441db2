#include "oracle/base/word.h"

#include <string.h>

#include "oracle/base/ascii.h"

word word_whole(const char *text)
{
    return (word){text, strlen(text)};
}

word word_after(word text, size_t skipped)
{
    return (word){text.start + skipped, text.length - skipped};
}

word word_trim(word text)
{
    while (text.length > 0 && text.start[0] == ' ') {
        text = word_after(text, 1);
    }
    while (text.length > 0 && text.start[text.length - 1] == ' ') {
        text.length--;
    }
    return text;
}

static bool character_is_in_word(char c)
{
    return ascii_is_letter(c) || ascii_is_digit(c) || ascii_is_foreign(c);
}

bool word_next(word *next, const char **cursor)
{
    const char *start = *cursor;
    while (*start != '\0' && !character_is_in_word(*start)) {
        start++;
    }
    const char *end = start;
    while (character_is_in_word(*end)) {
        end++;
    }
    *cursor = end;
    *next = (word){start, (size_t)(end - start)};
    return end > start;
}

bool word_equals(word a, word b)
{
    if (a.length != b.length) {
        return false;
    }
    for (size_t i = 0; i < a.length; i++) {
        if (ascii_lower(a.start[i]) != ascii_lower(b.start[i])) {
            return false;
        }
    }
    return true;
}

bool word_is(word candidate, const char *list)
{
    for (;;) {
        const word entry = {list, strcspn(list, "|")};
        if (word_equals(candidate, entry)) {
            return true;
        }
        if (list[entry.length] == '\0') {
            return false;
        }
        list += entry.length + 1;
    }
}
