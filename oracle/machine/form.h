/* The sections and keys that a machine file may have, and the text that one file gives for each. */
#ifndef ORACLE_MACHINE_FORM_H
#define ORACLE_MACHINE_FORM_H

#include "oracle/base/problem.h"

typedef enum {
    SECTION_X,
    SECTION_Y,
    SECTION_Z,
    SECTION_A,
    SECTION_B,
    SECTION_C,
    SECTION_MACHINE,
    SECTIONS
} section_name;

/* The keys of [machine], then of every joint, then of rotary joints alone. */
typedef enum {
    KEY_BASE,
    KEY_RAPID_FEED,
    KEY_TOOL_LENGTH,
    KEY_OFFSET,
    KEY_CARRIES,
    KEY_DIRECTION,
    KEY_MIN,
    KEY_MAX,
    KEY_VELOCITY,
    KEY_ACCELERATION,
    KEY_JERK,
    KEY_RESOLUTION,
    KEY_PIVOT,
    KEY_ORDER,
    KEY_START,
    KEYS
} key_name;

enum {
    FIELD_SIZE = 200
};

typedef struct {
    const char *file, *key;
    long line; /* 0 if the file does not give it */
    char text[FIELD_SIZE];
} form_field;

typedef struct {
    const char *file, *name;
    long line; /* of its heading; 0 if the file has none */
    form_field fields[KEYS];
} form_section;

typedef struct {
    const char *file;
    long last_line;
    form_section sections[SECTIONS];
    section_name current; /* SECTIONS before the first heading */
} machine_form;

void form_start(machine_form *form, const char *file);
bool form_add_heading(machine_form *form, const char *name, long line, problem *error);
bool form_add_field(machine_form *form, const char *key, const char *text, long line,
                    problem *error);

/* The section of a joint, by its capital letter. */
const form_section *form_joint(const machine_form *form, char letter);

static inline bool field_is_given(const form_field *field)
{
    return field->line > 0;
}

#endif
