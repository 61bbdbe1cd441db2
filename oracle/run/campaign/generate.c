#include "oracle/run/campaign/generate.h"

#include "oracle/base/buffer.h"
#include "oracle/base/random.h"
#include "oracle/base/vector.h"
#include "oracle/program/writer.h"
#include "oracle/run/quote.h"

/* The period is chosen for about this many ticks, so that a slow feed costs no more than a fast. */
static const double TICKS = 150;

static const sb_vec3 UP = {0, 0, 1};

static bool chance(random_source *source, int one_in)
{
    return random_below(source, one_in) == 0;
}

static double random_decade(random_source *source, double least, double most)
{
    return pow(10, random_between(source, least, most));
}

/* As a CAM system would write it. */
static sb_vec3 vector_rounded(sb_vec3 a, double scale)
{
    return (sb_vec3){round(a.x * scale) / scale + 0, round(a.y * scale) / scale + 0,
                     round(a.z * scale) / scale + 0};
}

static sb_vec3 heading_turned(random_source *source, sb_vec3 heading)
{
    const sb_vec3 about =
        vector_turned(vector_normal(heading), heading, random_between(source, 0, 2 * M_PI));
    const double most = chance(source, 10) ? M_PI : 0.6;
    return chance(source, 20) ? vector_times(-1, heading)
                              : vector_turned(heading, about, random_between(source, 0, most));
}

/* The axis is a point of the plane z = 1, within 45 degrees of Z, so that most machines reach it.
 * It may hold, go to the singular axis, or pass it by a hair. */
static sb_vec3 axis_stepped(random_source *source, sb_vec3 axis, double bearing, double size)
{
    const sb_vec3 step = {cos(bearing), sin(bearing), 0};
    const sb_vec3 next = vector_step(axis, 0.1 * size, step);
    if (hypot(axis.x, axis.y) < 0.1 && chance(source, 3)) {
        return chance(source, 2) ? UP
                                 : vector_step((sb_vec3){-axis.x, -axis.y, 1},
                                               random_decade(source, -9, -2), step);
    }
    return chance(source, 6) || hypot(next.x, next.y) >= 1 ? axis : next;
}

static double move_minutes(const location *end)
{
    const double length = vector_distance(end[-1].pose.tip, end->pose.tip);
    const double turn = vector_angle(end[-1].pose.axis, end->pose.axis) * DEGREES_PER_RADIAN;
    return end->rapid ? 0 : (length > 0 ? length : turn) / end->feed;
}

static sb_vec3 random_place(random_source *source, double reach)
{
    const double x = random_between(source, -reach, reach);
    const double y = random_between(source, -reach, reach);
    return vector_rounded((sb_vec3){x, y, random_between(source, 0, reach)}, 1e3);
}

static void locations_generate(generated *path, random_source *source)
{
    sb_vec3 tip = random_place(source, chance(source, 5) ? 900 : 100);
    sb_vec3 heading = heading_turned(source, (sb_vec3){1, 0, 0});
    double bearing = random_between(source, 0, 2 * M_PI);
    const double lean = chance(source, 8) ? 0 : random_decade(source, -2, -0.1);
    sb_vec3 axis = {-lean * cos(bearing), -lean * sin(bearing), 1};
    double feed = round(random_decade(source, 2, 3.7));
    for (size_t i = 0; i < path->count; i++) {
        path->locations[i] =
            (location){.pose = {vector_rounded(tip, 1e6), vector_rounded(vector_unit(axis), 1e9)},
                       .feed = feed,

                       .rapid = chance(source, 15)};
        const double size =
            chance(source, 5) ? random_decade(source, -3, 0.7) : random_between(source, 0.5, 1);
        heading = heading_turned(source, heading);
        bearing += chance(source, 12) ? M_PI : random_between(source, -0.7, 0.7);
        tip = chance(source, 10) ? tip : vector_step(tip, 8 * size, heading);
        axis = axis_stepped(source, axis, bearing, size);
        feed = chance(source, 4) ? round(random_decade(source, 2, 3.7)) : feed;
    }
}

generated path_generate(uint64_t seed, int64_t number)
{
    random_source source = random_seeded(seed);
    source = random_seeded(random_next(&source) + (uint64_t)number);
    source = random_seeded(random_next(&source));
    generated path = {.count = 2 + (size_t)random_below(&source, GENERATED_LOCATIONS - 1)};
    path.machine = (size_t)random_below(&source, 1 << 20);
    path.setup.offset = random_place(&source, 150);
    path.setup.tool_length = random_below(&source, 200);
    locations_generate(&path, &source);
    double minutes = 0;
    for (size_t i = 1; i < path.count; i++) {
        minutes += move_minutes(&path.locations[i]);
    }
    path.period_ns =
        1000 * llround(fmin(fmax(minutes * SECONDS_PER_MINUTE / TICKS * 1e6, 500), 1e6));
    return path;
}

toolpath generated_path(const generated *made, const char *file)
{
    return toolpath_of_rows(made->locations, made->count, file, 2);
}

const char *generated_text(results *report, const toolpath *path, const char *words)
{
    buffer text;
    quote_comment(buffer_open(&text), words);
    fputs(results_keep(report, toolpath_csv(path)), text.stream);
    return results_keep(report, buffer_close(&text));
}
