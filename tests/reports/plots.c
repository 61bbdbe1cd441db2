/* Awkward data through the real gnuplot. SINEBAR_KEEP=1 keeps the reports, to be looked at. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "reports/plots/gnuplot.h"
#include "tests/reports/fixture.h"
#include "tests/reports/scratch.h"
#include "tests/support/tap.h"

enum {
    LONG_CURVE = 4000
};

#define CURVE(role, style, points) ((plot_curve){#points, role, style, points, COUNT_OF(points)})

/* It must be drawn with no warning, and again by hand, byte for byte. */
static void plot_expect(const fixture *made, const char *folder, const char *description)
{
    problem error;
    tap_ok(scratch_report(folder, &made->all, &error) &&
               shell_ok("cat warnings >&2; test ! -s warnings && cd %s && mv error.svg ../drawn && "
                        "gnuplot -d error.gp && cmp error.svg ../drawn",
                        folder),
           "%s", description);
}

static void file_expect(const char *file, const char *part, const char *description)
{
    tap_ok(shell_ok("grep -Fq -e '%s' %s", part, file), "%s", description);
}

static plot_panel *panel_add(fixture *made, plot_curve curve, plot_axis y)
{
    plot_panel *panel = &made->picture.panels[made->picture.panel_count++];
    *panel = (plot_panel){.x = {"time (s)", false}, .y = y, .curves = {curve}, .curve_count = 1};
    return panel;
}

static void test_awkward(void)
{
    static const plot_point zeros[] = {{0, 0, 0}, {4, 0, 0}};
    static const plot_point constant[] = {{0, 400, 0}, {4, 400, 0}};
    static const plot_point narrow[] = {{0, 399.9999, 0}, {4, 400.0001, 0}};
    static const plot_point wide[] = {{0, 1e-45, 0}, {4, 1e12, 0}};
    static const plot_point spike[] = {
        {0, 0, 0}, {1, 1e-8, 0}, {2, NAN, 0}, {3, INFINITY, 0}, {4, 1.7e308, 0}};
    const plot_axis linear = {"feed (mm/min)", false};
    const plot_axis logarithmic = {"error (mm)", true};
    fixture made;
    fixture_init(&made);
    made.picture.panel_count = 0;
    panel_add(&made, (plot_curve){.label = "empty"}, linear);
    panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, zeros), logarithmic);
    panel_add(&made, CURVE(ROLE_PORT, DRAW_POINTS, constant), linear);
    panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, narrow), linear);
    panel_add(&made, CURVE(ROLE_OTHER, DRAW_LINE, wide), logarithmic);
    plot_panel *last = panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, spike), logarithmic);
    last->mark_label = "worst";
    last->mark = spike[2];
    last->rules[last->rule_count++] = (plot_rule){"limit", ROLE_LIMIT, RULE_HORIZONTAL, 1e-9};
    last->rules[last->rule_count++] = (plot_rule){"none", ROLE_LIMIT, RULE_VERTICAL, INFINITY};
    plot_expect(&made, "awkward", "six panels of awkward data");
    file_expect("awkward/error.svg", "400.00005", "a narrow range has labels that differ");
    file_expect("awkward/error.svg", "3 points not drawn: NaN or infinite", "NaN is owned up to");
    file_expect("awkward/error.svg", "worst (off scale)", "so is a mark at NaN");
    file_expect("awkward/error-6a.dat", "1 1e-08 1", "a lone spike gets a dot");
}

static void test_extreme(void)
{
    static const plot_point huge[] = {{0, -1e279, 0}, {1, 1e-279, 0}, {2, 1e279, 0}};
    static const plot_point tiny[] = {{0, 1e-200, 0}, {1, 2e-200, 0}};
    fixture made;
    fixture_init(&made);
    panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, huge), (plot_axis){"y", false});
    panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, huge), (plot_axis){"y", true});
    panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, tiny), (plot_axis){"y", false});
    plot_expect(&made, "extreme", "values near the ends of the range of a double");
}

static void test_long(void)
{
    static plot_point wave[LONG_CURVE];
    static const plot_point bins[] = {{10, 0, 0}, {20, 900, 0}, {40, 0, 0}, {80, 1, 0}};
    for (int i = 0; i < LONG_CURVE; i++) {
        wave[i] = (plot_point){i, sin(i / 100.0), 0};
    }
    fixture made;
    fixture_init(&made);
    plot_panel *panel =
        panel_add(&made, CURVE(ROLE_PORT, DRAW_LINE, wave), (plot_axis){"y", false});
    panel->curves[panel->curve_count++] = CURVE(ROLE_REFERENCE, DRAW_LINE, wave);
    panel_add(&made, CURVE(ROLE_PORT, DRAW_STEPS, bins), (plot_axis){"ticks", true})->x =
        (plot_axis){"time (ns)", true};
    plot_expect(&made, "long", "long curves and a histogram");
    tap_ok(shell_ok("test $(grep -c '^[0-9]' long/error-2a.dat) = %d", LONG_CURVE),
           "every point is in the data file");
    file_expect("long/error-3a.dat", "28.2842712474619", "bins meet half-way on a log axis");
}

static void space_expect(plot_curve curve, const char *folder)
{
    fixture made;
    fixture_init(&made);
    made.picture.kind = PLOT_SPACE;
    made.picture.panels[0] = (plot_panel){.x.label = "x (mm)",
                                          .y.label = "y (mm)",
                                          .z.label = "z (mm)",
                                          .curves = {curve},
                                          .curve_count = 1};
    plot_expect(&made, folder, curve.label);
}

static void test_space(void)
{
    static const plot_point flat[] = {{0, 0, 5}, {100, 0, 5}, {100, 100, 5}, {0, 100, 5}};
    static const plot_point upright[] = {{7, 7, 0}, {7, 7, 300}};
    static const plot_point strokes[] = {
        {0, 0, 0}, {0, 0, 50}, {NAN, 0, 0}, {50, 50, 0}, {50, 50, 50}};
    static const plot_point single[] = {{1, 2, 3}};
    static const plot_point stray[] = {{0, 0, 0}, {1, 1e200, 1}, {2, 2, INFINITY}};
    space_expect(CURVE(ROLE_PORT, DRAW_LINE, single), "single");
    space_expect(CURVE(ROLE_PORT, DRAW_LINE, stray), "stray");
    space_expect(CURVE(ROLE_PORT, DRAW_LINE, flat), "flat");
    space_expect(CURVE(ROLE_PORT, DRAW_LINE, upright), "upright");
    space_expect(CURVE(ROLE_OTHER, DRAW_LINE, strokes), "strokes");
    space_expect((plot_curve){.label = "nothing in space"}, "nothing");
}

static void map_expect(plot_curve heat, plot_axis z, const char *folder)
{
    static const plot_point barred[] = {{0, 2, 0}, {2, 2, 0}};
    static const plot_point start[] = {{0, 0, 0}};
    fixture made;
    fixture_init(&made);
    made.picture.kind = PLOT_MAP;
    made.picture.panels[0] = (plot_panel){.x.label = "x (deg)",
                                          .y.label = "y (deg)",
                                          .z = z,
                                          .curves = {heat, CURVE(ROLE_OTHER, DRAW_REGION, barred),
                                                     CURVE(ROLE_PORT, DRAW_POINTS, start)},
                                          .curve_count = 3,
                                          .mark_label = "best",
                                          .mark = {2, 0, 0},
                                          .cell = {2, 2, 0}};
    plot_expect(&made, folder, heat.label);
}

static void test_map(void)
{
    static const plot_point heat[] = {{0, 0, 5}, {2, 0, 700}, {4, 0, NAN}};
    const plot_axis linear = {"time (s)", false};
    map_expect(CURVE(ROLE_PORT, DRAW_HEAT, heat), linear, "map");
    file_expect("map/error.svg", "1 point not drawn", "a cell with no value is counted");
    file_expect("map/error.gp", "z_low[1] = 5.0", "only heat sets the range of the colours");
    map_expect(CURVE(ROLE_PORT, DRAW_HEAT, heat), (plot_axis){"time (s)", true}, "map-log");
    map_expect((plot_curve){.label = "no heat", .style = DRAW_HEAT}, linear, "map-cold");
}

static void test_hostile(plot_kind kind, const char *folder)
{
    fixture made;
    fixture_init(&made);
    fixture_make_hostile(&made);
    made.picture.kind = kind;
    plot_expect(&made, folder, "hostile labels");
    tap_ok(shell_ok("cd %s && test ! -e ran && grep -Fq '\"1 `touch ran` @x &lt;script>' error.svg "
                    "&& grep -Fq 'a_b^c' error.svg && ! grep -Eq '<script|&#x |]]>' error.svg",
                    folder),
           "they stay text, and nothing runs");
}

static void test_start_up_file(void)
{
    fixture made;
    fixture_init(&made);
    const char *scratch = getenv("SCRATCH");
    if (scratch == NULL || setenv("HOME", scratch, 1) != 0 ||
        !shell_ok("echo 'print \"read\"' >.gnuplot")) {
        tap_bail("cannot set up a home");
    }
    plot_expect(&made, "home", "the user's ~/.gnuplot is not read");
}

/* A port that another thread starts would inherit the same, and hold the pipe open while it runs.
 */
static void test_pipe(void)
{
    problem error;
    gnuplot_replace("pipe=$(readlink /proc/$$/fd/1)\n"
                    "echo \"$(ls -l /proc/$$/fd | grep -cF \"$pipe\")</svg>\"");
    char *said = gnuplot_draw(".", "none.gp", &error);
    tap_ok(said != NULL && strcmp(said, "1</svg>\n") == 0,
           "the pipe from gnuplot is inherited only as its standard output");
    free(said);
    gnuplot_restore();
}

int main(void)
{
    scratch_enter();
    test_pipe();
    if (shell_ok("command -v gnuplot >/dev/null")) {
        test_awkward();
        test_extreme();
        test_long();
        test_space();
        test_map();
        test_hostile(PLOT_FLAT, "hostile-flat");
        test_hostile(PLOT_SPACE, "hostile-space");
        test_hostile(PLOT_MAP, "hostile-map");
        test_start_up_file();
    } else {
        tap_skip("gnuplot is not installed");
    }
    scratch_leave();
    return tap_done();
}
