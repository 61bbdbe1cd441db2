#include "oracle/program/arc.h"

#include "oracle/base/vector.h"
#include "tests/support/tap.h"

static void angles_test(void)
{
    arc_curve curve = {{11, 2, 3}, {1, 12, 3}, {1, 2, -7}, {0, 0, 1}, 0};
    tap_near(arc_radius(&curve, curve.start), 10, 0, "the radius is from the axis");
    tap_near(arc_angle(&curve), M_PI / 2, 1e-15, "a quarter turn");
    curve.normal.z = -1;
    tap_near(arc_angle(&curve), 3 * M_PI / 2, 1e-15, "the long way round");
    curve.extra_turns = 2;
    tap_near(arc_angle(&curve), 11 * M_PI / 2, 1e-14, "extra turns");
    curve = (arc_curve){{10, 0, 0}, {10, 0, 5}, {0, 0, 0}, {0, 0, 1}, 0};
    tap_near(arc_angle(&curve), 2 * M_PI, 0, "an end over the start is a whole turn");
    tap_near(arc_length(&curve), hypot(20 * M_PI, 5), 1e-13, "the length of a helix");
}

static void points_test(void)
{
    const arc_curve curve = {{0, 10, 0}, {4, -12, 0}, {-3, 0, 0}, {1, 0, 0}, 0};
    tap_near(vector_distance(arc_point(&curve, 0), curve.start), 0, 0, "it starts at the start");
    tap_near(vector_distance(arc_point(&curve, 0.5), (sb_vec3){2, 0, 11}), 0, 1e-14,
             "radius and height change evenly");
    tap_near(vector_distance(arc_point(&curve, 1), curve.end), 0, 0, "the end is exact");
}

static void chords_test(void)
{
    const arc_curve wide = {{100, 0, 0}, {-100, 0, 0}, {0, 0, 0}, {0, 0, 1}, 0};
    const arc_curve tight = {{0.01, 0, 0}, {-0.01, 0.001, 0}, {0, 0, 0}, {0, 0, 1}, 0};
    const double count = arc_chords(&wide, 0.002);
    tap_ok(100 * (1 - cos(M_PI / count / 2)) <= 0.002, "chords keep the tolerance");
    tap_ok(100 * (1 - cos(M_PI / (count - 1) / 2)) > 0.002, "one fewer would not");
    tap_near(arc_chords(&tight, 0.002), 18, 0, "chords turn by 10 degrees at most");
}

int main(void)
{
    angles_test();
    points_test();
    chords_test();
    return tap_done();
}
