#include "oracle/program/builder.h"

#include <math.h>
#include <string.h>

#include "oracle/base/limits.h"
#include "tests/support/tap.h"

static problem error;

/* A cut at a feed, added to a program that already has some moves. */
static bool move_is_taken(sb_pose pose, double feed, size_t moves)
{
    program source = {.file = "part"};
    builder out = {
        .program = &source, .settings = &(read_settings){0}, .error = &error, .count = moves};
    return builder_add(&out, (program_move){.end = place_of_pose(&pose),
                                            .feed = feed,
                                            .line = 7,
                                            .kind = MOVE_LINE,
                                            .feed_mode = FEED_PER_MINUTE});
}

static bool pose_is_taken(sb_pose pose)
{
    return move_is_taken(pose, 100, 0);
}

int main(void)
{
    tap_ok(pose_is_taken((sb_pose){{1e9, -1e9, 0}, {1e100, 0, -1e100}}), "the largest values");
    tap_ok(pose_is_taken((sb_pose){{0, 0, 0}, {0, -1e-100, 0}}), "the shortest axis");
    tap_ok(!pose_is_taken((sb_pose){{0, nextafter(-1e9, -2e9), 0}, {0, 0, 1}}), "a tip too far");
    tap_ok(!pose_is_taken((sb_pose){{0, 0, NAN}, {0, 0, 1}}), "NaN in the tip");
    tap_ok(!pose_is_taken((sb_pose){{0, 0, 0}, {NAN, 0, 1}}), "NaN in the axis");

    const sb_pose pose = {{1, 0, 0}, {0, 0, 1}};
    tap_ok(!feed_check(NAN, "part", 1, &error) && !move_is_taken(pose, HUGE_VAL, 0),
           "a feed that is not finite");
    tap_ok(!move_is_taken(pose, 100, 10000000) &&
               strstr(error.text, "part:7: there are more than 10000000 moves") != NULL,
           "one move too many");

    toolpath path = {.file = "part", .count = LIMIT_LOCATIONS};
    derivation derived = {.path = &path, .error = &error};
    const program_move move = {
        .end = place_of_pose(&pose), .modes = &(program_modes){0}, .line = 7, .kind = MOVE_LINE};
    tap_ok(!derivation_add(&derived, &move) &&
               strcmp(error.text,
                      "part:7: there are more than 2000000 cutter locations; split the path") == 0,
           "one cutter location too many");
    toolpath_clear(&path);
    return tap_done();
}
