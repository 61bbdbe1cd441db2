#include "oracle/base/output.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40 /* as in Linux */
};

static bool write_refuse(problem *error, const char *file, int cause)
{
    return PROBLEM(error, file, 0, "cannot be written: %s", strerror(cause));
}

static bool files_are_one(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* `name`, in the folder that holds `file`. */
static char *name_beside(const char *file, const char *name)
{
    const char *slash = strrchr(file, '/');
    return memory_format("%.*s%s", slash != NULL ? (int)(slash + 1 - file) : 0, file, name);
}

/* Unlike realpath, this follows a link to a file that is not there yet. */
static char *link_follow(const char *file)
{
    char *end = memory_format("%s", file);
    char text[PATH_MAX];
    ssize_t length;
    for (int i = 0; i < MOST_LINKS && (length = readlink(end, text, sizeof text - 1)) > 0; i++) {
        text[length] = '\0';
        char *next = name_beside(text[0] == '/' ? "" : end, text);
        free(end);
        end = next;
    }
    return end;
}

/* Standard output or standard error, if it goes to this file; or NULL. */
static FILE *stream_onto(const struct stat *target)
{
    FILE *const streams[] = {stdout, stderr};
    struct stat opened;
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        if (fstat(fileno(streams[i]), &opened) == 0 && files_are_one(&opened, target)) {
            return streams[i];
        }
    }
    return NULL;
}

/* This, and the other functions here that give an int, give 0 or an errno. */
static int folder_try(const char *file)
{
    char *real = link_follow(file);
    char *folder = name_beside(real, ".");
    const int cause = access(folder, W_OK | X_OK) == 0 ? 0 : errno;
    free(folder);
    free(real);
    return cause;
}

/* A rename would replace a write-protected file, so the permission is checked too. */
static int place_try(const char *file)
{
    struct stat target;
    if (stat(file, &target) != 0) {
        return errno == ENOENT ? folder_try(file) : errno;
    }
    if (S_ISDIR(target.st_mode)) {
        return EISDIR;
    }
    if (stream_onto(&target) != NULL) {
        return 0;
    }
    if (access(file, W_OK) != 0) {
        return errno;
    }
    return S_ISREG(target.st_mode) ? folder_try(file) : 0;
}

bool output_check(const char *file, const char *const *inputs, size_t count, problem *error)
{
    struct stat target;
    struct stat input;
    const bool exists = stat(file, &target) == 0;
    for (size_t i = 0; exists && i < count; i++) {
        if (stat(inputs[i], &input) == 0 && files_are_one(&input, &target)) {
            return PROBLEM(error, file, 0, "is an input of this run; choose another name");
        }
    }
    const int cause = place_try(file);
    return cause == 0 || write_refuse(error, file, cause);
}

static int bytes_write(FILE *stream, const char *bytes, size_t size)
{
    return fwrite(bytes, 1, size, stream) == size && fflush(stream) == 0 ? 0 : errno;
}

static int stream_close(FILE *stream, int cause)
{
    return fclose(stream) != 0 && cause == 0 ? errno : cause;
}

static int device_write(const char *file, const char *bytes, size_t size)
{
    FILE *stream = fopen(file, "w");
    return stream != NULL ? stream_close(stream, bytes_write(stream, bytes, size)) : errno;
}

/* With the permissions of the file that it is to replace, where the file system has any. */
static int temporary_write(FILE *temporary, const char *file, const char *bytes, size_t size)
{
    struct stat earlier;
    if (stat(file, &earlier) == 0) {
        fchmod(fileno(temporary), earlier.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
    const int cause = bytes_write(temporary, bytes, size);
    return cause == 0 && fsync(fileno(temporary)) != 0 && errno != EINVAL ? errno : cause;
}

/* A name that is taken may be a killed run's, or that of a run on another computer. */
static FILE *temporary_open(char **name, const char *file)
{
    for (unsigned attempt = 0;; attempt++) {
        char own[64];
        snprintf(own, sizeof own, ".sinebar-%ld-%u.part", (long)getpid(), attempt);
        *name = name_beside(file, own);
        FILE *temporary = fopen(*name, "wx");
        if (temporary != NULL || errno != EEXIST) {
            return temporary;
        }
        free(*name);
    }
}

/* Signals are blocked while the temporary file exists. */
static int file_swap(const char *file, const char *bytes, size_t size)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    char *real = link_follow(file);
    char *name;
    FILE *temporary = temporary_open(&name, real);
    const bool made = temporary != NULL;
    int cause =
        made ? stream_close(temporary, temporary_write(temporary, real, bytes, size)) : errno;
    cause = cause == 0 && rename(name, real) != 0 ? errno : cause;
    if (cause != 0 && made) {
        unlink(name);
    }
    free(name);
    free(real);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return cause;
}

/* A device, a pipe and the program's own output are written in place, and a link is followed. */
bool output_replace(const char *file, const char *bytes, size_t size, problem *error)
{
    struct stat target;
    const bool exists = stat(file, &target) == 0;
    FILE *own = exists ? stream_onto(&target) : NULL;
    const int cause = own != NULL                          ? bytes_write(own, bytes, size)
                      : exists && !S_ISREG(target.st_mode) ? device_write(file, bytes, size)
                                                           : file_swap(file, bytes, size);
    return cause == 0 || write_refuse(error, file, cause);
}
