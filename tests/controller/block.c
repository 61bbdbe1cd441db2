#include "tests/controller/block.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tests/controller/fatal.h"

/* Read a word, and return what follows it. The digits are copied, or strtod would take G0X1 for a
 * hexadecimal number. */
static const char *read_word(block *words, const char *text)
{
    char digits[32] = "", *end = NULL;
    const size_t length = strspn(text + 1, "+-.0123456789");

    if (!isalpha((unsigned char)*text) || length == 0 || length >= sizeof digits ||
        words->count == BLOCK_WORDS) {
        fatal("line %d: expected a letter and a number", words->line);
    }
    memcpy(digits, text + 1, length);
    words->words[words->count++] =
        (word){(char)toupper((unsigned char)*text), strtod(digits, &end)};
    if (*end) {
        fatal("line %d: %s is not a number", words->line, digits);
    }
    return text + 1 + length;
}

static block read_block(const char *text, int line)
{
    block words = {.line = line};

    while (*text && *text != ';') {
        if (*text == '(') {
            text += strcspn(text, ")");
        } else if (isspace((unsigned char)*text) || *text == ')' || *text == '%') {
            text++;
        } else {
            text = read_word(&words, text);
        }
    }
    return words;
}

block_list blocks_read(FILE *file)
{
    block_list blocks = {0};
    char *text = NULL;
    size_t room = 0;

    while (getline(&text, &room, file) >= 0) {
        blocks.items = grow(blocks.items, blocks.count, sizeof *blocks.items);
        blocks.items[blocks.count] = read_block(text, (int)blocks.count + 1);
        blocks.count++;
    }
    free(text);
    return blocks;
}

bool block_has_code(const block *words, char letter, double code)
{
    for (int i = 0; i < words->count; i++) {
        if (words->words[i].letter == letter && words->words[i].value == code) {
            return true;
        }
    }
    return false;
}

static const word *find(const block *words, char letter)
{
    for (int i = 0; i < words->count; i++) {
        if (words->words[i].letter == letter) {
            return &words->words[i];
        }
    }
    return NULL;
}

bool block_has(const block *words, char letter)
{
    return find(words, letter) != NULL;
}

double block_value(const block *words, char letter, double otherwise)
{
    const word *found = find(words, letter);

    return found ? found->value : otherwise;
}
