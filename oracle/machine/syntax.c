#include "oracle/machine/syntax.h"

#include <string.h>

#include "oracle/base/ini.h"

enum {
    LONGEST_HEADING = 48 /* inih cuts one to 49 bytes, and what is left may name a section */
};

_Static_assert((int)INI_LINE_SIZE <= (int)FIELD_SIZE, "a field must hold any line");

static bool heading_take(void *context, const char *name, long line, problem *error)
{
    machine_form *form = context;
    if (strlen(name) > LONGEST_HEADING) {
        return PROBLEM(error, form->file, line, "the heading is longer than %d bytes; shorten it",
                       LONGEST_HEADING);
    }
    return form_add_heading(form, name, line, error);
}

static bool field_take(void *form, const char *key, const char *value, long line, problem *error)
{
    return form_add_field(form, key, value, line, error);
}

static ini_sink handler_start(machine_form *form, const char *file)
{
    form_start(form, file);
    return (ini_sink){heading_take, field_take, form, "key = value", 0};
}

bool syntax_read_file(machine_form *form, char sha256[SHA256_TEXT_SIZE], const char *file,
                      problem *error)
{
    ini_sink take = handler_start(form, file);
    const bool read = ini_read_file(&take, sha256, file, error);
    form->last_line = take.last_line;
    return read;
}

bool syntax_read_embedded(machine_form *form, const embedded_machine *embedded, problem *error)
{
    ini_sink take = handler_start(form, embedded->name);
    return ini_read_lines(&take, embedded->name, embedded->lines, error);
}
