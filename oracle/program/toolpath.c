#include "oracle/program/toolpath.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/word.h"
#include "oracle/program/apt/apt.h"
#include "oracle/program/census.h"
#include "oracle/program/csv/csv.h"
#include "oracle/program/gcode/gcode.h"

typedef struct {
    const char *extensions;
    bool (*recognise)(const char *head);          /* true only if the content leaves no doubt */
    bool (*read)(builder *out, text_file *input); /* to the end of the file */
} reader;

/* The first also takes the files that no reader claims. */
static const reader READERS[] = {
    {"csv|tsv", csv_recognise, csv_read},
    {"apt|aptsource|cls|clsf|cl|cld|cldata|ncl|acl", apt_recognise, apt_read},
    {GCODE_EXTENSIONS, gcode_recognise, gcode_read},
};

/* Content comes before the extension: pipes have none, and files get renamed. */
static const reader *reader_choose(const char *file, const char *head)
{
    for (size_t i = 0; i < COUNT_OF(READERS); i++) {
        if (READERS[i].recognise(head)) {
            return &READERS[i];
        }
    }
    const char *dot = strrchr(file, '.');
    for (size_t i = 0; dot != NULL && i < COUNT_OF(READERS); i++) {
        if (word_is(word_whole(dot + 1), READERS[i].extensions)) {
            return &READERS[i];
        }
    }
    return &READERS[0];
}

bool toolpath_read(toolpath *path, const char *file, const read_settings *settings, problem *error)
{
    builder out = builder_start(path, file, error);
    out.settings = settings;
    text_file *input = census_check(file, error) ? text_open(file, error) : NULL;
    if (input == NULL) {
        return false;
    }
    const bool ok =
        reader_choose(file, text_head(input))->read(&out, input) && builder_finish(&out);
    if (ok) {
        text_digest(path->sha256, input);
    } else {
        toolpath_clear(path);
    }
    text_close(input);
    return ok;
}

void toolpath_clear(toolpath *path)
{
    for (size_t i = 0; i < path->note_count; i++) {
        free(path->notes[i]);
    }
    free(path->notes);
    free(path->locations);
    *path = (toolpath){0};
}
