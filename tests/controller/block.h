/* G-code as words: each line becomes a block, which says nothing yet of what the words mean. */
#ifndef TESTS_CONTROLLER_BLOCK_H
#define TESTS_CONTROLLER_BLOCK_H

#include <stdbool.h>
#include <stdio.h>

enum {
    BLOCK_WORDS = 24
};

typedef struct {
    char letter;
    double value;
} word;

typedef struct {
    int line;
    int count;
    word words[BLOCK_WORDS];
} block;

typedef struct {
    block *items;
    size_t count;
} block_list;

/* One block for every line, empty ones too. The caller frees `items`. */
block_list blocks_read(FILE *file);

/* Whether the block has this code, such as G61.1. */
bool block_has_code(const block *words, char letter, double code);
bool block_has(const block *words, char letter);
double block_value(const block *words, char letter, double otherwise);

#endif
