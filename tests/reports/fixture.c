#include "tests/reports/fixture.h"

#include <string.h>

#include "oracle/base/buffer.h"

const char HOSTILE[] = "'' \"1 `touch ran` @x <script> &#x ]]> a_b^c \\# SKIP # TODO\n"
                       "ok 9\nBail out!\r\x1b[2J\xC2\x9B \xFF\xC0\xAF\xED\xA0\x80 é\\";

static void picture_init(plot *picture)
{
    static const plot_point points[] = {{0, 1e-13, 0}, {1, 3e-13, 0}, {2, 2e-13, 0}};
    *picture = (plot){.name = "error", .title = "Error", .caption = "By tick.", .panel_count = 1};
    picture->panels[0] = (plot_panel){.x = {"time (s)", false},
                                      .y = {"error (mm)", true},
                                      .curves = {{"tip", ROLE_PORT, DRAW_LINE, points, 3}},
                                      .curve_count = 1,
                                      .rules = {{"limit", ROLE_LIMIT, RULE_HORIZONTAL, 1e-9}},
                                      .rule_count = 1,
                                      .mark_label = "worst",
                                      .mark = points[1]};
}

void fixture_init(fixture *self)
{
    *self = (fixture){
        .all = {.verdict = VERDICT_PASS,
                .subject = "part.csv",
                .summary = "All is well.",
                .command = "sinebar check part.csv",
                .inputs = self->inputs,
                .input_count = 4,
                .notes = &self->note,
                .note_count = 1,
                .sections = &self->part,
                .section_count = 1},
        .part = {"conformance", "Conformance", "Every tick is compared.", self->figures, 3,
                 self->checks, 2, &self->picture, 1},
        .figures = {{&CATALOGUE[FIGURE_ERROR_TIP], WHOSE_CONTROLLER, BASIS_EVERY_TICK, 1.13686e-13,
                     .at = {40211, 19, 21}},
                    {&CATALOGUE[FIGURE_FEED_MIN], WHOSE_CONTROLLER, BASIS_SAMPLED, 399.123456789,
                     true, 399.123456, 7.89e-7, .at = {PLACE_UNKNOWN, 0, PLACE_UNKNOWN}},
                    {&CATALOGUE[FIGURE_PATH_TICKS], WHOSE_CONTROLLER, BASIS_EVERY_TICK, 12345678,
                     .at = NOWHERE}},
        .inputs = {{"path", "Path", NULL, INPUT_TEXT, .text = "part.csv"},
                   {"bits", "Precision", "bits", INPUT_INTEGER, .integer = 128},
                   {"period", "Period", "s", INPUT_REAL, .real = 0.001},
                   {"offset", "Offset", "mm", INPUT_VECTOR, .vector = {0, 0, 140.8417}}},
        .note = "No limits were given."};
    self->checks[0] = (check){.figure = self->figures[0],
                              .side = LIMIT_AT_MOST,
                              .limit = 1e-9,
                              .verdict = VERDICT_PASS,
                              .detail = "The tip is off.",
                              .replay = "sinebar sample --ticks 40211:40211"};
    self->checks[1] = (check){
        .figure = self->figures[1], .side = LIMIT_AT_LEAST, .limit = 390, .verdict = VERDICT_PASS};
    picture_init(&self->picture);
}

void fixture_make_hostile(fixture *self)
{
    static const figure_def NAMED = {HOSTILE, HOSTILE, .title = HOSTILE};
    plot_panel *panel = &self->picture.panels[0];
    check *first = &self->checks[0];
    self->all.verdict = first->verdict = VERDICT_FAIL;
    self->all.subject = self->all.summary = self->all.command = self->note = HOSTILE;
    self->part.title = self->part.method = first->detail = first->replay = HOSTILE;
    self->figures[0].def = &NAMED;
    first->figure = self->figures[0];
    self->inputs[0].text = self->inputs[0].label = self->inputs[0].unit = HOSTILE;
    self->picture.title = self->picture.caption = panel->mark_label = HOSTILE;
    panel->x.label = panel->y.label = panel->z.label = HOSTILE;
    panel->curves[0].label = panel->rules[0].label = HOSTILE;
}

char *fixture_render(const fixture *self, void (*render)(FILE *, const results *))
{
    buffer output;
    render(buffer_open(&output), &self->all);
    return buffer_close(&output);
}

bool text_has(const char *text, const char *part)
{
    return strstr(text, part) != NULL;
}

bool text_is_tame(const char *text)
{
    return strpbrk(text, "\r\x1b\xFF\xC0\xED") == NULL && !text_has(text, "\xC2\x9B");
}
