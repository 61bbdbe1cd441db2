#include "oracle/machine/file.h"

#include <stdio.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/ini.h"
#include "oracle/base/word.h"

enum {
    LONGEST_HEADING = 48 /* inih cuts one to 49 bytes, and what is left may name a section */
};

_Static_assert((int)INI_LINE_SIZE <= (int)FIELD_SIZE, "a field must hold any line");

static const char *const SECTION_NAMES[SECTIONS] = {"X", "Y", "Z",       "A",
                                                    "B", "C", "machine", "controller"};

static const char *const KEY_NAMES[KEYS] = {
    "base",          "rapid_feed",   "tool_length", "offset", "longest_pause",
    "rapid_overlap", "carries",      "direction",   "min",    "max",
    "velocity",      "acceleration", "jerk",        "jump",   "resolution",
    "pivot",         "order",        "start",       "wrapped"};

typedef struct {
    key_name first, last;
} key_range;

static key_range section_keys(section_name section)
{
    if (section == SECTION_MACHINE) {
        return (key_range){KEY_BASE, KEY_OFFSET};
    }
    if (section == SECTION_CONTROLLER) {
        return (key_range){KEY_LONGEST_PAUSE, KEY_RAPID_OVERLAP};
    }
    return (key_range){KEY_CARRIES, section <= SECTION_Z ? KEY_RESOLUTION : KEY_WRAPPED};
}

/* Whether two texts have the same words: "Tool length" is "tool_length". */
static bool name_matches(const char *text, const char *name)
{
    word given;
    word wanted;
    for (bool more = true; more;) {
        more = word_next(&wanted, &name);
        text += strspn(text, " _-");
        const char *start = text;
        word_next(&given, &text);
        if (given.start != start || !word_equals(given, wanted)) {
            return false;
        }
    }
    return true;
}

static void file_start(machine_file *parsed, const char *file)
{
    *parsed = (machine_file){.file = file, .current = SECTIONS};
    for (section_name s = 0; s < SECTIONS; s++) {
        file_section *section = &parsed->sections[s];
        section->file = file;
        section->name = SECTION_NAMES[s];
        for (key_name k = 0; k < KEYS; k++) {
            section->fields[k] = (file_field){.file = file, .key = KEY_NAMES[k]};
        }
    }
}

static bool heading_take(void *context, const char *name, long line, problem *error)
{
    machine_file *parsed = context;
    if (strlen(name) > LONGEST_HEADING) {
        return PROBLEM(error, parsed->file, line, "the heading is longer than %d bytes; shorten it",
                       LONGEST_HEADING);
    }
    section_name s = 0;
    while (s < SECTIONS && !name_matches(name, SECTION_NAMES[s])) {
        s++;
    }
    if (s == SECTIONS) {
        return PROBLEM(
            error, parsed->file, line,
            "unknown section [%s]; use [machine], [controller], [X], [Y], [Z], [A], [B] or [C]",
            excerpt_of(name).text);
    }
    file_section *section = &parsed->sections[s];
    if (section->line > 0) {
        return PROBLEM(error, parsed->file, line,
                       "[%s] is given twice, first on line %ld; join the two, or rename one",
                       section->name, section->line);
    }
    section->line = line;
    parsed->current = s;
    return true;
}

static bool key_refuse(const machine_file *parsed, const char *key, long line, problem *error)
{
    const key_range range = section_keys(parsed->current);
    char list[FIELD_SIZE] = "";
    for (key_name k = range.first; k < range.last; k++) {
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", used > 0 ? ", " : "", KEY_NAMES[k]);
    }
    return PROBLEM(error, parsed->file, line, "unknown key '%s' in [%s]; use %s or %s",
                   excerpt_of(key).text, SECTION_NAMES[parsed->current], list,
                   KEY_NAMES[range.last]);
}

static file_field *field_find(machine_file *parsed, const char *key)
{
    const key_range range = section_keys(parsed->current);
    for (key_name k = range.first; k <= range.last; k++) {
        if (name_matches(key, KEY_NAMES[k])) {
            return &parsed->sections[parsed->current].fields[k];
        }
    }
    return NULL;
}

static word text_unquoted(const char *text)
{
    const size_t length = strlen(text);
    const bool quoted =
        length >= 2 && strchr("\"'", text[0]) != NULL && text[length - 1] == text[0];
    return quoted ? (word){text + 1, length - 2} : (word){text, length};
}

static bool field_take(void *context, const char *key, const char *text, long line, problem *error)
{
    machine_file *parsed = context;
    if (parsed->current == SECTIONS) {
        return PROBLEM(error, parsed->file, line,
                       "'%s' is in no section; put [machine] or a joint such as [C] above it",
                       excerpt_of(key).text);
    }
    file_field *field = field_find(parsed, key);
    if (field == NULL) {
        return key_refuse(parsed, key, line, error);
    }
    if (field_is_given(field)) {
        return PROBLEM(error, parsed->file, line,
                       "%s is given twice in [%s], first on line %ld; remove one", field->key,
                       SECTION_NAMES[parsed->current], field->line);
    }
    const word value = text_unquoted(text);
    if (value.length == 0) {
        return PROBLEM(error, parsed->file, line, "%s has no value; give one, or remove the line",
                       field->key);
    }
    field->line = line;
    snprintf(field->text, sizeof field->text, "%.*s", (int)value.length, value.start);
    return true;
}

static ini_sink handler_start(machine_file *parsed, const char *file)
{
    file_start(parsed, file);
    return (ini_sink){heading_take, field_take, parsed, "key = value", 0};
}

bool machine_file_read(machine_file *parsed, char sha256[SHA256_TEXT_SIZE], const char *file,
                       problem *error)
{
    ini_sink take = handler_start(parsed, file);
    const bool read = ini_read_file(&take, sha256, file, error);
    parsed->last_line = take.last_line;
    return read;
}

bool machine_file_read_embedded(machine_file *parsed, const embedded_machine *embedded,
                                problem *error)
{
    ini_sink take = handler_start(parsed, embedded->name);
    return ini_read_lines(&take, embedded->name, embedded->lines, error);
}

const file_section *machine_file_joint(const machine_file *parsed, char letter)
{
    return &parsed->sections[letter >= 'X' ? SECTION_X + letter - 'X' : SECTION_A + letter - 'A'];
}
