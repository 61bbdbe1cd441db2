/* The first step in reading a machine file. It knows which sections and keys there may be, and
 * keeps the text and line of each one that a file gives. field.h turns that text into values. */
#ifndef ORACLE_MACHINE_FILE_H
#define ORACLE_MACHINE_FILE_H

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"
#include "oracle/machine/embedded.h"

typedef enum {
    SECTION_X,
    SECTION_Y,
    SECTION_Z,
    SECTION_A,
    SECTION_B,
    SECTION_C,
    SECTION_MACHINE,
    SECTION_CONTROLLER,
    SECTIONS
} section_name;

/* The keys of [machine], then of [controller], then of every joint, then of rotary joints alone. */
typedef enum {
    KEY_BASE,
    KEY_RAPID_FEED,
    KEY_TOOL_LENGTH,
    KEY_OFFSET,
    KEY_LONGEST_PAUSE,
    KEY_RAPID_OVERLAP,
    KEY_CARRIES,
    KEY_DIRECTION,
    KEY_MIN,
    KEY_MAX,
    KEY_VELOCITY,
    KEY_ACCELERATION,
    KEY_JERK,
    KEY_JUMP,
    KEY_RESOLUTION,
    KEY_PIVOT,
    KEY_ORDER,
    KEY_START,
    KEY_WRAPPED,
    KEYS
} key_name;

enum {
    FIELD_SIZE = 200
};

typedef struct {
    const char *file, *key;
    long line; /* 0 if the file does not give it */
    char text[FIELD_SIZE];
} file_field;

typedef struct {
    const char *file, *name;
    long line; /* of its heading; 0 if the file has none */
    file_field fields[KEYS];
} file_section;

typedef struct {
    const char *file;
    long last_line;
    file_section sections[SECTIONS];
    section_name current; /* SECTIONS before the first heading */
} machine_file;

bool machine_file_read(machine_file *parsed, char sha256[SHA256_TEXT_SIZE], const char *file,
                       problem *error);
bool machine_file_read_embedded(machine_file *parsed, const embedded_machine *embedded,
                                problem *error);

/* The section of a joint, by its capital letter. */
const file_section *machine_file_joint(const machine_file *parsed, char letter);

static inline bool field_is_given(const file_field *field)
{
    return field->line > 0;
}

#endif
