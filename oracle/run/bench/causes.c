/* Finds why a tick is slow. A sign, such as a change of segment, is named as a cause if it holds at
 * that tick, and seldom at the controls: evenly spread ticks that are clearly cheaper. */

#include "oracle/base/vector.h"
#include "oracle/run/bench/bench.h"

/* A control is clearly cheaper if this multiple of its cost, and a reading of the timer, is less.
 */
static const double CLEARLY = 1.25;

/* A sign that holds at this share of the cheaper controls explains nothing. */
static const double COMMON_SHARE = 0.25;

/* Within this many degrees the outer joint turns over ten times as fast as the tool axis. */
static const double NEAR_SINGULAR = 5;

typedef enum {
    SIGN_SEGMENT,
    SIGN_PIECE,
    SIGN_SINGULAR,
    SIGN_SUBNORMAL,
    SIGNS
} sign;

typedef struct {
    bool holds[SIGNS];
    size_t segment;
    double distance; /* deg from the singular axis */
} evidence;

static sb_vec3 own_axis(const trial *on, int64_t tick)
{
    sb_command given = {0};
    on->order.port.type->timing->seek(on->port_state, tick);
    on->port->tick(&given, on->port_state);
    return given.sample.pose.axis;
}

static evidence evidence_gather(bench_port *timed, int64_t tick)
{
    const ref_motion *motion = timed->motion;
    const ref_form form = {motion->bits, 0};
    REF_STATE(exact, form);
    const sb_site before = ref_motion_tick(&exact, motion, tick > 0 ? tick - 1 : 0);
    const sb_site site = ref_motion_tick(&exact, motion, tick);
    const double sine =
        trial_clearance(&timed->on, timed->has_own_pace ? own_axis(&timed->on, tick)
                                                        : ref_vec_to_doubles(exact.axis.c));
    evidence found = {.segment = site.segment,
                      .distance = asin(fmin(sine, 1)) * DEGREES_PER_RADIAN};
    /* Kinematics alone see poses, and nothing of segments. */
    if (trial_offers(&timed->on, SB_STAGE_SAMPLER) && !timed->has_own_pace) {
        found.holds[SIGN_SEGMENT] = tick == 0 || before.segment != site.segment;
        found.holds[SIGN_PIECE] = !found.holds[SIGN_SEGMENT] && ref_motion_piece(motion, before) !=
                                                                    ref_motion_piece(motion, site);
    }
    found.holds[SIGN_SINGULAR] = found.distance < NEAR_SINGULAR;
    lap watched;
    found.holds[SIGN_SUBNORMAL] =
        bench_port_has_laps(timed) &&
        bench_port_run(&watched, timed,
                       (laps_order){.mode = LAPS_WATCH, .first = tick, .count = 1, .repeats = 1}) &&
        watched.subnormal;
    return found;
}

static void controls_gather(evidence *controls, bench_port *timed, const warm_pass *pass)
{
    for (size_t i = 0; i < pass->control_count; i++) {
        controls[i] = evidence_gather(timed, pass->controls[i].tick);
    }
}

/* A control over twice as far from the singular axis does not count as near it too. */
static bool sign_is_shared(sign which, const evidence *found, const evidence *control)
{
    return control->holds[which] &&
           (which != SIGN_SINGULAR || control->distance <= 2 * found->distance);
}

static const char *causes_select(results *report, const evidence *found, const evidence *controls,
                                 const warm_pass *pass, double ns)
{
    static const char *const NAMES[SIGNS] = {"segment change", "feed piece change", "singular axis",
                                             "subnormal numbers"};
    const char *text = NULL;
    for (int s = 0; s < SIGNS; s++) {
        double cheaper = 0;
        double shared = 0;
        for (size_t i = 0; i < pass->control_count; i++) {
            const bool counts = CLEARLY * pass->controls[i].ns + pass->times.timer_cost < ns;
            cheaper += counts;
            shared += counts && sign_is_shared((sign)s, found, &controls[i]);
        }
        if (found->holds[s] && shared < COMMON_SHARE * cheaper) {
            text = text == NULL ? NAMES[s] : results_text(report, "%s, %s", text, NAMES[s]);
        }
    }
    return text != NULL ? text : "no cause found";
}

const char *causes_name(results *report, bench_port *timed, const warm_pass *pass, timed_tick slow)
{
    evidence controls[MOST_CONTROLS];
    controls_gather(controls, timed, pass);
    const evidence found = evidence_gather(timed, slow.tick);
    return causes_select(report, &found, controls, pass, slow.ns);
}

void causes_record(results *report, bench_port *timed, const warm_pass *pass)
{
    enum {
        WHOLE = 10 /* digits that show any tick in full */
    };
    static const grid_column COLUMNS[] = {
        {"tick", "tick", "1", WHOLE, NULL},
        {"own_cost", "own cost", "ns", 4, NULL},
        {"segment", "segment", "1", WHOLE, NULL},
        {"line", "line", "1", WHOLE, NULL},
        {"singular_distance", "from singular", "deg", 3, NULL},
        {"cause", "cause", "1", 0, NULL},
    };
    if (!bench_port_is_sound(timed)) {
        return;
    }
    evidence controls[MOST_CONTROLS];
    controls_gather(controls, timed, pass);
    grid_cell *cells =
        results_keep(report, memory_alloc(pass->slowest_count * COUNT_OF(COLUMNS), sizeof *cells));
    grid_cell *next = cells;
    for (const timed_tick *slow = pass->slowest; slow < pass->slowest + pass->slowest_count;
         slow++) {
        const evidence found = evidence_gather(timed, slow->tick);
        *next++ = (grid_cell){.value = (double)slow->tick};
        *next++ = (grid_cell){.value = slow->ns};
        *next++ = (grid_cell){.value = (double)found.segment};
        *next++ = (grid_cell){.value = (double)job_line(timed->on.work, found.segment)};
        *next++ = (grid_cell){.value = found.distance};
        *next++ = (grid_cell){.text = causes_select(report, &found, controls, pass, slow->ns)};
    }
    report->table_adds = true;
    report->table = (grid){"The slowest ticks",
                           "With warm caches. A cause is named if it holds at this tick, and at "
                           "under a quarter of the clearly cheaper ticks in an even sample.",
                           COLUMNS,
                           COUNT_OF(COLUMNS),
                           cells,
                           bench_port_is_sound(timed) ? pass->slowest_count : 0};
}
