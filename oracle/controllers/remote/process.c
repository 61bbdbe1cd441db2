#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): pipe2

#include "oracle/controllers/remote/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oracle/base/clock.h"
#include "oracle/base/guard.h"
#include "oracle/base/memory.h"
#include "oracle/base/split.h"

typedef enum {
    END_READ,
    END_WRITE
} pipe_end;

enum {
    GUARD_WORDS = 2,
    LONGEST_POLL_MS = 60000
};

/* The end from which the port reads its requests stays open here too, so that a write to a port
 * that has died raises no SIGPIPE. */
struct process {
    pid_t guard;
    int requests[2], replies[2], guard_socket[2];
    buffer *pending;
    size_t sent; /* of its bytes */
    bool hung_up, ended;
    port_ending ending;
};

static void descriptor_close(int *descriptor)
{
    if (*descriptor >= 0) {
        close(*descriptor);
    }
    *descriptor = -1;
}

void process_close(process *child)
{
    if (child == NULL) {
        return;
    }
    descriptor_close(&child->guard_socket[END_READ]);
    while (child->guard > 0 && waitpid(child->guard, NULL, 0) < 0 && errno == EINTR) {
    }
    for (int end = END_READ; end <= END_WRITE; end++) {
        descriptor_close(&child->requests[end]);
        descriptor_close(&child->replies[end]);
        descriptor_close(&child->guard_socket[end]);
    }
    free(child);
}

/* Gives 0 or an errno. */
static int guard_start(process *child, char **words, bool quiet)
{
    if (pipe2(child->requests, O_CLOEXEC) != 0 || pipe2(child->replies, O_CLOEXEC) != 0 ||
        socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, child->guard_socket) != 0 ||
        fcntl(child->requests[END_WRITE], F_SETFL, O_NONBLOCK) != 0) {
        return errno;
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, child->requests[END_READ], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, child->replies[END_WRITE], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, child->guard_socket[END_WRITE], GUARD_SOCKET);
    if (quiet) {
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    }
    const int error = process_start(&child->guard, words, &actions);
    posix_spawn_file_actions_destroy(&actions);
    descriptor_close(&child->replies[END_WRITE]);
    descriptor_close(&child->guard_socket[END_WRITE]);
    return error;
}

static process *words_start(char **words, const port_order *order, buffer *requests)
{
    static char own_file[] = OWN_PROGRAM;
    static char guard[] = GUARD_WORD;
    process *child = memory_alloc(1, sizeof *child);
    *child = (process){
        .requests = {-1, -1}, .replies = {-1, -1}, .guard_socket = {-1, -1}, .pending = requests};
    words[0] = own_file;
    words[1] = guard;
    const int error = guard_start(child, words, order->quiet);
    if (error != 0) {
        port_fail(order->log, FAULT_UNUSABLE, "could not be started: %s", strerror(error));
        process_close(child);
        return NULL;
    }
    return child;
}

process *process_open(const port_order *order, buffer *requests)
{
    const char *command = controller_is(&order->port, NAMES_COMMAND) ? order->port.argument : NULL;
    char **words =
        words_split(command != NULL ? command : OWN_PROGRAM " serve -- SPEC", GUARD_WORDS);
    char *spec = memory_format("%s", order->port.spec);
    process *child = NULL;
    if (words == NULL || words[GUARD_WORDS] == NULL) {
        port_fail(order->log, FAULT_UNUSABLE, "has %s",
                  words == NULL ? "a quote that is not closed" : "no command after pipe:");
    } else {
        if (command == NULL) {
            words[GUARD_WORDS + 3] = spec;
        }
        child = words_start(words, order, requests);
    }
    free(spec);
    free(words);
    return child;
}

void process_hang_up(process *child)
{
    child->hung_up = true;
}

/* Send what the pipe has room for. True if some is left; otherwise the buffer is emptied. */
static bool pending_send(process *child)
{
    const buffer *text = child->pending;
    if (fflush(text->stream) != 0 || ferror(text->stream)) {
        memory_exhausted();
    }
    if (child->sent < text->size) {
        const ssize_t written =
            write(child->requests[END_WRITE], text->bytes + child->sent, text->size - child->sent);
        child->sent += written > 0 ? (size_t)written : 0;
    }
    if (child->sent < text->size) {
        return true;
    }
    child->sent = 0;
    rewind(text->stream);
    if (child->hung_up) {
        descriptor_close(&child->requests[END_WRITE]);
    }
    return false;
}

/* A guard that ended without sending its message was killed. */
static void ending_read(process *child)
{
    if (read(child->guard_socket[END_READ], &child->ending, sizeof child->ending) !=
        sizeof child->ending) {
        child->ending = (port_ending){0, SIGKILL};
    }
    child->ended = true;
}

static int wait_ms(int64_t deadline)
{
    const int64_t left = (deadline - clock_ns()) / 1000000 + 1;
    return left < 0 ? 0 : (int)(left < LONGEST_POLL_MS ? left : LONGEST_POLL_MS);
}

/* Once the port has ended, another process that holds its output open is not waited for. */
read_status process_read(process *child, char *bytes, size_t *filled, size_t room, int64_t deadline)
{
    do {
        const bool more = pending_send(child);
        struct pollfd watched[] = {
            {.fd = child->replies[END_READ], .events = POLLIN},
            {.fd = child->ended ? -1 : child->guard_socket[END_READ], .events = POLLIN},
            {.fd = more ? child->requests[END_WRITE] : -1, .events = POLLOUT}};
        poll(watched, COUNT_OF(watched), child->ended ? 0 : wait_ms(deadline));
        if (watched[0].revents != 0) {
            const ssize_t count = read(watched[0].fd, bytes + *filled, room - *filled);
            *filled += count > 0 ? (size_t)count : 0;
            return count > 0 ? READ_DATA : READ_END;
        }
        if (child->ended) {
            return READ_END;
        }
        if (watched[1].revents != 0) {
            ending_read(child);
        }
    } while (child->ended || clock_ns() < deadline);
    return READ_LATE;
}

bool process_exits_well(process *child, port_log *log, int64_t deadline)
{
    struct pollfd watched = {.fd = child->guard_socket[END_READ], .events = POLLIN};
    while (!child->ended && clock_ns() < deadline) {
        if (poll(&watched, 1, wait_ms(deadline)) > 0) {
            ending_read(child);
        }
    }
    const int status = child->ending.status;
    if (!child->ended) {
        return port_fail(log, FAULT_HUNG, "closed its output and did not exit");
    }
    if (child->ending.error != 0) {
        return port_fail(log, FAULT_UNUSABLE, "could not be started: %s",
                         strerror(child->ending.error));
    }
    if (WIFSIGNALED(status)) {
        return port_fail(log, FAULT_DIED, "crashed with signal %d (%s)", WTERMSIG(status),
                         strsignal(WTERMSIG(status)));
    }
    return WEXITSTATUS(status) == 0 ||
           port_fail(log, FAULT_DIED, "exited with status %d", WEXITSTATUS(status));
}
