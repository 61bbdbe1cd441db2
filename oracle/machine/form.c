#include "oracle/machine/form.h"

#include <stdio.h>
#include <string.h>

#include "oracle/base/excerpt.h"
#include "oracle/base/word.h"

static const char *const SECTION_NAMES[SECTIONS] = {"X", "Y", "Z", "A", "B", "C", "machine"};

static const char *const KEY_NAMES[KEYS] = {
    "base",     "rapid_feed",   "tool_length", "offset",     "carries", "direction", "min",  "max",
    "velocity", "acceleration", "jerk",        "resolution", "pivot",   "order",     "start"};

typedef struct {
    key_name first, last;
} key_range;

static key_range section_keys(section_name section)
{
    if (section == SECTION_MACHINE) {
        return (key_range){KEY_BASE, KEY_OFFSET};
    }
    return (key_range){KEY_CARRIES, section <= SECTION_Z ? KEY_RESOLUTION : KEY_START};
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

void form_start(machine_form *form, const char *file)
{
    *form = (machine_form){.file = file, .current = SECTIONS};
    for (section_name s = 0; s < SECTIONS; s++) {
        form_section *section = &form->sections[s];
        section->file = file;
        section->name = SECTION_NAMES[s];
        for (key_name k = 0; k < KEYS; k++) {
            section->fields[k] = (form_field){.file = file, .key = KEY_NAMES[k]};
        }
    }
}

bool form_add_heading(machine_form *form, const char *name, long line, problem *error)
{
    section_name s = 0;
    while (s < SECTIONS && !name_matches(name, SECTION_NAMES[s])) {
        s++;
    }
    if (s == SECTIONS) {
        return PROBLEM(error, form->file, line,
                       "unknown section [%s]; use [machine], [X], [Y], [Z], [A], [B] or [C]",
                       excerpt_of(name).text);
    }
    form_section *section = &form->sections[s];
    if (section->line > 0) {
        return PROBLEM(error, form->file, line,
                       "[%s] is given twice, first on line %ld; join the two, or rename one",
                       section->name, section->line);
    }
    section->line = line;
    form->current = s;
    return true;
}

static bool key_refuse(const machine_form *form, const char *key, long line, problem *error)
{
    const key_range range = section_keys(form->current);
    char list[FIELD_SIZE] = "";
    for (key_name k = range.first; k < range.last; k++) {
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", used > 0 ? ", " : "", KEY_NAMES[k]);
    }
    return PROBLEM(error, form->file, line, "unknown key '%s' in [%s]; use %s or %s",
                   excerpt_of(key).text, SECTION_NAMES[form->current], list, KEY_NAMES[range.last]);
}

static form_field *field_find(machine_form *form, const char *key)
{
    const key_range range = section_keys(form->current);
    for (key_name k = range.first; k <= range.last; k++) {
        if (name_matches(key, KEY_NAMES[k])) {
            return &form->sections[form->current].fields[k];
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

bool form_add_field(machine_form *form, const char *key, const char *text, long line,
                    problem *error)
{
    if (form->current == SECTIONS) {
        return PROBLEM(error, form->file, line,
                       "'%s' is in no section; put [machine] or a joint such as [C] above it",
                       excerpt_of(key).text);
    }
    form_field *field = field_find(form, key);
    if (field == NULL) {
        return key_refuse(form, key, line, error);
    }
    if (field_is_given(field)) {
        return PROBLEM(error, form->file, line,
                       "%s is given twice in [%s], first on line %ld; remove one", field->key,
                       SECTION_NAMES[form->current], field->line);
    }
    const word value = text_unquoted(text);
    if (value.length == 0) {
        return PROBLEM(error, form->file, line, "%s has no value; give one, or remove the line",
                       field->key);
    }
    field->line = line;
    snprintf(field->text, sizeof field->text, "%.*s", (int)value.length, value.start);
    return true;
}

const form_section *form_joint(const machine_form *form, char letter)
{
    return &form->sections[letter >= 'X' ? SECTION_X + letter - 'X' : SECTION_A + letter - 'A'];
}
