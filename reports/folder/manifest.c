#include "reports/folder/manifest.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char HEADING[] = "# The files of a sinebar report, for sha256sum --check.\n";

static manifest_entry *entry_add(manifest *list, const char *name, size_t length)
{
    list->entries = memory_grow(list->entries, list->count, sizeof *list->entries);
    manifest_entry *entry = &list->entries[list->count++];
    *entry = (manifest_entry){.name = memory_format("%.*s", (int)length, name)};
    return entry;
}

void manifest_add(manifest *list, const char *name, const char *bytes, size_t size)
{
    digest_bytes(entry_add(list, name, strlen(name))->digest, bytes, size);
}

bool manifest_has(const manifest *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->entries[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

void manifest_write(FILE *stream, const manifest *list)
{
    fputs(HEADING, stream);
    for (size_t i = 0; i < list->count; i++) {
        fprintf(stream, "%s  %s\n", list->entries[i].digest, list->entries[i].name);
    }
}

void manifest_clear(manifest *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->entries[i].name);
    }
    free(list->entries);
    *list = (manifest){0};
}

/* Only names that a report can have are accepted, so no entry leads out of the folder. */
static bool entry_parse(manifest *list, const char *line)
{
    if (strspn(line, "0123456789abcdef") != DIGEST_DIGITS ||
        strncmp(line + DIGEST_DIGITS, "  ", 2) != 0) {
        return false;
    }
    const char *name = line + DIGEST_DIGITS + 2;
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-.");
    if (length == 0 || name[0] == '.' || strcmp(name + length, "\n") != 0) {
        return false;
    }
    memcpy(entry_add(list, name, length)->digest, line, DIGEST_DIGITS);
    return true;
}

static bool entries_parse(manifest *list, FILE *stream)
{
    char line[BUFSIZ];
    bool valid = fgets(line, sizeof line, stream) != NULL && strcmp(line, HEADING) == 0;
    while (valid && fgets(line, sizeof line, stream) != NULL) {
        valid = entry_parse(list, line);
    }
    return valid && !ferror(stream);
}

bool manifest_read(manifest *list, const char *path, problem *error)
{
    *list = (manifest){0};
    struct stat status;
    if (lstat(path, &status) != 0) {
        return errno == ENOENT || PROBLEM(error, path, 0, "cannot read: %s", strerror(errno));
    }
    bool valid = false;
    if (S_ISREG(status.st_mode)) {
        FILE *stream = fopen(path, "r");
        if (stream == NULL) {
            return PROBLEM(error, path, 0, "cannot read: %s", strerror(errno));
        }
        valid = entries_parse(list, stream);
        fclose(stream);
    }
    return valid || PROBLEM(error, path, 0,
                            "not a list that sinebar wrote; move it, or choose another folder");
}

bool manifest_entry_matches(const manifest_entry *entry, const char *path)
{
    char digest[DIGEST_DIGITS + 1];
    return digest_file(digest, path) && strcmp(digest, entry->digest) == 0;
}
