/* The readers of the values that options take, each with a macro that fills in its row. */
#ifndef ORACLE_CLI_VALUES_H
#define ORACLE_CLI_VALUES_H

#include "oracle/base/limits.h"
#include "oracle/cli/options.h"

option_reader read_flag, read_name, read_file, read_whole, read_real, read_tolerance, read_turn,
    read_vector, read_period, read_ticks, read_choice, read_port;

/* The offset of a member, which must have this type. */
#define FIELD(type, member)                                                                        \
    (offsetof(options, member) + 0 * sizeof((type *)NULL == &((options *)NULL)->member))

#define FLAG(member) .read = read_flag, .field = FIELD(bool, member)

/* A text that is not empty; and one that names a file that is read, and so may not be replaced. */
#define NAME(member, what)                                                                         \
    .read = read_name, .field = FIELD(const char *, member), .expected = (what)
#define INPUT(member)                                                                              \
    .read = read_file, .field = FIELD(const char *, member), .expected = "the name of a file"

#define RANGE(low, high, what) .least = (low), .most = (high), .expected = (what)
#define WHOLE(member, ...) .read = read_whole, .field = FIELD(int64_t, member), RANGE(__VA_ARGS__)
#define REAL(member, ...) .read = read_real, .field = FIELD(double, member), RANGE(__VA_ARGS__)
#define LENGTH(member)                                                                             \
    REAL(member, -LIMIT_COORDINATE, LIMIT_COORDINATE, "a length in mm, within 1e9")

/* At least so much, or "none" for infinity. If the option's value is DEG, it is kept in radians. */
#define TOLERANCE(member, low, what)                                                               \
    .read = read_tolerance, .field = FIELD(double, member), RANGE(low, HUGE_VAL, what)

/* Degrees, kept in radians. */
#define TURN(member) .read = read_turn, .field = FIELD(double, member)
#define VECTOR(member, what)                                                                       \
    .read = read_vector, .field = FIELD(sb_vec3, member), .expected = (what)

/* With its unit, kept in ns. */
#define PERIOD(member) .read = read_period, .field = FIELD(int64_t, member)

/* FIRST:LAST, of which either may be left out; or one tick. The last is the next member. */
#define TICKS(first) .read = read_ticks, .field = FIELD(int64_t, first)

/* An enum, whose values are named in their order: "one, two or three". */
#define CHOICE(member, names)                                                                      \
    .read = read_choice, .field = FIELD(unsigned, member), .expected = (names)

#define PORT(member) .read = read_port, .field = FIELD(controller, member)

/* The index of a word among such names, or -1. */
int choice_find(const char *names, const char *name);

#endif
