#include "oracle/base/progress.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "oracle/base/clock.h"

enum {
    REDRAW_NS = 200000000,
    BAR_WIDTH = 30
};

progress progress_start(const char *label)
{
    return (progress){label, clock_ns() + REDRAW_NS, 0, isatty(STDERR_FILENO), false};
}

void progress_show(progress *bar, double share)
{
    bar->share = fmin(fmax(bar->share, share), 1);
    if (!bar->enabled || clock_ns() < bar->due_ns) {
        return;
    }
    char cells[BAR_WIDTH + 1] = {0};
    for (int i = 0; i < BAR_WIDTH; i++) {
        cells[i] = i < (int)(bar->share * BAR_WIDTH) ? '#' : '.';
    }
    fprintf(stderr, "\r[%s] %3.0f%% %s\033[K", cells, 100 * bar->share, bar->label);
    bar->due_ns = clock_ns() + REDRAW_NS;
    bar->shown = true;
}

void progress_end(progress *bar)
{
    if (bar->shown) {
        fputs("\r\033[K", stderr);
        bar->shown = false;
    }
}
