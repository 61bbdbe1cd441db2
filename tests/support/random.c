#include "tests/support/random.h"

#include <stdlib.h>

#include "tests/support/tap.h"

static long setting(const char *name)
{
    const char *text = getenv(name);
    const long value = text != NULL ? strtol(text, NULL, 10) : 1;
    return value > 0 ? value : 1;
}

random_source random_start(void)
{
    const long seed = setting("SINEBAR_SEED");
    tap_note("SINEBAR_SEED=%ld", seed);
    return random_seeded((uint64_t)seed);
}

int random_rounds(int usual)
{
    return usual * (int)setting("SINEBAR_EFFORT");
}
