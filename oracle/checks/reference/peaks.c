#include "oracle/checks/reference/peaks.h"

#include "oracle/base/parallel.h"

/* A peak estimated below this share of the highest is not climbed. */
static const double CONTENDER = 0.9;

enum {
    CLIMB_STEPS = 26 /* narrow the bracket to 4e-6 of itself: the height is good to 11 digits */
};

/* NaN is the highest of all, so that it is what gets reported. */
static double height_of(double value)
{
    return isnan(value) ? HUGE_VAL : fabs(value);
}

static double station_height(const station *here, side who, int quantity)
{
    return here->sides[who].skipped ? 0 : height_of(here->sides[who].values[quantity]);
}

static void peak_insert(peak_list *list, peak found)
{
    size_t slot = list->count < PEAKS_KEPT ? list->count++ : PEAKS_KEPT;
    for (; slot > 0 && list->peaks[slot - 1].estimate < found.estimate; slot--) {
        if (slot < PEAKS_KEPT) {
            list->peaks[slot] = list->peaks[slot - 1];
        }
    }
    if (slot < PEAKS_KEPT) {
        list->peaks[slot] = found;
    }
}

/* The top of the parabola through three stations, of which the middle is the highest. */
static double parabola_top(const station *middle, side who, int quantity)
{
    const double height = station_height(middle, who, quantity);
    const double back = middle->site.fraction - middle[-1].site.fraction;
    const double ahead = middle[1].site.fraction - middle->site.fraction;
    const double rise = (height - station_height(middle - 1, who, quantity)) / back;
    const double fall = (height - station_height(middle + 1, who, quantity)) / ahead;
    const double bend = (rise + fall) / (back + ahead);
    const double slope = rise - bend * back;
    const double gain = slope * slope / (4 * bend);
    return height + (gain > 0 ? fmin(gain, height / 4) : 0);
}

void peaks_collect(peak_list *list, const station *stations, size_t count, side who, int quantity)
{
    for (size_t i = 0; i < count; i++) {
        const station *here = &stations[i];
        const station *before = i > 0 ? here - 1 : here;
        const station *after = i + 1 < count ? here + 1 : here;
        const double height = station_height(here, who, quantity);
        if (!here->sides[who].skipped && height >= station_height(before, who, quantity) &&
            height >= station_height(after, who, quantity)) {
            const bool inside = before != here && after != here;
            peak_insert(list, (peak){{true, here->sides[who].values[quantity], here->site},
                                     before->site.fraction,
                                     after->site.fraction,
                                     inside ? parabola_top(here, who, quantity) : height});
        }
    }
}

typedef struct {
    peak *peaks;
    const survey *plan;
    const trial *on;
    side who;
    int quantity;
} climb;

static double climb_try(const climb *party, summit *top, double fraction)
{
    const sb_site site = {top->site.segment, fraction};
    reading found = {0};
    party->plan->read(&found, party->on, party->who, site);
    const double value = found.skipped ? 0 : found.values[party->quantity];
    if (height_of(value) > height_of(top->value)) {
        *top = (summit){true, value, site};
    }
    return height_of(value);
}

/* Golden-section search. The bracket may run either way; `inner` is the point nearer `near`. */
static void peak_climb(void *context, size_t index)
{
    const climb *party = context;
    peak *one = &party->peaks[index];
    const double golden = (3 - sqrt(5)) / 2;
    double near = one->low;
    double far = one->high;
    double inner = near + golden * (far - near);
    const summit sampled = one->top;
    one->top.value = 0;
    climb_try(party, &one->top, sampled.site.fraction);
    double height = climb_try(party, &one->top, inner);
    for (int i = 0; i < CLIMB_STEPS; i++) {
        const double next = inner + golden * (far - inner);
        const double next_height = climb_try(party, &one->top, next);
        if (next_height > height) {
            near = inner;
            inner = next;
            height = next_height;
        } else {
            far = near;
            near = next;
        }
    }
    /* The top's own height is MPFR's. */
    trial plain = *party->on;
    plain.fast = NULL;
    const summit found = one->top;
    one->top.value = 0;
    climb_try(&(climb){NULL, party->plan, &plain, party->who, party->quantity}, &one->top,
              found.site.fraction);
}

summit peaks_climb(peak_list *list, const survey *plan, const trial *on, side who, int quantity)
{
    size_t contenders = 0;
    while (contenders < list->count &&
           list->peaks[contenders].estimate > CONTENDER * list->peaks[0].estimate) {
        contenders++;
    }
    climb party = {list->peaks, plan, on, who, quantity};
    parallel_for(who == SIDE_PORT ? 1 : on->jobs, contenders, peak_climb, &party);

    summit best = list->peaks[0].top;
    for (size_t i = 1; i < list->count; i++) {
        best =
            height_of(list->peaks[i].top.value) > height_of(best.value) ? list->peaks[i].top : best;
    }
    return best;
}
