/* Interprets the name of a trace's column, such as "Xpos (mm)" or "joint.3.pos-cmd": which quantity
 * the column holds, and in what unit. */
#ifndef ORACLE_TRACE_FIELDS_H
#define ORACLE_TRACE_FIELDS_H

#include "oracle/base/word.h"
#include "oracle/trace/trace.h"

/* A, B or C, where a machine of three or four axes has no such joint. */
enum {
    FIELD_LACKING = FIELD_NONE + 1,
    LACKING_COUNT = 3
};

/* Whether a name says that its X, Y or Z is a joint's or the tip's. */
typedef enum {
    OWNER_UNSTATED,
    OWNER_JOINT,
    OWNER_TIP
} field_owner;

typedef enum {
    ORIGIN_UNSTATED,
    ORIGIN_COMMANDED,
    ORIGIN_MEASURED
} field_origin;

typedef struct {
    int field; /* X, Y and Z are given as joints */
    field_owner owner;
    field_origin origin;
    bool lower_case;
    word unit; /* empty if there is none */
} field_name;

field_name field_from_name(const char *name, const trace_settings *settings);

/* The unit in a name that is otherwise not understood, as in "Sollwert [um]"; or an empty word. */
word name_unit(const char *name);

/* Whether a column's name is the one asked for, but for case and for a unit in brackets. */
bool name_matches(const char *name, word wanted);

/* Whether a list such as "X=left,Y=right", which may be NULL, asks for a name. */
bool list_mentions(const char *list, const char *name);

/* The field of the joint at a place in the order X, Y, Z, then the rotary joints by letter. Those
 * that the machine lacks come last, unless they are to keep their places. */
int field_by_order(const trace_settings *settings, size_t order, bool keep_places);

/* As --columns has it: "X", "x", "i" or "t". */
char field_letter(int field, const sb_machine *machine);

bool field_is_rotary(int field);
bool field_is_length(int field);
bool field_is_absent(int field, const trace_settings *settings);

/* The factor to mm, radians or seconds; or 0 if the unit does not suit the field, which is a
 * position or the clock. */
double field_scale(int field, word unit, const trace_settings *settings);
bool word_is_counts(word name);

/* The mm in a count, from units such as "0.004mm"; or 0 if they are NULL or of another form. */
double units_count_size(const char *units);

#define COUNTER_WORDS "counter|threadtest"
#define TICK_WORDS "tick|ticks|sample|samples|cycle|cycles|index|n|" COUNTER_WORDS

#endif
