#include "oracle/run/sample/mat.h"

#include "config.h"

enum {
    FILE_HEADER = 128,
    MATRIX_HEADER = 56, /* five tags, the flags and two dimensions; the name is padded to 8 bytes */
    LONGEST_NAME = 64
};

/* A variable takes under 2^31 bytes. */
int64_t mat_most_rows(size_t columns)
{
    return (INT32_MAX - MATRIX_HEADER - LONGEST_NAME) / (int64_t)(columns * sizeof(double));
}

#ifndef MATIO_LIBRARY

bool mat_check(problem *error)
{
    return PROBLEM(error, NULL, 0,
                   "--mat needs libmatio, and this sinebar was built without it; install "
                   "libmatio-dev, then configure and build again");
}

bool mat_write(const char *file, const mat_matrix *matrices, size_t count, problem *error)
{
    (void)file;
    (void)matrices;
    (void)count;
    return mat_check(error);
}

#else

#include <dlfcn.h>
#include <errno.h>
#include <matio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "oracle/base/output.h"

/* In place of libmatio's, which has the date: the same run gives the same bytes. */
static const char HEADER_TEXT[] = "MATLAB 5.0 MAT-file, written by " PACKAGE_STRING;

/* It is loaded only here, because with HDF5 it would slow the start of every command. */
typedef struct {
    __typeof__(Mat_CreateVer) *create;
    __typeof__(Mat_Close) *close;
    __typeof__(Mat_VarCreate) *variable_create;
    __typeof__(Mat_VarWrite) *variable_write;
    __typeof__(Mat_VarFree) *variable_free;
} matio;

static bool call_find(void *call, void *library, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(call, &address, sizeof address);
    return address != NULL;
}

static bool matio_load(matio *calls, problem *error)
{
    void *library = dlopen(MATIO_LIBRARY, RTLD_LAZY);
    return (library != NULL && call_find(&calls->create, library, "Mat_CreateVer") &&
            call_find(&calls->close, library, "Mat_Close") &&
            call_find(&calls->variable_create, library, "Mat_VarCreate") &&
            call_find(&calls->variable_write, library, "Mat_VarWrite") &&
            call_find(&calls->variable_free, library, "Mat_VarFree")) ||
           PROBLEM(error, NULL, 0, "--mat needs libmatio, which cannot be loaded (%s); install it",
                   dlerror());
}

bool mat_check(problem *error)
{
    matio calls;
    return matio_load(&calls, error);
}

static size_t file_size(const mat_matrix *matrices, size_t count)
{
    size_t size = FILE_HEADER;
    for (const mat_matrix *m = matrices; m < matrices + count; m++) {
        size +=
            MATRIX_HEADER + (strlen(m->name) + 7) / 8 * 8 + m->rows * m->columns * sizeof(double);
    }
    return size;
}

/* libmatio does not report every failed write, so the size is what tells. */
static bool draft_write(int draft, const matio *calls, const mat_matrix *matrices, size_t count)
{
    char *name = memory_format("/dev/fd/%d", draft);
    mat_t *stream = calls->create(name, HEADER_TEXT, MAT_FT_MAT5);
    free(name);
    bool good = stream != NULL;
    for (const mat_matrix *m = matrices; m < matrices + count && good; m++) {
        size_t shape[] = {m->rows, m->columns};
        matvar_t *variable = calls->variable_create(m->name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, shape,
                                                    m->values, MAT_F_DONT_COPY_DATA);
        good =
            variable != NULL && calls->variable_write(stream, variable, MAT_COMPRESSION_NONE) == 0;
        calls->variable_free(variable);
    }
    struct stat written;
    return stream != NULL && calls->close(stream) == 0 && good && fstat(draft, &written) == 0 &&
           (size_t)written.st_size == file_size(matrices, count);
}

/* A file with no name, which vanishes however the program ends; or -1. */
static int draft_open(const char *folder)
{
    char *name = memory_format("%s/sinebar-XXXXXX", folder);
    const int draft = mkstemp(name);
    if (draft >= 0) {
        unlink(name);
    }
    free(name);
    return draft;
}

/* libmatio writes only to a file that it opens itself, and seeks in it. Hence the draft. */
bool mat_write(const char *file, const mat_matrix *matrices, size_t count, problem *error)
{
    matio calls;
    if (!matio_load(&calls, error)) {
        return false;
    }
    const char *chosen = getenv("TMPDIR");
    const char *folder = chosen != NULL && *chosen != '\0' ? chosen : "/tmp";
    const size_t size = file_size(matrices, count);
    const int draft = draft_open(folder);
    void *bytes = draft >= 0 && draft_write(draft, &calls, matrices, count)
                      ? mmap(NULL, size, PROT_READ, MAP_PRIVATE, draft, 0)
                      : MAP_FAILED;
    const int cause = errno;
    if (draft >= 0) {
        close(draft);
    }
    if (bytes == MAP_FAILED) {
        return PROBLEM(error, file, 0,
                       "its draft of %zu bytes cannot be written in %s: %s; set TMPDIR to a folder "
                       "with room",
                       size, folder, strerror(cause));
    }
    const bool written = output_replace(file, bytes, size, error);
    munmap(bytes, size);
    return written;
}

#endif
