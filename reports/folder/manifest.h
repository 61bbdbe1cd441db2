/* The list of a report's files and their SHA-256, by which a later run knows them for its own. */
#ifndef REPORTS_FOLDER_MANIFEST_H
#define REPORTS_FOLDER_MANIFEST_H

#include <stdio.h>

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"

#define MANIFEST_NAME ".sinebar-files"

typedef struct {
    char *name;
    char digest[DIGEST_DIGITS + 1];
} manifest_entry;

typedef struct {
    manifest_entry *entries;
    size_t count;
} manifest;

void manifest_add(manifest *list, const char *name, const char *bytes, size_t size);
bool manifest_has(const manifest *list, const char *name);
void manifest_write(FILE *stream, const manifest *list);
void manifest_clear(manifest *list);

/* A file that does not exist gives an empty list. Clear the list whatever the outcome. */
bool manifest_read(manifest *list, const char *path, problem *error);

/* Whether the file at a path holds what the entry records. */
bool manifest_entry_matches(const manifest_entry *entry, const char *path);

#endif
