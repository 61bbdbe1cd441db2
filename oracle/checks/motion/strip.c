#include "oracle/checks/motion/strip.h"

#include <stdlib.h>

static void strip_widen(series *curve, double width)
{
    series *old = memory_alloc(1, sizeof *old);
    *old = *curve;
    *curve = (series){.width = width};
    for (const series_bin *bin = old->bins; bin < old->bins + SERIES_BINS; bin++) {
        if (bin->used) {
            curve->interrupted = bin->after_gap;
            series_add(curve, bin->low.x, bin->low.y);
            series_add(curve, bin->high.x, bin->high.y);
        }
    }
    curve->interrupted = old->interrupted;
    free(old);
}

void strip_add(series *curve, double x, double y)
{
    if (x >= curve->width && isfinite(x)) {
        strip_widen(curve, fmax(1.5 * x, 1e-3));
    }
    series_add(curve, x, y);
}
