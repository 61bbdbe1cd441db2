/* Splits a command that the user gave into the words of an argv, without a shell. */
#ifndef ORACLE_BASE_SPLIT_H
#define ORACLE_BASE_SPLIT_H

#include <stddef.h>

/* Split a command at blanks, after leaving room for some words in front. Quotes and backslashes
 * hold a word together, and nothing else is special. The result ends with NULL, and is released
 * with one free. It is NULL if a quote is not closed. */
char **words_split(const char *command, size_t room);

#endif
