/* Interprets the name of a trace's column, such as "Xpos (mm)" or "joint.3.pos-cmd": which quantity
 * the column holds, and in what unit. */
#ifndef ORACLE_TRACE_FIELDS_H
#define ORACLE_TRACE_FIELDS_H

#include "oracle/base/word.h"
#include "oracle/trace/trace.h"

/* Whether a name says that its X, Y or Z is a joint's or the tip's. */
typedef enum {
    OWNER_UNSTATED,
    OWNER_JOINT,
    OWNER_TIP
} field_owner;

typedef struct {
    int field; /* X, Y and Z are given as joints */
    field_owner owner;
    bool lower_case;
    word unit; /* empty if there is none */
} field_name;

field_name field_from_name(const char *name, const sb_machine *machine);

/* The joint at a place in the order X, Y, Z, then the rotary joints by letter. */
int field_by_order(const sb_machine *machine, size_t order);

/* As --columns has it: "X", "x", "i" or "t". */
char field_letter(int field, const sb_machine *machine);

bool field_is_rotary(int field);
bool field_is_length(int field);

/* The factor to mm, radians or seconds; or 0 if the unit does not suit the field, which is a
 * position or the clock. */
double field_scale(int field, word unit, const trace_settings *settings);
bool word_is_counts(word name);

#define TICK_WORDS "tick|ticks|sample|samples|cycle|cycles|index|n"

#endif
