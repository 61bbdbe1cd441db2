/* Parses one line of G-code into words, before any mode gives them a meaning. Each value is
 * marked when it is used, so that a word which nothing understood can be refused. */
#ifndef ORACLE_PROGRAM_GCODE_BLOCK_H
#define ORACLE_PROGRAM_GCODE_BLOCK_H

#include "oracle/base/number.h"
#include "oracle/base/text.h"
#include "oracle/program/gcode/codes.h"

/* What a value is given to: a capital letter, or one of these. */
typedef enum {
    ADDRESS_FIRST = 'A',
    ADDRESS_A3 = 'Z' + 1,
    ADDRESS_B3,
    ADDRESS_C3,
    ADDRESS_TURN,
    ADDRESS_END
} gcode_address;

typedef enum {
    VALUE_ABSENT,
    VALUE_UNUSED,
    VALUE_USED
} gcode_use;

typedef struct {
    gcode_use use;
    double number;
    word digits; /* in the line's text, so that a change of unit can come before the rounding */
} gcode_value;

typedef struct {
    gcode_code codes[GCODE_GROUPS];
    gcode_value values[ADDRESS_END - ADDRESS_FIRST];
    int numbers[GCODE_GROUPS]; /* of those codes, in tenths */
    int words;                 /* of every kind */
    int idle_words;            /* codes and keywords that move nothing */
    word first_idle;           /* as written */
    word idle_alone;           /* a code of that kind, or empty */
    bool orientation, optional, percent, names_tool;
} gcode_block;

/* The block points into the line. A NULL file leaves the name out of the error. */
bool gcode_block_parse(gcode_block *block, const text_line *line, const char *file, problem *error);

/* The number of the block's code in a group: 61.1 for G61.1. */
double gcode_number(const gcode_block *block, gcode_group group);

bool gcode_has(const gcode_block *block, int address);
bool gcode_has_any(const gcode_block *block, const char *letters);
bool gcode_is_unused(const gcode_block *block, int address);

/* A value times a scale, which marks it as used; 0 if it is absent. */
double gcode_take(gcode_block *block, int address, number_scale scale);

/* Mark those of the letters that are unused as used, and count them. */
int gcode_discard(gcode_block *block, const char *letters);

#endif
