#include "oracle/run/files.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "oracle/base/buffer.h"
#include "oracle/base/word.h"
#include "reports/folder/manifest.h"

static const char ENDINGS[] = "csv|tsv|cls|clsf|cl|apt|aptsource|ngc|nc|cnc|gcode|tap|mpf|iso|eia";

enum {
    DEEPEST = 32 /* folders within folders; a link that loops stops here */
};

bool file_is_folder(const char *name)
{
    struct stat about;
    return stat(name, &about) == 0 && S_ISDIR(about.st_mode);
}

bool folder_is_report(const char *folder)
{
    char *list = memory_format("%s/%s", folder, MANIFEST_NAME);
    const bool found = access(list, F_OK) == 0;
    free(list);
    return found;
}

static int entry_is_shown(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static int entry_order(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool name_is_path(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot != NULL && word_is(word_whole(dot + 1), ENDINGS);
}

typedef struct {
    name_list *found;
    name_list folders, others;
    results *report;
} folder_walk;

/* The folders of reports hold no paths of the user's. */
static bool folder_read(folder_walk *self, const char *folder, problem *error)
{
    struct dirent **entries;
    const int count = scandir(folder, &entries, entry_is_shown, entry_order);
    if (count < 0) {
        return PROBLEM(error, folder, 0, "cannot be read: %s", strerror(errno));
    }
    for (int i = 0; i < count; i++) {
        const char *name =
            results_text(self->report, "%s%s%s", folder,
                         folder[strlen(folder) - 1] == '/' ? "" : "/", entries[i]->d_name);
        if (!file_is_folder(name)) {
            names_add(name_is_path(name) ? self->found : &self->others, name);
        } else if (!folder_is_report(name)) {
            names_add(&self->folders, name);
        }
        free(entries[i]);
    }
    free(entries);
    return true;
}

/* One level at a time. */
static bool folders_read(folder_walk *self, problem *error)
{
    size_t next = 0;
    for (int depth = 0; depth < DEEPEST; depth++) {
        for (const size_t end = self->folders.count; next < end; next++) {
            if (!folder_read(self, self->folders.names[next], error)) {
                return false;
            }
        }
    }
    return next == self->folders.count ||
           PROBLEM(error, self->folders.names[0], 0,
                   "has folders over %d deep, or a link that loops", DEEPEST);
}

bool files_gather(name_list *found, results *report, const char *name, problem *error)
{
    if (!file_is_folder(name)) {
        names_add(found, name);
        return true;
    }
    const size_t before = found->count;
    folder_walk self = {.found = found, .report = report};
    names_add(&self.folders, name);
    const bool read = folders_read(&self, error);
    if (self.others.count > 0) {
        results_note(
            report,
            "Files in %s that are not named as tool paths, and were left out: %zu, first %s.", name,
            self.others.count, self.others.names[0]);
    }
    free(self.folders.names);
    free(self.others.names);
    return read && (found->count > before ||
                    PROBLEM(error, name, 0, "holds no tool path; their names end in %s", ENDINGS));
}

bool folder_make(const char *folder, problem *error)
{
    char *part = memory_format("%s/", folder);
    int cause = 0;
    for (char *slash = strchr(part + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        cause = mkdir(part, 0777) == 0 ? 0 : errno;
        *slash = '/';
    }
    free(part);
    return file_is_folder(folder) ||
           PROBLEM(error, folder, 0, "cannot be made: %s", strerror(cause));
}

/* Both end with a slash. */
static void link_write(FILE *stream, const char *from, const char *to)
{
    static const char PLAIN[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./";
    size_t shared = 0;
    for (size_t i = 0; from[i] != '\0' && from[i] == to[i]; i++) {
        shared = from[i] == '/' ? i + 1 : shared;
    }
    for (const char *c = from + shared; *c != '\0'; c++) {
        fputs(*c == '/' ? "../" : "", stream);
    }
    for (const char *c = to + shared; *c != '\0'; c++) {
        fprintf(stream, strchr(PLAIN, *c) != NULL ? "%c" : "%%%02X", (unsigned char)*c);
    }
    fputs("index.html", stream);
}

char *files_link(const char *from, const char *report)
{
    problem ignored;
    char *ends[] = {folder_make(from, &ignored) ? realpath(from, NULL) : NULL,
                    realpath(report, NULL)};
    char *link = NULL;
    if (ends[0] != NULL && ends[1] != NULL) {
        char *folders[] = {memory_format("%s/", ends[0]), memory_format("%s/", ends[1])};
        buffer text;
        link_write(buffer_open(&text), folders[0], folders[1]);
        link = buffer_close(&text);
        free(folders[0]);
        free(folders[1]);
    }
    free(ends[0]);
    free(ends[1]);
    return link;
}
