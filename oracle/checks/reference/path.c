/* The path as fitted: its size, its number of ticks, and what it looks like. */
#include "oracle/base/vector.h"
#include "oracle/checks/reference/checks.h"

enum {
    TRACK_POINTS = 6000,
    AXIS_STROKES = 60
};

/* A stroke for the tool axis is this share of the drawing's diagonal. */
static const double STROKE_SHARE = 0.12;

typedef struct {
    size_t track_count;
    sb_pose track[TRACK_POINTS + 2];
    bool rapid[TRACK_POINTS + 2];
    bool partial, marked;
    sb_vec3 worst_tip;
} path_state;

static void track_add(path_state *path, const trial *on, sb_site site)
{
    sb_state state;
    trial_state(&state, on, SIDE_REFERENCE, site, 0);
    path->rapid[path->track_count] =
        on->work->details[on->motion->segments[site.segment].run].rapid;
    path->track[path->track_count++] = state.order[0].pose;
}

/* At even steps of u. A long path is drawn only as far as the steps can follow its segments. */
static void track_trace(path_state *path, const trial *on, const extreme *worst)
{
    const ref_motion *motion = on->motion;
    const size_t drawn =
        motion->segment_count < TRACK_POINTS ? motion->segment_count : TRACK_POINTS / 2;
    double total = 0;
    for (size_t i = 0; i < drawn; i++) {
        total += mpfr_get_d(motion->curves[i].length, RN);
    }
    double next = 0;
    for (size_t i = 0; i < drawn; i++) {
        const double length = mpfr_get_d(motion->curves[i].length, RN);
        while (next < length && path->track_count <= TRACK_POINTS) {
            track_add(path, on, (sb_site){i, next / length});
            next += total / TRACK_POINTS;
        }
        next -= length;
    }
    track_add(path, on, (sb_site){drawn - 1, 1});
    path->partial = drawn < motion->segment_count;
    path->marked = worst->seen;
    if (worst->seen) {
        const ref_form form = {motion->bits, 0};
        REF_STATE(state, form);
        ref_motion_tick(&state, motion, worst->at.tick);
        path->worst_tip = ref_vec_to_doubles(state.tip.c);
    }
}

static void sizes_record(results *report, const trial *on)
{
    long double lengths[SIDES] = {0};
    long double angles[SIDES] = {0};
    long double cut = 0;
    extreme length_error = {0};
    extreme angle_error = {0};
    for (size_t i = 0; i < on->motion->segment_count; i++) {
        const sb_segment port = trial_segment(on, SIDE_PORT, i);
        const sb_segment exact = trial_segment(on, SIDE_REFERENCE, i);
        const place at = trial_place(on, (sb_site){i, 0});
        const size_t run = on->motion->segments[i].run;
        const bool travels = !on->motion->runs[run].pivots;
        lengths[SIDE_PORT] += travels ? (long double)port.length : 0;
        lengths[SIDE_REFERENCE] += travels ? (long double)exact.length : 0;
        cut += travels && !on->work->details[run].rapid ? (long double)port.length : 0;
        angles[SIDE_PORT] += (long double)port.angle;
        angles[SIDE_REFERENCE] += (long double)exact.angle;
        extreme_raise(&length_error, fabs(port.length - exact.length), at, 0);
        extreme_raise(&angle_error, fabs(port.angle - exact.angle), at, 0);
    }
    const bool shown = trial_offers(on, OFFER_SEGMENTS);
    const figure sizes[] = {
        figure_beside(figure_plain(FIGURE_PATH_LENGTH, BASIS_SAMPLED, (double)lengths[SIDE_PORT]),
                      (double)lengths[SIDE_REFERENCE]),
        figure_beside(figure_plain(FIGURE_PATH_ANGLE, BASIS_SAMPLED, (double)angles[SIDE_PORT]),
                      (double)angles[SIDE_REFERENCE]),
        figure_plain(FIGURE_PATH_CUT_LENGTH, BASIS_SAMPLED, (double)cut)};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        results_figure(report, shown ? sizes[i] : figure_disowned(sizes[i]));
    }
    results_figure(report, figure_plain(FIGURE_PATH_SEGMENTS, BASIS_SAMPLED,
                                        (double)on->motion->segment_count));
    if (shown) {
        results_check(report, figure_worst(FIGURE_FIT_LENGTH_ERROR, BASIS_SAMPLED, &length_error),
                      on->limits.tip);
        results_check(report, figure_worst(FIGURE_FIT_ANGLE_ERROR, BASIS_SAMPLED, &angle_error),
                      on->limits.axis);
    }
}

static void ticks_record(results *report, const trial *on, int64_t given)
{
    results_beside(report, figure_plain(FIGURE_PATH_TICKS, BASIS_EVERY_TICK, (double)given),
                   (double)ref_motion_ticks(on->motion));
    results_beside(report,
                   figure_plain(FIGURE_PATH_DURATION, BASIS_EVERY_TICK,
                                (double)(given - 1) * trial_period(on)),
                   trial_duration(on));

    const int64_t missing = ticks_fewest(on) - given;
    const int64_t extra = given - ticks_most(on);
    figure count = figure_plain(FIGURE_ERROR_TICKS, BASIS_EVERY_TICK,
                                fmax(0, (double)(missing > 0 ? missing : extra)));
    if (count.value > 0) {
        count.at.tick = missing > 0 ? given : ticks_most(on);
    }
    check *judged = results_check(report, count, 0);
    if (count.value > 0) {
        judged->detail = missing > 0 ? "The port stops before the end of the path."
                                     : "The port goes on after the end of the path.";
    }
}

/* The cuts or the rapids, with breaks between them. */
static plot_curve track_part(results *report, const path_state *path, bool rapid)
{
    plot_point *points = results_keep(report, memory_alloc(path->track_count, sizeof *points));
    size_t count = 0;
    for (size_t i = 0; i < path->track_count; i++) {
        if (path->rapid[i] == rapid || (i + 1 < path->track_count && path->rapid[i + 1] == rapid)) {
            points[count++] = point_of(path->track[i].tip);
        } else if (count > 0 && !isnan(points[count - 1].x)) {
            points[count++] = (plot_point){(double)NAN, 0, 0};
        }
    }
    return (plot_curve){rapid ? "rapid" : "tip", rapid ? ROLE_OTHER : ROLE_PORT, DRAW_LINE, points,
                        count};
}

static void track_plot(results *report, const path_state *path)
{
    const size_t count = path->track_count;
    const size_t stride = count / AXIS_STROKES + 1;

    plot_point *axes = results_keep(report, memory_alloc(AXIS_STROKES, 3 * sizeof *axes));
    double size = 0;
    size_t strokes = 0;
    for (size_t i = 0; i < count; i++) {
        size = fmax(size, vector_distance(path->track[0].tip, path->track[i].tip));
    }
    for (size_t i = 0; i < count; i += stride) {
        const sb_pose *pose = &path->track[i];
        axes[strokes++] = point_of(pose->tip);
        axes[strokes++] =
            point_of(vector_step(pose->tip, size > 0 ? STROKE_SHARE * size : 1, pose->axis));
        axes[strokes++] = (plot_point){(double)NAN, 0, 0};
    }
    plot *drawing = results_plot(report, "path", "The path",
                                 "The reference's tip, with its tool axis at even steps, in part "
                                 "coordinates.");
    drawing->kind = PLOT_SPACE;
    if (path->partial) {
        drawing->caption = results_text(report, "%s Only the first %d segments are drawn.",
                                        drawing->caption, TRACK_POINTS / 2);
    }
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS("x (mm)"), LINEAR_AXIS("y (mm)"));
    panel->z = LINEAR_AXIS("z (mm)");
    panel_curve(panel, (plot_curve){"tool axis", ROLE_OTHER, DRAW_LINE, axes, strokes});
    const plot_curve rapids = track_part(report, path, true);
    if (rapids.count > 0) {
        panel_curve(panel, rapids);
    }
    panel_curve(panel, track_part(report, path, false));
    panel->mark_label = path->marked ? "largest tip error" : NULL;
    panel->mark = point_of(path->worst_tip);
}

static void path_finish(results *report, void *state, const trial *on, tick_results *ticks)
{
    path_state *path = state;
    track_trace(path, on, ticks->columns[MEASURE_TIP].worst);
    results_section(
        report, "path", "The path and its fit",
        "A port that fits the cutter locations and gives its segments must have the "
        "reference's lengths and angles, to the tolerance. Every port must give the "
        "reference's number of ticks. One more or fewer passes only where the path ends "
        "on a tick to within the tolerance.");
    sizes_record(report, on);
    ticks_record(report, on, ticks->count);
    track_plot(report, path);
}

const check_kind CHECK_PATH = {.size = sizeof(path_state), .finish = path_finish};
