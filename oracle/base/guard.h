/* Makes sure that no process of a port outlives sinebar. The port's parent is a guard, which is
 * sinebar run again with GUARD_WORD. The guard reports over a socket how the port ended. When that
 * socket closes, even because sinebar was killed, it ends every process that the port has
 * started. */
#ifndef ORACLE_BASE_GUARD_H
#define ORACLE_BASE_GUARD_H

#include <spawn.h>

#define GUARD_WORD "--guard"
#define OWN_PROGRAM "/proc/self/exe"

enum {
    GUARD_SOCKET = 3 /* the descriptor of a socket */
};

/* The one message that the guard sends. */
typedef struct {
    int error;  /* if the port could not be started */
    int status; /* otherwise from waitpid */
} port_ending;

int guard_main(char **words);

/* Start a program in a process group of its own, with default signals. Gives 0 or an errno. */
int process_start(pid_t *process, char **words, const posix_spawn_file_actions_t *actions);

#endif
