/* From a file to a program, a tool path or both, by the reader that the file calls for. */
#include <string.h>

#include "oracle/base/word.h"
#include "oracle/program/apt/apt.h"
#include "oracle/program/csv/csv.h"
#include "oracle/program/gcode/gcode.h"
#include "oracle/program/length.h"

typedef struct {
    const char *extensions;
    bool (*recognise)(const char *head);          /* true only if the content leaves no doubt */
    bool (*read)(builder *out, text_file *input); /* to the end of the file */
} reader;

/* The first also takes the files that no reader claims. */
static const reader READERS[] = {
    [LANGUAGE_CSV] = {"csv|tsv", csv_recognise, csv_read},
    [LANGUAGE_APT] = {"apt|aptsource|cls|clsf|cl|cld|cldata|ncl|acl", apt_recognise, apt_read},
    [LANGUAGE_GCODE] = {GCODE_EXTENSIONS, gcode_recognise, gcode_read},
};

/* Content comes before the extension: pipes have none, and files get renamed. */
static program_language language_choose(const char *file, const char *head)
{
    for (size_t i = 0; i < COUNT_OF(READERS); i++) {
        if (READERS[i].recognise(head)) {
            return (program_language)i;
        }
    }
    const char *dot = strrchr(file, '.');
    for (size_t i = 0; dot != NULL && i < COUNT_OF(READERS); i++) {
        if (word_is(word_whole(dot + 1), READERS[i].extensions)) {
            return (program_language)i;
        }
    }
    return LANGUAGE_CSV;
}

/* The path may be NULL. */
static bool file_read(builder out, toolpath *path, const char *file)
{
    program *source = out.program;
    *source =
        (program){.file = file, .geometry = *out.settings->machine, .setup = out.settings->setup};
    text_file *input = length_check(file, out.error) ? text_open(file, out.error) : NULL;
    if (input == NULL) {
        return false;
    }
    source->language = language_choose(file, text_head(input));
    derivation derived = {
        .path = path, .settings = out.settings, .error = out.error, .language = source->language};
    out.derived = path != NULL ? &derived : NULL;
    bool ok = READERS[source->language].read(&out, input);
    if (ok) {
        text_digest(source->sha256, input);
        ok = builder_finish(&out);
    }
    text_close(input);
    return ok;
}

bool program_read(program *source, const char *file, const read_settings *settings, problem *error)
{
    const builder out = {
        .program = source, .keeps_moves = true, .settings = settings, .error = error};
    const bool ok = file_read(out, NULL, file);
    if (!ok) {
        program_clear(source);
    }
    return ok;
}

static bool path_read(toolpath *path, const char *file, builder out)
{
    out.program = memory_alloc(1, sizeof *out.program);
    *path = (toolpath){
        .file = file, .program = out.keeps_moves ? out.program : NULL, .owned = out.program};
    const bool ok = file_read(out, path, file);
    if (!ok) {
        toolpath_clear(path);
    }
    return ok;
}

bool toolpath_read(toolpath *path, const char *file, const read_settings *settings, problem *error)
{
    return path_read(path, file,
                     (builder){.keeps_moves = true, .settings = settings, .error = error});
}

bool toolpath_read_locations(toolpath *path, const char *file, const read_settings *settings,
                             problem *error)
{
    return path_read(path, file, (builder){.settings = settings, .error = error});
}
