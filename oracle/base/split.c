#include "oracle/base/split.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"

static const char BLANKS[] = " \t\n";

/* Copy one word, and give where it ends, or NULL. */
static const char *word_copy(char *word, const char *text)
{
    char quote = '\0';
    for (; *text != '\0' && (quote != '\0' || strchr(BLANKS, *text) == NULL); text++) {
        const bool escapes = *text == '\\' && text[1] != '\0' &&
                             (quote == '\0' || (quote == '"' && strchr("\"\\", text[1]) != NULL));
        if (escapes) {
            *word++ = *++text;
        } else if (*text == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*text == '\'' || *text == '"')) {
            quote = *text;
        } else {
            *word++ = *text;
        }
    }
    return quote == '\0' ? text : NULL;
}

char **words_split(const char *command, size_t room)
{
    const size_t size = strlen(command) + 1;
    const size_t slots = room + size / 2 + 1;
    char **words = memory_alloc(slots * sizeof *words + size, 1);
    char *free_text = (char *)(words + slots);
    for (char **next = words + room; *(command += strspn(command, BLANKS)) != '\0'; next++) {
        command = word_copy(free_text, command);
        if (command == NULL) {
            free(words);
            return NULL;
        }
        *next = free_text;
        free_text += strlen(free_text) + 1;
    }
    return words;
}
