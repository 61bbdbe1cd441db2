/* Hard tool paths, on standard output.
 *
 *     generate NAME             one of the named cases
 *     generate random.csv SEED  all kinds of difficulty at random, as samples of a curve
 *     generate random.cls SEED  the same as programmed moves */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/base/memory.h"
#include "oracle/base/random.h"
#include "oracle/base/vector.h"

typedef struct {
    bool apt;
    double feed;
    random_source source;
} writer;

static const sb_vec3 UP = {0, 0, 1};

/* Rounded as a CAM system would. */
static void move_write(const writer *out, sb_vec3 tip, sb_vec3 axis, bool rapid)
{
    const sb_vec3 q = vector_unit(axis);
    if (out->apt) {
        printf("FEDRAT/%g,MMPM\n%sGOTO/", out->feed, rapid ? "RAPID\n" : "");
    }
    printf("%.6f,%.6f,%.6f,%.9f,%.9f,%.9f", tip.x, tip.y, tip.z, q.x, q.y, q.z);
    if (!out->apt) {
        printf(",%g,%d", out->feed, rapid);
    }
    putchar('\n');
}

static void cut_write(const writer *out, sb_vec3 tip, sb_vec3 axis)
{
    move_write(out, tip, axis, false);
}

static void pole_crossing(writer *out)
{
    for (int i = -4; i <= 4; i++) {
        cut_write(out, (sb_vec3){5 * i, 0.2 * i * i, 0}, (sb_vec3){0.1 * i, 0.01 * i * i, 1});
    }
}

static void pole_near_miss(writer *out)
{
    for (int i = -4; i <= 4; i++) {
        cut_write(out, (sb_vec3){5 * i, 10, 0}, (sb_vec3){0.1 * i + 0.03, 1e-5, 1});
    }
}

static void pole_rest(writer *out)
{
    for (int i = -4; i <= 4; i++) {
        cut_write(out, (sb_vec3){5 * i, 10, 0},
                  (sb_vec3){0.1 * fmin(i + 1, 0), 0.1 * fmax(i - 1, 0), 1});
    }
}

static void uneven_steps(writer *out)
{
    static const double STEPS[] = {0, 20, 0.002, 15, 0.03, 0.03, 40, 1e-4, 8, 30};
    double u = 0;
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        u += STEPS[i] / 60;
        cut_write(out, (sb_vec3){60 * cos(u), 60 * sin(u), 5 * u}, (sb_vec3){cos(u), sin(u), 2});
    }
}

static void holds_and_pivots(writer *out)
{
    static const double TIP[] = {0, 10, 20, 30, 30, 30, 30, 40, 50, 60, 70};
    static const double LEAN[] = {1, 1, 2, 3, 4, 5, 5, 5, 6, 4, 4};
    for (size_t i = 0; i < COUNT_OF(TIP); i++) {
        cut_write(out, (sb_vec3){TIP[i], TIP[i] * TIP[i] / 200, 0},
                  (sb_vec3){0.1 * LEAN[i], 0.3, 1});
    }
}

static void feed_swings(writer *out)
{
    static const double FEEDS[] = {100, 5000, 5000, 20, 400, 800, 1200, 1600, 6000, 50};
    for (size_t i = 0; i < COUNT_OF(FEEDS); i++) {
        const double u = 0.3 * (double)i;
        out->feed = FEEDS[i];
        cut_write(out, (sb_vec3){20 * cos(u), 20 * sin(u), 0}, (sb_vec3){cos(u), sin(u), 3});
    }
}

static void corners(writer *out)
{
    static const double TURNS[] = {0, 5, -29, 31, -90, 179, -15, 180, 0};
    sb_vec3 tip = {0, 0, 0};
    double heading = 0;
    move_write(out, UP, UP, true);
    move_write(out, tip, UP, true);
    for (size_t i = 0; i < COUNT_OF(TURNS); i++) {
        heading += TURNS[i] / DEGREES_PER_RADIAN;
        tip = vector_step(tip, i % 2 == 0 ? 25 : 2, (sb_vec3){cos(heading), sin(heading), 0});
        cut_write(out, tip, UP);
    }
}

static bool chance(writer *out, int one_in)
{
    return random_below(&out->source, one_in) == 0;
}

static sb_vec3 heading_turned(writer *out, sb_vec3 heading, double most)
{
    const sb_vec3 about =
        vector_turned(vector_normal(heading), heading, random_between(&out->source, 0, 2 * M_PI));
    return vector_turned(heading, about, random_between(&out->source, 0, most));
}

/* The axis is a point of the plane z = 1, within 45 degrees of Z, so that most machines reach it.
 */
static void random_path(writer *out)
{
    sb_vec3 tip = {random_between(&out->source, -100, 100), 20, 30};
    sb_vec3 heading = {1, 0, 0};
    sb_vec3 axis = {chance(out, 3) ? 0 : 0.3, 0, 1};
    double bearing = random_between(&out->source, 0, 2 * M_PI);
    for (int i = 6 + random_below(&out->source, 14); i > 0; i--) {
        move_write(out, tip, axis, chance(out, 10));
        const double size = chance(out, 5) ? pow(10, random_between(&out->source, -3, 0))
                                           : random_between(&out->source, 0.5, 1);
        heading = chance(out, 15)
                      ? vector_times(-1, heading)
                      : heading_turned(out, heading, out->apt && chance(out, 5) ? 3 : 0.6);
        bearing += chance(out, 8) ? M_PI : random_between(&out->source, -0.7, 0.7);
        tip = chance(out, 7) ? tip : vector_step(tip, 8 * size, heading);
        const sb_vec3 next =
            vector_step(axis, 0.1 * size, (sb_vec3){cos(bearing), sin(bearing), 0});
        if (hypot(axis.x, axis.y) < 0.08 && chance(out, 2)) {
            axis = UP;
        } else if (!chance(out, 5) && hypot(next.x, next.y) < 1) {
            axis = next;
        }
        out->feed =
            chance(out, 4) ? round(pow(10, random_between(&out->source, 2, 3.7))) : out->feed;
    }
}

static const struct {
    const char *name;
    void (*write)(writer *out);
} CASES[] = {
    {"pole-crossing.csv", pole_crossing},
    {"pole-near-miss.csv", pole_near_miss},
    {"pole-rest.csv", pole_rest},
    {"uneven-steps.csv", uneven_steps},
    {"holds-and-pivots.csv", holds_and_pivots},
    {"feed-swings.csv", feed_swings},
    {"corners.cls", corners},
    {"random.csv", random_path},
    {"random.cls", random_path},
};

int main(int argc, char **argv)
{
    for (size_t i = 0; i < COUNT_OF(CASES) && argc > 1; i++) {
        if (strcmp(argv[1], CASES[i].name) == 0) {
            writer out = {strstr(argv[1], ".cls") != NULL, 600,
                          random_seeded(argc > 2 ? strtoull(argv[2], NULL, 10) : 1)};
            puts(out.apt ? "UNITS/MM\nMULTAX/ON" : "x,y,z,i,j,k,feed,rapid");
            CASES[i].write(&out);
            fputs(out.apt ? "FINI\n" : "", stdout);
            return EXIT_SUCCESS;
        }
    }
    fputs("usage: generate NAME [SEED]; datasets/README.md lists the names\n", stderr);
    return EXIT_FAILURE;
}
