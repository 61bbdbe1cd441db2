/* scripted USUAL SPIKE: a port on a pipe whose clock is its own. A reading takes 26 ns, tick 40
 * takes SPIKE, and every other USUAL. */
#include <sinebar/wire.h>
#include <time.h>

#include "examples/chain.c" // NOLINT(bugprone-suspicious-include): the same port, built again

enum {
    READING_NS = 26,
    SPIKE_TICK = 40,
    SECOND_NS = 1000000000
};

static int64_t now, usual, spike;

// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker's name
int __wrap_clock_gettime(clockid_t clock, struct timespec *reading);

// NOLINTNEXTLINE(bugprone-reserved-identifier)
int __wrap_clock_gettime(clockid_t clock, struct timespec *reading)
{
    (void)clock;
    now += READING_NS;
    *reading = (struct timespec){now / SECOND_NS, now % SECOND_NS};
    return 0;
}

static bool scripted_tick(sb_command *command, void *state)
{
    now += ((const controller *)state)->servo.tick == SPIKE_TICK ? spike : usual;
    return chain_tick(command, state);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        return EXIT_FAILURE;
    }
    usual = strtoll(argv[1], NULL, 10);
    spike = strtoll(argv[2], NULL, 10);
    sb_port port = sinebar_port;
    port.tick = scripted_tick;
    return sb_port_serve(&port, stdin, stdout);
}
