#include "oracle/support/output.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool write_refuse(problem *error, const char *file, int cause)
{
    return PROBLEM(error, file, 0, "cannot be written: %s", strerror(cause));
}

bool output_check(const char *file, const char *const *inputs, size_t count, problem *error)
{
    struct stat target;
    struct stat input;
    if (stat(file, &target) == 0) {
        for (size_t i = 0; i < count; i++) {
            if (stat(inputs[i], &input) == 0 && input.st_dev == target.st_dev &&
                input.st_ino == target.st_ino) {
                return PROBLEM(error, file, 0, "is an input of this run; choose another name");
            }
        }
        if (!S_ISREG(target.st_mode)) {
            return !S_ISDIR(target.st_mode) || write_refuse(error, file, EISDIR);
        }
    }
    char *copy = memory_format("%s", file);
    const int cause = access(dirname(copy), W_OK | X_OK) == 0 ? 0 : errno;
    free(copy);
    return cause == 0 || write_refuse(error, file, cause);
}

/* Gives 0 or an errno. */
static int bytes_write(FILE *stream, const char *bytes, size_t size)
{
    if (stream == NULL) {
        return errno;
    }
    const int cause = fwrite(bytes, 1, size, stream) == size ? 0 : errno;
    return fclose(stream) != 0 && cause == 0 ? errno : cause;
}

/* A signal waits until the temporary file is gone. */
static int file_swap(const char *file, const char *bytes, size_t size)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    char *temporary = memory_format("%s.%ld.part", file, (long)getpid());
    FILE *stream = fopen(temporary, "wx");
    const bool made = stream != NULL;
    int cause = bytes_write(stream, bytes, size);
    cause = cause == 0 && rename(temporary, file) != 0 ? errno : cause;
    if (cause != 0 && made) {
        unlink(temporary);
    }
    free(temporary);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return cause;
}

/* A device or a pipe is written in place, and a link is followed. */
bool output_replace(const char *file, const char *bytes, size_t size, problem *error)
{
    struct stat target;
    const bool special = stat(file, &target) == 0 && !S_ISREG(target.st_mode);
    char *real = special ? NULL : realpath(file, NULL);
    const int cause = special ? bytes_write(fopen(file, "w"), bytes, size)
                              : file_swap(real != NULL ? real : file, bytes, size);
    free(real);
    return cause == 0 || write_refuse(error, file, cause);
}
