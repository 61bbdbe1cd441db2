#include "reports/folder/survey.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool file_has_name(const struct stat *file, const char *name)
{
    struct stat status;
    return stat(name, &status) == 0 && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

static bool file_is_input(const struct stat *file, const report_target *target)
{
    for (size_t i = 0; i < target->input_count; i++) {
        if (file_has_name(file, target->inputs[i])) {
            return true;
        }
    }
    return false;
}

/* Why a file that exists must stay, or NULL. `record` is its entry in the manifest, or NULL. */
static const char *file_objection(const char *path, const struct stat *status, const char *name,
                                  const manifest_entry *record, const report_target *target)
{
    if (file_is_input(status, target)) {
        return "it is an input of this run";
    }
    if (target->output != NULL && file_has_name(status, target->output)) {
        return "another option of this run writes it";
    }
    if (strcmp(name, MANIFEST_NAME) == 0) {
        return NULL; /* manifest_read has recognised it */
    }
    if (record == NULL) {
        return "sinebar did not write it";
    }
    return S_ISREG(status->st_mode) && manifest_entry_matches(record, path)
               ? NULL
               : "it has changed since sinebar wrote it";
}

static bool file_survey(manifest *earlier, const report_target *target, const char *name,
                        const manifest_entry *record, problem *error)
{
    if (manifest_has(earlier, name)) {
        return true;
    }
    char *path = memory_format("%s/%s", target->folder, name);
    struct stat status;
    const char *objection = NULL;
    if (lstat(path, &status) == 0) {
        objection = file_objection(path, &status, name, record, target);
        manifest_add(earlier, name, "", 0);
    } else if (errno != ENOENT) {
        objection = strerror(errno);
    }
    if (objection != NULL) {
        problem_write(
            error, path, 0,
            "the report would replace this file, but %s; move it, or choose another folder",
            objection);
    }
    free(path);
    return objection == NULL;
}

bool survey_folder(manifest *earlier, const report_target *target, const manifest *wanted,
                   problem *error)
{
    *earlier = (manifest){0};
    manifest listed;
    char *path = memory_format("%s/%s", target->folder, MANIFEST_NAME);
    bool clear = manifest_read(&listed, path, error);
    for (size_t i = listed.count; clear && i-- > 0;) {
        clear = file_survey(earlier, target, listed.entries[i].name, &listed.entries[i], error);
    }
    clear = clear && file_survey(earlier, target, MANIFEST_NAME, NULL, error);
    for (size_t i = 0; clear && i < wanted->count; i++) {
        clear = file_survey(earlier, target, wanted->entries[i].name, NULL, error);
    }
    manifest_clear(&listed);
    free(path);
    return clear;
}
