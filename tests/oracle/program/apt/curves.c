#include <stdlib.h>

#include "tests/oracle/program/apt/shape.h"

#define GOFWD "TLON,GOFWD/ (CIRCLE/ 0,0,0,$\n 10),ON,"

/* Each starts at 10,0,0 and turns about the Z axis; its statement is on line 3. */
static const struct {
    const char *name, *text;
    double turns;
    sb_vec3 end;
} CIRCLES[] = {
    {"no radius", "\nCIRCLE/0,0,0,0,0,1\nFEDRAT/5\nGOTO/0,10,0", 0.25, {0, 10, 0}},
    {"the long way", "\nCIRCLE/0,0,0,0,0,-1,10\nGOTO/0,10,0", -0.75, {0, 10, 0}},
    {"NX is clockwise", "\nCIRCLE/0,0,0,0,0,1,10,.06,.5,8,0\nGOTO/0,-10,0", -0.25, {0, -10, 0}},
    {"a whole turn", "\nCIRCLE/0,0,0,0,0,1\nGOTO/10,0,0", 1, {10, 0, 0}},
    {"a rounded helix", "\nCIRCLE/0,0,0,0,0,1\nGOTO/10,.0001,-2", 1, {10, 0.0001, -2}},
    {"TIMES", "\nCIRCLE/0,0,-3,0,0,-1,10,0,0,0,0,TIMES,3\nGOTO/0,10,-3", 2.25, {0, 10, -3}},
    {"whole TIMES", "\nCIRCLE/0,0,0,0,0,-1,10,0,0,0,0,TIMES,2\nGOTO/10,0,-3", 2, {10, 0, -3}},
    {"Creo's points", "\nCIRCLE/0,0,0,0,0,1,10\nGOTO/10,0,0\n0,10,0\n0,-10,0", 0.75, {0, -10, 0}},
    {"GOFWD", "INDIRV/0,-1,0\n" GOFWD "(LINE/0,0,0,$\n0,-10,0)", -0.25, {0, -10, 0}},
    {"INTOF", "INDIRV/0,1,0\n" GOFWD "2,INTOF,$\n(LINE/0,0,0,10,0,0)", 1, {10, 0, 0}},
    {"a rational quarter",
     "\nNURBS/3\nKNOT/1\nCNTRL/10,10,0,.70710678118654752\nCNTRL/0,10,0",
     0.25,
     {0, 10, 0}},
};

static void circle_test(size_t index)
{
    char *const text = memory_format("GOTO/10,0,0,.6,0,.8\n%s\n", CIRCLES[index].text);
    const char *const name = CIRCLES[index].name;
    toolpath path = path_of(text);
    double angle = 0;
    double gap = 0;
    bool marked = true;
    for (size_t i = 1; i < path.count; i++) {
        const location *const at = &path.locations[i];
        const sb_vec3 a = at[-1].pose.tip;
        const sb_vec3 b = at->pose.tip;
        angle += atan2(vector_cross(a, b).z, a.x * b.x + a.y * b.y);
        gap = tap_worse(gap, fabs(hypot(b.x, b.y) - 10));
        gap = tap_worse(gap, fabs(hypot(a.x + b.x, a.y + b.y) / 2 - 10));
        marked &= at->chord && at->line == 3 && at->blend == BLEND_LINE &&
                  pose_equals(&at->pose, &(sb_pose){b, {0.6, 0, 0.8}});
    }
    const double fewest = fabs(angle) / sqrt(8 * 0.002 / 10);
    tap_near(angle / (2 * M_PI), CIRCLES[index].turns, 1e-5, "%s: the turns", name);
    tap_near(gap, 0, 0.002, "%s: within the tolerance", name);
    tap_ok((double)path.count <= 1.03 * fewest + 3, "%s: few chords", name);
    tap_ok(marked &&
               vector_distance(path.locations[path.count - 1].pose.tip, CIRCLES[index].end) == 0,
           "%s: the marks, the held axis and the exact end", name);
    toolpath_clear(&path);
    free(text);
}

static void axis_test(void)
{
    toolpath path = path_of("GOTO/10,0,0\nDELAY/1\nCIRCLE/0,0,0,0,0,1\nGOTO/0,10,0,1,0,0\n");
    double worst = 0;
    size_t stops = 0;
    for (size_t i = 1; i < path.count; i++) {
        const sb_pose pose = path.locations[i].pose;
        worst =
            tap_worse(worst, fabs(atan2(pose.axis.x, pose.axis.z) - atan2(pose.tip.y, pose.tip.x)));
        stops += path.locations[i].after_stop;
    }
    tap_near(worst, 0, 1e-14, "the axis turns evenly along an arc");
    tap_ok(pose_equals(&path.locations[path.count - 1].pose, &(sb_pose){{0, 10, 0}, {1, 0, 0}}),
           "and ends exactly");
    tap_ok(stops == 1 && path.locations[1].after_stop, "only the first chord follows the stop");
    toolpath_clear(&path);
}

/* x = 9u and y = x^3 / 81, with knots at 1/3 and 2/3. */
static void cubic_test(void)
{
    toolpath path = path_of("GOTO/0,0,0\nNURBS/\nKNOT/1,2\nKNOT/3\nCNTRL/1,0,0\nCNTRL/3,0,0\n"
                            "CNTRL/6,2,0\nCNTRL/8,6,0\nCNTRL/9,9,0\nFINI\n");
    double off = 0;
    double gap = 0;
    for (size_t i = 1; i < path.count; i++) {
        const sb_vec3 start = path.locations[i - 1].pose.tip;
        const sb_vec3 step = path_step(&path, i);
        off = tap_worse(off, fabs(start.y - pow(start.x, 3) / 81));
        for (int j = 1; j < 20; j++) {
            const double x = start.x + step.x * j / 20;
            const sb_vec3 arm = vector_between(start, (sb_vec3){x, x * x * x / 81, 0});
            gap = tap_worse(gap, vector_length(vector_cross(arm, vector_unit(step))));
        }
    }
    tap_near(off, 0, 1e-13, "chords end on a cubic");
    tap_near(gap, 0.0019, 0.0001, "and use their tolerance");
    toolpath_clear(&path);
}

static void corners_test(void)
{
    toolpath path = path_of("GOTO/0,0,0\nNURBS/3\nKNOT/.5,.5,1\nCNTRL/1,0,0\nCNTRL/2,0,0\n"
                            "CNTRL/2,1,0\nCNTRL/2,2,0\n");
    tap_ok(path.count == 3 && vector_distance(path.locations[1].pose.tip, (sb_vec3){2, 0, 0}) == 0,
           "a corner is exact, and a straight piece is one chord");
    toolpath_clear(&path);
    path = path_of("GOTO/0,0,0\nNURBS/3\nKNOT/1\nCNTRL/4,0,0\nCNTRL/0,0,0\n");
    double reach = 0;
    for (size_t i = 0; i < path.count; i++) {
        reach = tap_worse(reach, path.locations[i].pose.tip.x);
    }
    tap_near(reach, 2, 0.002, "a curve that doubles back reaches its cusp");
    toolpath_clear(&path);
    path =
        path_of("GOTO/0,0,0\nNURBS/\nKNOT/1\nCNTRL/.03,.02,0\nCNTRL/-.03,.02,.01\nCNTRL/0,0,0\n");
    tap_near(path_chord_turn(&path), 7.5, 2.5, "the chords of a small loop turn gently");
    toolpath_clear(&path);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CIRCLES); i++) {
        circle_test(i);
    }
    axis_test();
    cubic_test();
    corners_test();
    return tap_done();
}
