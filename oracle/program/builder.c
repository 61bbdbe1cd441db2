#include "oracle/program/builder.h"

#include <math.h>

#include "oracle/base/limits.h"

/* A unit vector printed to two decimals is still this close to length 1. */
static const double UNIT_LENGTH_TOLERANCE = 0.01;

builder builder_start(toolpath *path, const char *file, problem *error)
{
    *path = (toolpath){.file = file};
    return (builder){.path = path, .error = error};
}

static bool feed_check(builder *out, double feed, long line)
{
    return (feed > 0 && feed <= LIMIT_FEED) ||
           BUILDER_REFUSE(out, line, "the feed is %g mm/min; give a feed above zero, up to 1e9",
                          feed);
}

bool builder_set_feed(builder *out, double feed, long line)
{
    if (!feed_check(out, feed, line)) {
        return false;
    }
    out->feed = feed;
    return true;
}

static bool vector_is_within(const sb_vec3 *v, double bound)
{
    return fabs(v->x) <= bound && fabs(v->y) <= bound && fabs(v->z) <= bound;
}

static bool pose_check(builder *out, const sb_pose *pose, long line)
{
    if (!vector_is_within(&pose->tip, LIMIT_COORDINATE)) {
        return BUILDER_REFUSE(out, line, "a coordinate is beyond %g mm; check its value and unit",
                              LIMIT_COORDINATE);
    }
    if (vector_is_within(&pose->axis, 0)) {
        return BUILDER_REFUSE(out, line, "the tool axis is zero; give a direction, such as 0,0,1");
    }
    if (!vector_is_within(&pose->axis, LIMIT_AXIS_MOST) ||
        vector_is_within(&pose->axis, LIMIT_AXIS_LEAST)) {
        return BUILDER_REFUSE(out, line,
                              "the tool axis is too long or too short; scale it to length 1");
    }
    return true;
}

bool builder_add_location(builder *out, const location *end)
{
    toolpath *path = out->path;
    const long line = end->line;
    if (!pose_check(out, &end->pose, line) ||
        (end->feed != 0 && !feed_check(out, end->feed, line))) {
        return false;
    }
    if (path->count >= LIMIT_LOCATIONS) {
        return BUILDER_REFUSE(out, line, "there are more than %d cutter locations; split the path",
                              LIMIT_LOCATIONS);
    }
    path->locations = memory_grow(path->locations, path->count, sizeof *path->locations);
    path->locations[path->count++] = *end;
    return true;
}

void builder_note(builder *out, const char *format, ...)
{
    toolpath *path = out->path;
    va_list arguments;
    va_start(arguments, format);
    path->notes = memory_grow(path->notes, path->note_count, sizeof *path->notes);
    path->notes[path->note_count++] = memory_vformat(format, arguments);
    va_end(arguments);
}

/* Such axes are allowed, but they are also how angles look when they are taken for i,j,k. */
static void axes_note_length(builder *out)
{
    for (size_t i = 0; i < out->path->count; i++) {
        const location *at = &out->path->locations[i];
        const sb_vec3 q = at->pose.axis;
        if (!(fabs(sqrt(q.x * q.x + q.y * q.y + q.z * q.z) - 1) <= UNIT_LENGTH_TOLERANCE)) {
            builder_note(out,
                         "Not all tool axes have length 1 (first on line %ld); only their "
                         "directions are used.",
                         at->line);
            return;
        }
    }
}

bool builder_finish(builder *out)
{
    const toolpath *path = out->path;
    if (path->count == 0) {
        return BUILDER_REFUSE(out, 1, "the file has no cutter locations; a path needs two or more");
    }
    if (path->count == 1) {
        return BUILDER_REFUSE(out, path->locations[0].line,
                              "this is the only cutter location; a path needs two or more");
    }
    axes_note_length(out);
    return true;
}
