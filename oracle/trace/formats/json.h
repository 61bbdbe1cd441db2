/* Reads JSON a value at a time, in fixed memory. Jansson would hold the whole document, and would
 * not keep a number's digits, which show how it was rounded.
 *
 * After the first fault every call does nothing, and every loop over members or elements ends. So
 * a caller looks at `failed` only when it has a result to give. */
#ifndef ORACLE_TRACE_FORMATS_JSON_H
#define ORACLE_TRACE_FORMATS_JSON_H

#include "oracle/base/text.h"
#include "oracle/base/word.h"

enum {
    JSON_TEXT_SIZE = 1024 /* a longer string is cut, and a longer number refused */
};

typedef struct {
    const char *file;
    text_file *input;
    problem *error;
    bool failed;
    long line;
    char text[JSON_TEXT_SIZE]; /* the last key or scalar; escapes are left as they are */

    word rest; /* bytes that are read and not yet used */
    bool ended;
    bool opened; /* no member or element has come since the last bracket */
    bool after_return;
} json_stream;

/* The next character that is not white space, without taking it; 0 at the end. */
char json_peek(json_stream *self);

/* Take the bracket that opens an object or an array. */
void json_open(json_stream *self, char bracket);

/* Move to the next member, with its key in `text`, or to the next element. False once they have
 * taken the closing bracket. The caller must then take the value. */
bool json_member(json_stream *self);
bool json_element(json_stream *self);

/* Take a string, a number, true, false or null into `text`. */
void json_scalar(json_stream *self);

/* Take any value. */
void json_skip(json_stream *self);

/* Fail at the present line, unless it has failed already. */
void json_refuse(json_stream *self, const char *cause);

#endif
