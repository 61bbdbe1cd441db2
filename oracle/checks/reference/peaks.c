#include "oracle/checks/reference/peaks.h"

#include "oracle/base/parallel.h"

/* A peak estimated below this share of the highest is not refined. */
static const double CANDIDATE_SHARE = 0.9;

enum {
    SEARCH_STEPS = 26 /* narrow the bracket to 4e-6 of itself: the height is good to 11 digits */
};

/* NaN is the highest of all, so that it is what gets reported. */
static double height_of(double value)
{
    return isnan(value) ? HUGE_VAL : fabs(value);
}

static double point_height(const survey_point *here, side who, int quantity)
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

/* The top of the parabola through three points, of which the middle is the highest. */
static double parabola_top(const survey_point *middle, side who, int quantity)
{
    const double height = point_height(middle, who, quantity);
    const double back = middle->site.fraction - middle[-1].site.fraction;
    const double ahead = middle[1].site.fraction - middle->site.fraction;
    const double rise = (height - point_height(middle - 1, who, quantity)) / back;
    const double fall = (height - point_height(middle + 1, who, quantity)) / ahead;
    const double bend = (rise + fall) / (back + ahead);
    const double slope = rise - bend * back;
    const double gain = slope * slope / (4 * bend);
    return height + (gain > 0 ? fmin(gain, height / 4) : 0);
}

void peaks_collect(peak_list *list, const survey_point *points, size_t count, side who,
                   int quantity)
{
    for (size_t i = 0; i < count; i++) {
        const survey_point *here = &points[i];
        const survey_point *before = i > 0 ? here - 1 : here;
        const survey_point *after = i + 1 < count ? here + 1 : here;
        const double height = point_height(here, who, quantity);
        if (!here->sides[who].skipped && height >= point_height(before, who, quantity) &&
            height >= point_height(after, who, quantity)) {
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
} peak_search;

static double search_try(const peak_search *search, survey_maximum *top, double fraction)
{
    const sb_site site = {top->site.segment, fraction};
    survey_values found = {0};
    search->plan->read(&found, search->on, search->who, site);
    const double value = found.skipped ? 0 : found.values[search->quantity];
    if (height_of(value) > height_of(top->value)) {
        *top = (survey_maximum){true, value, site};
    }
    return height_of(value);
}

/* The value that is reported comes from MPFR, and not from the expansions. On a short segment their
 * differences may be nothing but rounding. */
static void peak_confirm(const peak_search *search, peak *one)
{
    trial plain = *search->on;
    plain.fast = NULL;
    one->top.value = 0;
    search_try(&(peak_search){NULL, search->plan, &plain, search->who, search->quantity}, &one->top,
               one->top.site.fraction);
}

/* Golden-section search. The bracket may run either way; `inner` is the point nearer `near`. */
static void peak_refine(void *context, size_t index)
{
    const peak_search *search = context;
    peak *one = &search->peaks[index];
    const double golden = (3 - sqrt(5)) / 2;
    double near = one->low;
    double far = one->high;
    double inner = near + golden * (far - near);
    const survey_maximum sampled = one->top;
    one->top.value = 0;
    search_try(search, &one->top, sampled.site.fraction);
    double height = search_try(search, &one->top, inner);
    for (int i = 0; i < SEARCH_STEPS; i++) {
        const double next = inner + golden * (far - inner);
        const double next_height = search_try(search, &one->top, next);
        if (next_height > height) {
            near = inner;
            inner = next;
            height = next_height;
        } else {
            far = near;
            near = next;
        }
    }
    peak_confirm(search, one);
}

survey_maximum peaks_refine(peak_list *list, const survey *plan, const trial *on, side who,
                            int quantity)
{
    size_t candidates = 0;
    while (candidates < list->count &&
           list->peaks[candidates].estimate > CANDIDATE_SHARE * list->peaks[0].estimate) {
        candidates++;
    }
    peak_search search = {list->peaks, plan, on, who, quantity};
    parallel_for(who == SIDE_PORT ? 1 : on->jobs, candidates, peak_refine, &search);

    survey_maximum best = list->peaks[0].top;
    for (size_t i = 1; i < list->count; i++) {
        peak *one = &list->peaks[i];
        if (i >= candidates && height_of(one->top.value) > height_of(best.value)) {
            peak_confirm(&search, one);
        }
        best = height_of(one->top.value) > height_of(best.value) ? one->top : best;
    }
    return best;
}
