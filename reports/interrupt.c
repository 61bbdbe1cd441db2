#include "reports/interrupt.h"

#include <signal.h>
#include <stdatomic.h>

#include "oracle/base/memory.h"

/* SIGXFSZ is only ignored: the write that caused it fails, as on a full disk. */
static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXFSZ};

static struct sigaction earlier[COUNT_OF(SIGNALS)];
static atomic_int caught; /* the handler may run in any thread */

static void signal_note(int number)
{
    caught = number;
}

void interrupt_defer(void)
{
    caught = 0;
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        sigaction(SIGNALS[i], NULL, &earlier[i]);
        const bool ignored = earlier[i].sa_handler == SIG_IGN || SIGNALS[i] == SIGXFSZ;
        struct sigaction action = {.sa_handler = ignored ? SIG_IGN : signal_note};
        sigemptyset(&action.sa_mask);
        sigaction(SIGNALS[i], &action, NULL);
    }
}

bool interrupt_pending(void)
{
    return caught != 0;
}

void interrupt_resume(void)
{
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        sigaction(SIGNALS[i], &earlier[i], NULL);
    }
    if (caught != 0) {
        raise(caught);
    }
}
