/* How verdicts, numbers and places are spelt, the same in every output. */
#ifndef ORACLE_RESULTS_WORDS_H
#define ORACLE_RESULTS_WORDS_H

#include "oracle/results/results.h"

enum {
    PHRASE_SIZE = 96 /* a place with three 64-bit numbers */
};

/* A short string that is returned by value. */
typedef struct {
    char text[PHRASE_SIZE];
} phrase;

const char *verdict_title(verdict outcome); /* "NO VERDICT" */
const char *verdict_key(verdict outcome);   /* "undecided" */
const char *basis_key(basis how);
const char *whose_key(figure_owner whose);    /* "controller" */
const char *worse_key(worse_way worse);       /* "higher" */
const char *claim_outcome(const check *item); /* "holds at every tick" */
const char *shard_key(shard_kind of);
const char *side_symbol(limit_side side);

/* Empty for a pure number. */
const char *unit_shown(const char *unit);

/* Whether an int64_t and a double hold the value alike. */
bool number_is_whole(double value);

phrase number_rounded(double value, int digits);

/* With the fewest digits, from 15, that read back exactly. */
phrase number_exact(double value);

/* A figure's three numbers in a table, of which the last two may be empty. A section whose first
 * figure is proved has the headings for bounds. */
typedef struct {
    phrase at[3];
} figure_columns;

figure_columns figure_headings(const section *part);
figure_columns figure_numbers(const figure *item);

/* Both have digits enough to differ if the numbers do. */
phrase check_value(const check *item);
phrase check_limit(const check *item);

/* "tick 40211, segment 19, line 21", without the unknown parts. */
phrase place_phrase(place at);

#endif
