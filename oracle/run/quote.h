/* Quotes words for the shell commands that are shown to the user, such as a replay. */
#ifndef ORACLE_RUN_QUOTE_H
#define ORACLE_RUN_QUOTE_H

#include <stdio.h>

/* Add a space and a word to a command, quoted so that a shell takes it as that word. */
void quote_append(char **command, const char *word);

/* Words from quote_append, as a comment line of a CSV file. */
void quote_comment(FILE *stream, const char *words);

#endif
