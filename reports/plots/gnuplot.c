#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): pipe2
#include "reports/plots/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/base/buffer.h"
#include "reports/interrupt.h"

enum {
    STATUS_NOT_RUN = 127,
    POLL_MILLISECONDS = 100,
    PATIENCE_POLLS = 600 /* a minute of silence; a plot takes well under a second */
};

/* If the pipe is the standard output already, dup2 leaves it to be closed on exec. In a locale that
 * is not UTF-8, gnuplot gives a warning on the degree sign for each script. */
static _Noreturn void child_run(const char *folder, const char *script, int sink)
{
    if (dup2(sink, STDOUT_FILENO) >= 0 && fcntl(STDOUT_FILENO, F_SETFD, 0) == 0 &&
        chdir(folder) == 0 && setenv("LC_ALL", "C.UTF-8", 1) == 0) {
        close(STDIN_FILENO);
        if (open("/dev/null", O_RDONLY) == STDIN_FILENO) {
            execlp("gnuplot", "gnuplot", "--default-settings", "-e", "piped = 1", script,
                   (char *)NULL);
        }
    }
    _exit(STATUS_NOT_RUN);
}

/* Whether the end of the pipe was reached. */
static bool pipe_drain(FILE *stream, int source)
{
    struct pollfd waiting = {.fd = source, .events = POLLIN};
    for (int idle = 0; idle < PATIENCE_POLLS && !interrupt_pending();) {
        if (poll(&waiting, 1, POLL_MILLISECONDS) <= 0) {
            idle++;
            continue;
        }
        char block[BUFSIZ];
        const ssize_t size = read(source, block, sizeof block);
        if (size <= 0) {
            return size == 0;
        }
        fwrite(block, 1, (size_t)size, stream);
    }
    return false;
}

static bool child_collect(FILE *stream, pid_t child, int source, problem *error)
{
    const bool finished = pipe_drain(stream, source);
    if (!finished) {
        kill(child, SIGKILL);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
        kill(child, SIGKILL);
    }
    if (!finished) {
        return PROBLEM(error, NULL, 0, "gnuplot did not finish");
    }
    if (!WIFEXITED(status)) {
        return PROBLEM(error, NULL, 0, "gnuplot was ended by signal %d", WTERMSIG(status));
    }
    if (WEXITSTATUS(status) == STATUS_NOT_RUN) {
        return PROBLEM(error, NULL, 0, "gnuplot could not be run; install the package gnuplot-nox");
    }
    return WEXITSTATUS(status) == 0 ||
           PROBLEM(error, NULL, 0, "gnuplot failed with status %d", WEXITSTATUS(status));
}

/* A port that another thread starts must not inherit the pipe, or its end would wait for the port.
 */
static bool gnuplot_run(FILE *stream, const char *folder, const char *script, problem *error)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return PROBLEM(error, NULL, 0, "no pipe to gnuplot: %s", strerror(errno));
    }
    const pid_t child = fork();
    if (child == 0) {
        child_run(folder, script, ends[1]);
    }
    if (child < 0) {
        problem_write(error, NULL, 0, "gnuplot could not be started: %s", strerror(errno));
    }
    close(ends[1]);
    const bool ran = child > 0 && child_collect(stream, child, ends[0], error);
    close(ends[0]);
    return ran;
}

char *gnuplot_draw(const char *folder, const char *script, problem *error)
{
    buffer output;
    const bool ran = gnuplot_run(buffer_open(&output), folder, script, error);
    char *svg = buffer_close(&output);
    if (ran && strstr(svg, "</svg>") != NULL) {
        return svg;
    }
    if (ran) {
        problem_write(error, NULL, 0, "gnuplot gave no whole picture");
    }
    free(svg);
    return NULL;
}
