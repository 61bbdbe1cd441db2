/* Shortens and escapes a user's text, so that an error message can quote it safely. */
#ifndef ORACLE_BASE_EXCERPT_H
#define ORACLE_BASE_EXCERPT_H

enum {
    EXCERPT_WIDTH = 40
};

typedef struct {
    char text[EXCERPT_WIDTH + sizeof "\\xFF..."];
} excerpt;

/* The start of a text in printable ASCII, with other bytes as \xNN and "..." where it is cut.
 * `excerpt_of(cell).text` lasts to the end of the full expression that holds it. */
excerpt excerpt_of(const char *text);

#endif
