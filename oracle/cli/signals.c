/* What the program does about signals. */
#include <signal.h>
#include <unistd.h>

#include "oracle/cli/commands.h"

/* It ends by the same signal, so that a shell's loop or make stops too. */
static void interruption_report(int number)
{
    static const char TEXT[] = "\nsinebar: interrupted; there is no verdict\n";
    const ssize_t written = write(STDERR_FILENO, TEXT, sizeof TEXT - 1);
    (void)written;
    signal(number, SIG_DFL);
    raise(number);
}

void signals_prepare(void)
{
    static const int ENDINGS[] = {SIGINT, SIGTERM};
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++) {
        struct sigaction action;
        if (sigaction(ENDINGS[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = interruption_report;
            sigaction(ENDINGS[i], &action, NULL);
        }
    }
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}
