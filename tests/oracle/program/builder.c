#include "oracle/program/builder.h"

#include <math.h>
#include <string.h>

#include "oracle/base/limits.h"
#include "tests/support/tap.h"

static bool pose_is_taken(sb_pose pose)
{
    toolpath path;
    problem error;
    builder out = builder_start(&path, "part", &error);
    const bool taken = builder_add_location(&out, &(location){.pose = pose, .line = 1});
    toolpath_clear(&path);
    return taken;
}

int main(void)
{
    tap_ok(pose_is_taken((sb_pose){{1e9, -1e9, 0}, {1e100, 0, -1e100}}), "the largest values");
    tap_ok(pose_is_taken((sb_pose){{0, 0, 0}, {0, -1e-100, 0}}), "the shortest axis");
    tap_ok(!pose_is_taken((sb_pose){{0, nextafter(-1e9, -2e9), 0}, {0, 0, 1}}), "a tip too far");
    tap_ok(!pose_is_taken((sb_pose){{0, 0, NAN}, {0, 0, 1}}), "NaN in the tip");
    tap_ok(!pose_is_taken((sb_pose){{0, 0, 0}, {NAN, 0, 1}}), "NaN in the axis");

    toolpath path;
    problem error;
    builder out = builder_start(&path, "part", &error);
    tap_ok(!builder_set_feed(&out, NAN, 1) && !builder_set_feed(&out, HUGE_VAL, 1),
           "a feed that is not finite");
    path.count = LIMIT_LOCATIONS;
    tap_ok(!builder_add_location(&out, &(location){.pose.axis = {0, 0, 1}, .line = 7}) &&
               strcmp(error.text,
                      "part:7: there are more than 2000000 cutter locations; split the path") == 0,
           "one cutter location too many");
    toolpath_clear(&path);
    return tap_done();
}
