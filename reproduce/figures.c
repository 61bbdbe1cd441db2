/* The thesis's result plots, under its own numbers. */
#include "oracle/base/vector.h"
#include "reproduce/study.h"

enum {
    PATH_SAMPLES = 4 * SERIES_BINS
};

typedef enum {
    OF_TIP,
    OF_AXIS,
    OF_LINEAR,
    OF_ROTARY,
    OF_FEED,
    OF_ANGULAR,
    OF_RATE, /* v against u */
    OF_TIP_ERROR,
    OF_AXIS_ERROR
} subject;

static const struct {
    const char *labels[3]; /* of the value and its derivatives */
    const char *parts;     /* a letter for each curve; NULL for the machine's */
    int count;
} SUBJECTS[] = {
    [OF_TIP] = {{"tip (mm)", "velocity (mm/s)", "accel. (mm/s^2)"}, "xyz", 3},
    [OF_AXIS] = {{"axis", "velocity (1/s)", "accel. (1/s^2)"}, "ijk", 3},
    [OF_LINEAR] = {{"joint (mm)", "velocity (mm/s)", "accel. (mm/s^2)"}, NULL, 3},
    [OF_ROTARY] = {{"joint (rad)", "velocity (rad/s)", "accel. (rad/s^2)"}, NULL, 2},
    [OF_FEED] = {{"feed (mm/min)", "its rate (mm/min/s)"}, "", 1},
    [OF_ANGULAR] = {{"angular speed (rad/s)", "its rate (rad/s^2)"}, "", 1},
    [OF_RATE] = {{"v (rad)", "dv/du (rad/mm)", "d2v/du2 (rad/mm^2)"}, "", 1},
    [OF_TIP_ERROR] = {{"position (%)"}, "", 1},
    [OF_AXIS_ERROR] = {{"orientation (%)"}, "", 1},
};

/* Hues that are far apart, among the fixed pens. */
static plot_curve look_of(const char *label, int index)
{
    static const int PENS[] = {0, 4, 7};
    return LOOK(label, (curve_role)(ROLE_FIXED + PENS[(size_t)index % COUNT_OF(PENS)]), DRAW_LINE);
}

static double part_of(sb_vec3 a, int part)
{
    return part == 0 ? a.x : part == 1 ? a.y : a.z;
}

static double speed_of(sb_vec3 velocity, sb_vec3 acceleration, int order)
{
    return order == 0 ? vector_length(velocity) : vector_dot(vector_unit(velocity), acceleration);
}

static double value_at(const study *of, sb_site site, const sb_state *state, subject what,
                       int order, int part)
{
    const sb_sample *d = state->order;
    const double rate = d[1].v / d[1].u;
    sb_pose tangents;
    switch (what) {
    case OF_TIP:
        return part_of(d[order].pose.tip, part);
    case OF_AXIS:
        return part_of(d[order].pose.axis, part);
    case OF_LINEAR:
        return d[order].joints.at[SB_X + part];
    case OF_ROTARY:
        return d[order].joints.at[SB_INNER + part];
    case OF_FEED:
        return SECONDS_PER_MINUTE * speed_of(d[1].pose.tip, d[2].pose.tip, order);
    case OF_ANGULAR:
        return speed_of(d[1].pose.axis, d[2].pose.axis, order);
    case OF_RATE:
        return order == 0 ? d[0].v : order == 1 ? rate : (d[2].v - rate * d[2].u) / pow(d[1].u, 2);
    default:
        sb_motion_tangents(&tangents, of->motion, site);
        return 100 * fabs(vector_length(what == OF_TIP_ERROR ? tangents.tip : tangents.axis) - 1);
    }
}

/* Against time, or against u. The orientation's error is at the same share of its own segment. */
static void panel_draw(results *report, plot *drawing, const study *of, subject what, int order,
                       bool timed)
{
    const size_t segments = sb_motion_segments(of->motion);
    const size_t steps = PATH_SAMPLES / segments;
    const sb_site end = {segments - 1, 1};
    series curves[3] = {0};
    sb_state state;
    sb_motion_state(&state, of->motion, &of->work.given.setup, end);
    const double width = timed ? sb_motion_time(of->motion, end) : state.order[0].u;
    for (size_t k = 0; k < segments * (steps + 1); k++) {
        const sb_site site = {k / (steps + 1), (double)(k % (steps + 1)) / (double)steps};
        sb_motion_state(&state, of->motion, &of->work.given.setup, site);
        for (int part = 0; part < SUBJECTS[what].count; part++) {
            curves[part].width = width;
            series_add(&curves[part], timed ? sb_motion_time(of->motion, site) : state.order[0].u,
                       value_at(of, site, &state, what, order, part));
        }
    }
    plot_panel *panel = panel_add(drawing, timed ? TIME_AXIS : LINEAR_AXIS("u (mm)"),
                                  LINEAR_AXIS(SUBJECTS[what].labels[order]));
    const char *letters = SUBJECTS[what].parts != NULL
                              ? SUBJECTS[what].parts
                              : of->work.given.machine.letters + (what == OF_ROTARY ? SB_INNER : 0);
    for (int part = 0; part < SUBJECTS[what].count; part++) {
        const char *label =
            *letters != '\0' ? results_text(report, "%c", letters[part]) : "builtin";
        panel_series(panel, report, &curves[part], look_of(label, part));
    }
}

static plot *figure_start(results *report, int chapter, int number, const char *title,
                          const char *caption)
{
    return results_plot(report, results_text(report, "figure-%d-%d", chapter, number),
                        results_text(report, "Figure %d-%d: %s", chapter, number, title), caption);
}

static void orders_draw(results *report, int number, const char *title, const study *of,
                        subject what)
{
    plot *drawing = figure_start(report, 7, number, title, "With two derivatives.");
    for (int order = 0; order < 3; order++) {
        panel_draw(report, drawing, of, what, order, what != OF_RATE);
    }
}

static void pair_draw(results *report, plot *drawing, const study *of, subject first,
                      subject second)
{
    panel_draw(report, drawing, of, first, 0, first == OF_FEED);
    panel_draw(report, drawing, of, second, 0, first == OF_FEED);
}

static plot_curve curve_of(const competitor *one, figure_id id, int colour)
{
    plot_curve curve = look_of(one->port.spec, colour);
    curve.points = competitor_figure(one, id)->curve.points;
    curve.count = competitor_figure(one, id)->curve.count;
    return curve;
}

static void speed_draw(results *report, int number, const study *of, subject what)
{
    plot *drawing = figure_start(report, 7, number, what == OF_FEED ? "feed" : "angular speed",
                                 "With its derivative, and its spectrum from the ticks.");
    panel_draw(report, drawing, of, what, 0, true);
    panel_draw(report, drawing, of, what, 1, true);
    const plot_axis size = {what == OF_FEED ? "amplitude (mm/min)" : "amplitude (deg/s)", true};
    const figure_id peak =
        what == OF_FEED ? FIGURE_SPECTRUM_FEED_PEAK : FIGURE_SPECTRUM_ANGULAR_PEAK;
    panel_curve(panel_add(drawing, LOG_AXIS("frequency (Hz)"), size),
                curve_outline(report, curve_of(&of->builtin, peak, 0), true));
}

/* Both paths have the same eleven figures, but that the second and third change places. */
static void path_draw(results *report, int first, bool swapped, const study *ac, const study *ab)
{
    pair_draw(report, figure_start(report, 7, first, "the two splines", "Against u."), ac, OF_TIP,
              OF_AXIS);
    if (swapped) {
        orders_draw(report, first + 1, "synchronisation", ac, OF_RATE);
    }
    pair_draw(report,
              figure_start(report, 7, first + 1 + swapped, "parameterization error", "Sampled."),
              ac, OF_TIP_ERROR, OF_AXIS_ERROR);
    if (!swapped) {
        orders_draw(report, first + 2, "synchronisation", ac, OF_RATE);
    }
    speed_draw(report, first + 3, ac, OF_FEED);
    speed_draw(report, first + 4, ac, OF_ANGULAR);
    orders_draw(report, first + 5, "the tip", ac, OF_TIP);
    orders_draw(report, first + 6, "the axis", ac, OF_AXIS);
    orders_draw(report, first + 7, "linear joints of table-ac", ac, OF_LINEAR);
    orders_draw(report, first + 8, "rotary joints of table-ac", ac, OF_ROTARY);
    orders_draw(report, first + 9, "linear joints of table-ab", ab, OF_LINEAR);
    orders_draw(report, first + 10, "rotary joints of table-ab", ab, OF_ROTARY);
}

static plot_panel *space_start(plot *drawing, const char *x, const char *y, const char *z)
{
    plot_panel *panel = panel_add(drawing, LINEAR_AXIS(x), LINEAR_AXIS(y));
    drawing->kind = PLOT_SPACE;
    panel->z = LINEAR_AXIS(z);
    return panel;
}

static void points_draw(plot_panel *panel, plot_curve look, const plot_point *points, size_t count)
{
    look.points = points;
    look.count = count;
    panel_curve(panel, look);
}

static void swings_draw(results *report)
{
    swing *found = results_keep(report, memory_alloc(2, sizeof *found));
    swing_first(&found[0]);
    swing_second(&found[1], M_PI);
    plot_panel *panel = space_start(figure_start(report, 3, 3, "the axis between two orientations",
                                                 "In the second pair, C makes half a turn."),
                                    "i", "j", "k");
    for (int pair = 0; pair < 2; pair++) {
        points_draw(panel, look_of(pair == 0 ? "great circle, first" : "second", 0),
                    found[pair].circle, SWING_SAMPLES + 1);
        points_draw(panel, look_of(pair == 0 ? "joint-linear, first" : "second", 2),
                    found[pair].traced, SWING_SAMPLES + 1);
    }
}

static plot_point *tips_sample(results *report, const study *of)
{
    plot_point *points = results_keep(report, memory_alloc(SERIES_BINS, sizeof *points));
    const size_t segments = sb_motion_segments(of->motion);
    for (size_t k = 0; k < SERIES_BINS; k++) {
        const double along = (double)(k * segments) / (SERIES_BINS - 1);
        const size_t segment = k + 1 < SERIES_BINS ? (size_t)along : segments - 1;
        sb_pose pose;
        sb_motion_pose(&pose, of->motion, (sb_site){segment, along - (double)segment});
        points[k] = point_of(pose.tip);
    }
    return points;
}

static void toolpath_draw(results *report, int number, const study *of)
{
    static const double STROKE = 25.4; /* mm */
    const sb_run *run = of->work.given.runs;
    plot_point *strokes = results_keep(report, memory_alloc(run->count, 3 * sizeof *strokes));
    for (size_t i = 0; i < run->count; i++) {
        const sb_pose *at = &run->locations[i];
        strokes[3 * i] = point_of(at->tip);
        strokes[3 * i + 1] = point_of(vector_step(at->tip, STROKE, vector_unit(at->axis)));
        strokes[3 * i + 2].x = (double)NAN;
    }
    plot_panel *panel = space_start(
        figure_start(report, 6, number, "the tool path", "With the axis at each cutter location."),
        "x (mm)", "y (mm)", "z (mm)");
    points_draw(panel, look_of("tip", 0), tips_sample(report, of), SERIES_BINS);
    points_draw(panel, look_of("axis", 1), strokes, 3 * run->count);
}

static void quintics_draw(results *report, const study *all)
{
    speed_survey found;
    plot_panel *errors =
        panel_add(figure_start(report, 5, 5, "C2 and C3 quintics",
                               "On side milling: the thesis's path is not given."),
                  LINEAR_AXIS("u (mm)"), LINEAR_AXIS("parameterization error (%)"));
    for (quintic_kind kind = QUINTIC_C2; kind <= QUINTIC_C3; kind++) {
        study_speeds(&found, &all[STUDY_SIDE], kind, TRACK_ROUNDS);
        panel_series(errors, report, &found.error,
                     look_of(kind == QUINTIC_C2 ? "C2" : "C3", 2 * (int)kind));
    }
    plot *drawing = figure_start(report, 5, 7, "auxiliary points", "The curves, and their speed.");
    plot_panel *shapes = panel_add(drawing, LINEAR_AXIS("x (mm)"), LINEAR_AXIS("y (mm)"));
    plot_panel *speeds = panel_add(drawing, LINEAR_AXIS("u (mm)"), LINEAR_AXIS("speed"));
    for (int i = 0; i < 2; i++) {
        const plot_curve look = look_of(i == 0 ? "5 points" : "13 points", 2 * i);
        study_speeds(&found, &all[STUDY_FIVE + i], QUINTIC_C2, TRACK_ROUNDS);
        points_draw(shapes, look, tips_sample(report, &all[STUDY_FIVE + i]), SERIES_BINS);
        panel_series(speeds, report, &found.speed, look);
    }
}

static void natural_draw(results *report, const study *of)
{
    plot *drawing = figure_start(report, 5, 10, "builtin and natural",
                                 "On side milling: the thesis does not name its path.");
    for (int i = 0; i < 2; i++) {
        const figure_id id = i == 0 ? FIGURE_ANGULAR_SPEED_MAX : FIGURE_ANGULAR_ACCELERATION_MAX;
        plot_panel *panel =
            panel_add(drawing, TIME_AXIS,
                      LINEAR_AXIS(i == 0 ? "angular speed (deg/s)" : "its rate (deg/s^2)"));
        panel_curve(panel, curve_of(&of->builtin, id, 0));
        panel_curve(panel, curve_of(&of->natural, id, 2));
    }
}

void figures_record(results *report, const study *all)
{
    const study *planned = &all[STUDY_SIDE_PLANNED];
    results_section(report, "method", "The method", "Figures of chapters 3 and 5.");
    swings_draw(report);
    quintics_draw(report, all);
    natural_draw(report, &all[STUDY_SIDE]);

    results_section(report, "side-milling", "Side milling", "At 400 mm/min.");
    toolpath_draw(report, 1, &all[STUDY_SIDE]);
    path_draw(report, 1, false, &all[STUDY_SIDE], &all[STUDY_SIDE_AB]);

    results_section(report, "planned", "Side milling with C held to 0.1 rad/s",
                    "The feed is that of sinebar plan: the thesis does not list its own.");
    pair_draw(report, figure_start(report, 7, 12, "feed and angular speed", "As planned."), planned,
              OF_FEED, OF_ANGULAR);
    orders_draw(report, 13, "linear joints of table-ac", planned, OF_LINEAR);
    orders_draw(report, 14, "rotary joints of table-ac", planned, OF_ROTARY);

    results_section(report, "ballnose", "Ballnose milling", "At 400 mm/min.");
    toolpath_draw(report, 2, &all[STUDY_BALLNOSE]);
    path_draw(report, 19, true, &all[STUDY_BALLNOSE], &all[STUDY_BALLNOSE_AB]);
}
