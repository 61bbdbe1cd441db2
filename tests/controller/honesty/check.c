#include "tests/controller/honesty/check.h"

#include <stdlib.h>

#include "tests/controller/fatal.h"

const char *const allowance_names[USED_KINDS] = {
    "velocity", "acceleration",   "jerk",  "tolerance",        "rotary tolerance",
    "feed",     "box of a rapid", "order", "stops and dwells", "delay"};

/* Positions are printed to 1e-7, and fractions to 1e-9 of moves of up to 500 mm or degrees. */
static const double rounding = 1e-6;
static const double fraction_rounding = 2e-9;
/* The rotary joints' allowance in a blend, in degrees. */
static const double turn_tolerance = 0.1;

/* No limit holds back a straight cut of X, Y and Z at this many mm/s. */
static const double easy_speed = 100;
/* What the ramps and blends at its two ends may add to such a cut, in seconds. */
static const double longest_delay = 0.5;

typedef struct {
    pose joints, tip;
    size_t move;
    double fraction;
} row;

typedef struct {
    row *items;
    size_t count;
} row_list;

static void note(usage *most, allowance kind, double used)
{
    if (!(used <= most->used[kind])) {
        most->used[kind] = isnan(used) ? HUGE_VAL : used;
    }
}

/* The tip from the joints for a sense of -1; the joints from the tip for +1. */
static pose transform(pose p, int sense)
{
    const double a = p.at[A] * M_PI / 180, c = p.at[C] * M_PI / 180;
    const double matrix[3][3] = {{cos(c), -sin(c), 0},
                                 {cos(a) * sin(c), cos(a) * cos(c), -sin(a)},
                                 {sin(a) * sin(c), sin(a) * cos(c), cos(a)}};
    pose result = p;

    for (int i = 0; i < 3; i++) {
        result.at[i] = 0;
        for (int k = 0; k < 3; k++) {
            result.at[i] += (sense > 0 ? matrix[i][k] : matrix[k][i]) * p.at[k];
        }
    }
    return result;
}

static row_list read_rows(FILE *trace)
{
    row_list rows = {0};
    char text[256];

    for (bool header = true; fgets(text, sizeof text, trace); header = false) {
        double cells[JOINTS + 4];
        char *next = text;

        if (header) {
            continue;
        }
        for (int i = 0; i < JOINTS + 4; i++, next++) {
            cells[i] = strtod(next, &next);
        }
        const pose joints = {{cells[1], cells[2], cells[3], cells[4], cells[5]}};

        rows.items = grow(rows.items, rows.count, sizeof *rows.items);
        rows.items[rows.count++] = (row){joints, transform(joints, -1), (size_t)cells[7], cells[8]};
    }
    return rows;
}

static pose seen_by(const move *step, const row *now)
{
    return step->in_joints ? now->joints : now->tip;
}

static pose programmed(const move *step, double fraction)
{
    const arc *curve = &step->curve;
    pose place = pose_between(step->from, step->to, fraction);

    if (curve->sweep != 0) {
        const double radius =
            curve->start_radius + fraction * (curve->end_radius - curve->start_radius);
        const double angle = curve->start_angle + fraction * curve->sweep;

        place.at[curve->first] = curve->centre.at[curve->first] + radius * cos(angle);
        place.at[curve->second] = curve->centre.at[curve->second] + radius * sin(angle);
    }
    return place;
}

/* The machine is taken to stand before the first row and after the last. */
static void check_limits(usage *most, const row_list *rows, const obligations *due)
{
    const double dt = due->period;

    for (int joint = 0; joint < JOINTS; joint++) {
        double place = rows->items[0].joints.at[joint], velocity = 0, acceleration = 0;

        for (size_t i = 1; i < rows->count + 3; i++) {
            const double next = rows->items[i < rows->count ? i : rows->count - 1].joints.at[joint];
            const double v = (next - place) / dt, a = (v - velocity) / dt;

            note(most, USED_VELOCITY, fabs(v) / due->limit[joint].velocity);
            note(most, USED_ACCELERATION, fabs(a) / due->limit[joint].acceleration);
            note(most, USED_JERK, fabs(a - acceleration) / dt / due->limit[joint].jerk);
            place = next;
            velocity = v;
            acceleration = a;
        }
    }
}

/* How far outside the box of two ends, over the tolerances. */
static double outside(pose place, pose from, pose to, double tolerance)
{
    double used = 0;

    for (int joint = 0; joint < JOINTS; joint++) {
        const double low = fmin(from.at[joint], to.at[joint]),
                     high = fmax(from.at[joint], to.at[joint]);
        const double beyond = fmax(low - place.at[joint], place.at[joint] - high);

        used = fmax(used, beyond / (joint <= Z ? tolerance + rounding : turn_tolerance));
    }
    return used;
}

static void check_place(usage *most, const move *step, const row *now)
{
    const pose place = seen_by(step, now), wanted = programmed(step, now->fraction);

    if (step->kind == MOVE_RAPID) {
        double used = outside(place, step->from, step->to, step->tolerance);

        if (!step->in_joints) {
            used = fmin(used,
                        outside(now->joints, transform(step->from, 1), transform(step->to, 1), 0));
        }
        note(most, USED_RAPID_BOX, used);
    } else {
        note(most, USED_TOLERANCE, pose_distance(place, wanted) / (step->tolerance + rounding));
        note(most, USED_TURN_TOLERANCE, pose_turn(place, wanted) / turn_tolerance);
    }
}

/* Between two rows: the programmed time of all that was passed, and the speed that F measures. */
static void check_feed(usage *most, const row *last, const row *now, const obligations *due)
{
    const move *step = &due->moves.items[now->move];
    double seconds = 0;

    for (size_t i = last->move; i <= now->move; i++) {
        const double share =
            (i == now->move ? now->fraction : 1) - (i == last->move ? last->fraction : 0);

        if (due->moves.items[i].kind == MOVE_CUT) {
            seconds += (share - fraction_rounding) * due->moves.items[i].seconds;
            note(most, USED_ORDER, -share / fraction_rounding);
        }
    }
    note(most, USED_FEED, seconds / due->period);
    if (last->move == now->move && step->kind == MOVE_CUT) {
        const pose from = seen_by(step, last), to = seen_by(step, now);
        const double distance = move_distance(step);
        const double share =
            distance > NO_DISTANCE
                ? (pose_distance(from, to) - rounding) / distance
                : (pose_turn(from, to) - rounding) / pose_turn(step->from, step->to);

        note(most, USED_FEED, share * step->seconds / due->period);
    }
}

/* Some row must be at the end of each move that stops, and rows must stay there for a wait. */
static void check_stop(usage *most, const row_list *rows, size_t index, const obligations *due)
{
    const move *step = &due->moves.items[index];
    const double wanted = step->kind == MOVE_WAIT ? step->seconds : 0;
    size_t first = 0, stood = 0, longest = 0;

    while (first + 1 < rows->count && rows->items[first + 1].move < index) {
        first++;
    }
    for (size_t i = first; i < rows->count && (i == first || rows->items[i - 1].move <= index);
         i++) {
        const pose place = seen_by(step, &rows->items[i]);

        stood =
            pose_distance(place, step->to) + pose_turn(place, step->to) <= rounding ? stood + 1 : 0;
        longest = stood > longest ? stood : longest;
    }
    note(most, USED_STOPS,
         longest == 0 ? HUGE_VAL : wanted / ((double)(longest - 1) * due->period + rounding));
}

/* A wait, or a cut that no limit holds back, takes little longer than programmed. */
static void check_delay(usage *most, const row_list *rows, size_t index, const obligations *due)
{
    const move *step = &due->moves.items[index];
    double seconds = 0;

    if (step->kind == MOVE_RAPID || step->curve.sweep != 0 || pose_turn(step->from, step->to) > 0 ||
        move_distance(step) > easy_speed * step->seconds) {
        return;
    }
    for (size_t i = 0; i < rows->count; i++) {
        seconds += rows->items[i].move == index ? due->period : 0;
    }
    note(most, USED_DELAY, (seconds - step->seconds) / longest_delay);
}

usage trace_usage(FILE *trace, const obligations *due)
{
    const row_list rows = read_rows(trace);
    usage most = {0};

    if (rows.count == 0) {
        fatal("the trace has no rows");
    }
    check_limits(&most, &rows, due);
    for (size_t i = 0; i < rows.count; i++) {
        const row *now = &rows.items[i], *last = i > 0 ? now - 1 : now;

        if (now->move >= due->moves.count || now->move < last->move) {
            note(&most, USED_ORDER, HUGE_VAL);
            break;
        }
        check_place(&most, &due->moves.items[now->move], now);
        check_feed(&most, last, now, due);
    }
    for (size_t i = 0; i < due->moves.count; i++) {
        check_delay(&most, &rows, i, due);
        if (due->moves.items[i].stop_after || i + 1 == due->moves.count) {
            check_stop(&most, &rows, i, due);
        }
    }
    free(rows.items);
    return most;
}
