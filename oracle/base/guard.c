#include "oracle/base/guard.h"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/base/memory.h"

extern char **environ;

int process_start(pid_t *process, char **words, const posix_spawn_file_actions_t *actions)
{
    posix_spawnattr_t how;
    sigset_t signals;
    posix_spawnattr_init(&how);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&how, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&how, &signals);
    posix_spawnattr_setflags(&how, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                       POSIX_SPAWN_SETSIGDEF);
    const int error = posix_spawnp(process, words[0], actions, &how, words, environ);
    posix_spawnattr_destroy(&how);
    return error;
}

/* /proc/PID/stat reads "PID (NAME) STATE PARENT ...". 0 if there is no such process. */
static long parent_of(long process)
{
    char *name = memory_format("/proc/%ld/stat", process);
    char text[256] = "";
    FILE *stat = fopen(name, "r");
    free(name);
    if (stat != NULL) {
        text[fread(text, 1, sizeof text - 1, stat)] = '\0';
        fclose(stat);
    }
    const char *end = strrchr(text, ')');
    return end != NULL && strlen(end) > 4 ? strtol(end + 4, NULL, 10) : 0;
}

/* Gives how many there were. Nobody else can reap them, so their numbers cannot be used again. */
static int children_kill(void)
{
    int count = 0;
    DIR *processes = opendir("/proc");
    if (processes == NULL) {
        return 0;
    }
    for (const struct dirent *entry; (entry = readdir(processes)) != NULL;) {
        const long process = strtol(entry->d_name, NULL, 10);
        count +=
            process > 0 && parent_of(process) == getpid() && kill((pid_t)process, SIGKILL) == 0;
    }
    closedir(processes);
    return count;
}

/* Each orphan becomes a child of the guard, whatever group or session it has moved to. */
static void descendants_end(void)
{
    while (waitpid(-1, NULL, WNOHANG) >= 0 && children_kill() > 0) {
        wait(NULL);
    }
}

static void ending_send(port_ending ending)
{
    send(GUARD_SOCKET, &ending, sizeof ending, MSG_NOSIGNAL);
}

static void port_watch(pid_t port, int signals)
{
    struct pollfd watched[] = {{.fd = GUARD_SOCKET, .events = POLLIN},
                               {.fd = signals, .events = POLLIN}};
    struct signalfd_siginfo caught;
    while (poll(watched, 2, -1) > 0 && watched[0].revents == 0 &&
           read(signals, &caught, sizeof caught) > 0 && caught.ssi_signo == SIGCHLD) {
        int status;
        for (pid_t ended; (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
            if (ended == port) {
                ending_send((port_ending){0, status});
            }
        }
    }
}

int guard_main(char **words)
{
    static const int CAUGHT[] = {SIGCHLD, SIGTERM, SIGINT, SIGHUP};
    if (words[0] == NULL || fcntl(GUARD_SOCKET, F_SETFD, FD_CLOEXEC) != 0) {
        return EXIT_FAILURE;
    }
    sigset_t caught;
    sigemptyset(&caught);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        sigaddset(&caught, CAUGHT[i]);
    }
    sigprocmask(SIG_BLOCK, &caught, NULL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);

    pid_t port;
    const int error = process_start(&port, words, NULL);
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    if (error != 0) {
        ending_send((port_ending){error, 0});
        return EXIT_FAILURE;
    }
    port_watch(port, signalfd(-1, &caught, SFD_CLOEXEC));
    descendants_end();
    return EXIT_SUCCESS;
}
