/* Splits APT source into statements of the form WORD/argument,argument. It joins continued
 * lines, sets comments and free text apart, and reads the arguments as numbers. */
#ifndef ORACLE_PROGRAM_APT_STATEMENT_H
#define ORACLE_PROGRAM_APT_STATEMENT_H

#include "oracle/base/excerpt.h"
#include "oracle/base/limits.h"
#include "oracle/base/number.h"
#include "oracle/base/text.h"
#include "oracle/base/word.h"
#include "oracle/program/builder.h"

typedef enum {
    STATEMENT_COMMAND,
    STATEMENT_TEXT,    /* a word and free text, such as PPRINT */
    STATEMENT_POINT,   /* numbers with no word; its name is GOTO */
    STATEMENT_COMMENT, /* a whole line after $$ */
} statement_kind;

typedef struct {
    statement_kind kind;
    long line;        /* where it starts */
    excerpt name;     /* its word, in capitals */
    const char *rest; /* what follows the word and its slash, or the $$ */
    size_t count;     /* of arguments, which only commands and points have */
    const char *arguments[LIMIT_LINE_BYTES + 1];
    char text[LIMIT_LINE_BYTES + 1];  /* its lines, joined */
    char cells[LIMIT_LINE_BYTES + 1]; /* the text of the arguments */
    bool comment_continues;
} apt_statement;

/* Replace a statement, at first all zeros, by the one after it. */
text_status statement_next(apt_statement *next, text_file *input, builder *out);

bool statement_is(const apt_statement *given, const char *names);

/* Whether the argument at an index exists and is in a list such as "on|off". */
bool statement_has_at(const apt_statement *given, size_t index, const char *list);
bool statement_has(const apt_statement *given, const char *list);

bool statement_number(double *value, const apt_statement *given, size_t index, number_scale scale,
                      builder *out);
bool statement_vector(sb_vec3 *value, const apt_statement *given, size_t first, number_scale scale,
                      builder *out);

/* The word that starts a line, and what follows it. Blanks are passed over. */
word statement_lead(const char **rest, const char *line);

#endif
