/* The comparison's table. */
#include "oracle/controllers/rivals/rivals.h"
#include "oracle/run/compare/record.h"

/* Hz. The thesis takes what lies below this to be harmless to a machine. */
static const double RIPPLE_FROM = 10;

typedef enum {
    TAKE_DURATION,
    TAKE_LEAST,
    TAKE_MOST,
    TAKE_MEAN,
    TAKE_RIPPLE,
    TAKE_MEAN_COST,
    TAKE_WORST_COST
} statistic;

static const struct {
    grid_column column;
    statistic take;
    int of; /* a dial_quantity; for a ripple, a dial_tones */
} COLUMNS[] = {
    {{"duration", "duration", "s", 6}, TAKE_DURATION, 0},
    {{"feed_min", "least feed", "mm/min", 7}, TAKE_LEAST, DIAL_FEED},
    {{"feed_max", "most feed", "mm/min", 7}, TAKE_MOST, DIAL_FEED},
    {{"feed_error", "feed error", "1", 3}, TAKE_MOST, DIAL_FEED_ERROR},
    {{"effective_feed_min", "least effective", "mm/min", 5}, TAKE_LEAST, DIAL_EFFECTIVE_FEED},
    {{"effective_feed_max", "most effective", "mm/min", 5}, TAKE_MOST, DIAL_EFFECTIVE_FEED},
    {{"angular_speed_max", "angular speed", "deg/s", 4}, TAKE_MOST, DIAL_ANGULAR_SPEED},
    {{"angular_acceleration_mean", "mean ang. accel.", "deg/s^2", 4},
     TAKE_MEAN,
     DIAL_ANGULAR_ACCELERATION},
    {{"angular_acceleration_max", "most ang. accel.", "deg/s^2", 4},
     TAKE_MOST,
     DIAL_ANGULAR_ACCELERATION},
    {{"contour_tip", "tip contour", "mm", 3}, TAKE_MOST, DIAL_CONTOUR_TIP},
    {{"contour_axis", "axis contour", "deg", 3}, TAKE_MOST, DIAL_CONTOUR_AXIS},
    {{"jump_velocity", "velocity jump", "mm/s", 3}, TAKE_MOST, DIAL_JUMP_VELOCITY},
    {{"jump_acceleration", "accel. jump", "mm/s^2", 3}, TAKE_MOST, DIAL_JUMP_ACCELERATION},
    {{"jump_rotary_velocity", "rotary vel. jump", "deg/s", 3},
     TAKE_MOST,
     DIAL_JUMP_ROTARY_VELOCITY},
    {{"jump_rotary_acceleration", "rotary accel. jump", "deg/s^2", 3},
     TAKE_MOST,
     DIAL_JUMP_ROTARY_ACCELERATION},
    {{"feed_ripple", "feed ripple", "mm/min", 3}, TAKE_RIPPLE, TONES_FEED},
    {{"angular_ripple", "angular ripple", "deg/s", 3}, TAKE_RIPPLE, TONES_ANGULAR},
    {{"servo_mean", "mean tick", "ns", 4}, TAKE_MEAN_COST, 0},
    {{"servo_worst", "worst tick", "ns", 4}, TAKE_WORST_COST, 0},
};

static const char METHOD[] =
    "Every port runs the same job, and is measured from the joints of its ticks alone, while it "
    "cuts. A figure is the largest over the ticks unless it says otherwise, and \"-\" if no tick "
    "counts. Feeds leave out the ramps, and the feed error covers runs of constant feed. A jump is "
    "the change of a joint's velocity or acceleration in one tick. A ripple is the highest "
    "amplitude from 10 Hz up. Times are measurements on this computer.";

/* NaN if nothing was measured. */
static double statistic_take(const entrant *one, statistic take, int of)
{
    const dial *readings = &one->readings;
    const dial_record *record = &readings->of[of];
    const histogram *costs = &one->times.own;
    switch (take) {
    case TAKE_DURATION:
        return (double)(readings->ticks - 1) * (double)one->order.job->period_ns / 1e9;
    case TAKE_LEAST:
        return record->count > 0 ? record->least.value : (double)NAN;
    case TAKE_MOST:
        return record->count > 0 ? record->most.value : (double)NAN;
    case TAKE_MEAN:
        return record->count > 0 ? record->sum / (double)record->count : (double)NAN;
    case TAKE_RIPPLE:
        return dial_ripple(readings, (dial_tones)of, RIPPLE_FROM, HUGE_VAL);
    case TAKE_MEAN_COST:
        return costs->total > 0 ? one->times.own_sum / (double)costs->total : (double)NAN;
    case TAKE_WORST_COST:
        return costs->total > 0 ? costs->largest : (double)NAN;
    }
    return (double)NAN;
}

static void gaps_note(results *report, const entrant *one)
{
    const rival_gaps gaps =
        rival_kind_of(one->port) != RIVAL_KINDS ? rival_gaps_of(one->state) : (rival_gaps){0, 0};
    if (gaps.tips > 0) {
        results_note(report, "%s: its spline does not settle on %zu segments; a cubic stands in.",
                     one->order.spec, gaps.tips);
    }
    if (gaps.axes > 0) {
        results_note(report, "%s: no spherical cubic fits %zu segments; great circles stand in.",
                     one->order.spec, gaps.axes);
    }
}

void standings_record(results *report, lineup all)
{
    const size_t width = 1 + COUNT_OF(COLUMNS);
    grid_column *columns = results_keep(report, memory_alloc(width, sizeof *columns));
    grid_cell *cells = results_keep(report, memory_alloc(all.count * width, sizeof *cells));
    columns[0] = (grid_column){"port", "port", NULL, 0};
    for (size_t c = 1; c < width; c++) {
        columns[c] = COLUMNS[c - 1].column;
    }
    for (size_t r = 0; r < all.count; r++) {
        cells[r * width].text = all.at[r].order.spec;
        for (size_t c = 1; c < width; c++) {
            cells[r * width + c].value =
                statistic_take(&all.at[r], COLUMNS[c - 1].take, COLUMNS[c - 1].of);
        }
        gaps_note(report, &all.at[r]);
    }
    report->table = (grid){"Side by side", METHOD, columns, width, cells, all.count};
}
