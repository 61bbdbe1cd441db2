#include "tests/controller/profile.h"

/* Halvings of a speed's range: they leave under 1e-12 of it. */
enum {
    HALVINGS = 40
};

/* An S-curve between two speeds. */
typedef struct {
    double low, high, jerk;
    double jerk_seconds, seconds, length;
} ramp;

static ramp ramp_between(const rates *limit, double low, double high)
{
    ramp rise = {.low = low, .high = high, .jerk = limit->jerk};

    if (high > low) {
        rise.jerk_seconds =
            fmin(limit->acceleration / limit->jerk, sqrt((high - low) / limit->jerk));
        rise.seconds = rise.jerk_seconds + (high - low) / (limit->jerk * rise.jerk_seconds);
        rise.length = rise.seconds * (low + high) / 2;
    }
    return rise;
}

/* The distance covered in this time from the slow end. */
static double ramp_distance(const ramp *rise, double time)
{
    const double bend = rise->jerk_seconds, left = rise->seconds - time;

    if (time <= bend) {
        return rise->low * time + rise->jerk * time * time * time / 6;
    }
    if (left <= bend) {
        return rise->length - rise->high * left + rise->jerk * left * left * left / 6;
    }
    return rise->low * time + rise->jerk * bend * (bend * bend / 6 + time * (time - bend) / 2);
}

/* The highest speed to which ramps from both of these speeds fit in the length together. */
static double highest_speed(const profile *run, double length, double first, double second)
{
    double fits = fmax(first, second), tried = run->limit.velocity, too_high = tried;

    for (int i = 0; i < HALVINGS && fits < too_high; i++) {
        if (ramp_between(&run->limit, first, tried).length +
                ramp_between(&run->limit, second, tried).length <=
            length) {
            fits = tried;
        } else {
            too_high = tried;
        }
        tried = (fits + too_high) / 2;
    }
    return fits;
}

double profile_reach(const profile *run, double speed)
{
    /* One ramp fits in the length if two fit in twice the length. */
    return highest_speed(run, 2 * run->length, speed, speed);
}

void profile_solve(profile *run)
{
    run->peak = highest_speed(run, run->length, run->entry, run->exit);
    const ramp up = ramp_between(&run->limit, run->entry, run->peak);
    const ramp down = ramp_between(&run->limit, run->exit, run->peak);

    run->seconds = up.seconds + down.seconds + (run->length - up.length - down.length) / run->peak;
}

double profile_distance(const profile *run, double time)
{
    const ramp up = ramp_between(&run->limit, run->entry, run->peak);
    const ramp down = ramp_between(&run->limit, run->exit, run->peak);

    if (time >= run->seconds) {
        return run->length;
    }
    if (time < up.seconds) {
        return ramp_distance(&up, time);
    }
    if (run->seconds - time < down.seconds) {
        return run->length - ramp_distance(&down, run->seconds - time);
    }
    return up.length + run->peak * (time - up.seconds);
}
