/* A tool path as a file gives it, and the one entry to all readers. */
#ifndef ORACLE_PROGRAM_TOOLPATH_H
#define ORACLE_PROGRAM_TOOLPATH_H

#include <sinebar/types.h>

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"

/* What a move does between its two cutter locations. */
typedef enum {
    BLEND_CURVE,  /* nothing is said: they are samples of a smooth curve */
    BLEND_LINE,   /* the tip goes straight, and the axis along a great circle */
    BLEND_ANGLES, /* the tip goes straight, and the rotary joints turn evenly */
    BLEND_JOINTS  /* all joints move evenly */
} blend_kind;

/* A cutter location, and the move that ends there. */
typedef struct {
    sb_pose pose;             /* mm; the axis is not zero, and is not normalised */
    sb_quaternion quaternion; /* as read, if it gave the axis; else zero */
    sb_joints joints; /* as programmed, where this move or the next blends angles or joints */
    double feed; /* mm/min, or degrees of the axis a minute if the tip stands; 0 if not given */
    long line;   /* counted from 1 */
    blend_kind blend;
    bool rapid;
    bool chord;      /* of an arc or a spline, within the chord tolerance */
    bool after_stop; /* the machine stands before the move: a tool change, a dwell */
} location;

/* What the linear words of G-code give. */
typedef enum {
    COORDINATES_AUTO,
    COORDINATES_TIP,
    COORDINATES_JOINTS
} coordinates_kind;

typedef struct {
    const sb_machine *machine;
    sb_setup setup;
    coordinates_kind coordinates;
    double chord_tolerance; /* mm */
} read_settings;

typedef struct {
    const char *file; /* the caller's string */
    char sha256[SHA256_TEXT_SIZE];
    location *locations;
    size_t count;
    char **notes; /* what the reader skipped or assumed, as sentences for the report */
    size_t note_count;
    bool has_quaternions;
} toolpath;

/* Read a whole file: two cutter locations or more, every number finite. On failure there is
 * nothing to clear. */
bool toolpath_read(toolpath *path, const char *file, const read_settings *settings, problem *error);
void toolpath_clear(toolpath *path);

/* The pose at a share of a straight line and a great circle. Opposite axes take any half circle. */
sb_pose pose_between(const sb_pose *from, const sb_pose *to, double share);

/* The pose at a share of a move. */
sb_pose move_pose(const location *from, const location *to, const read_settings *settings,
                  double share);

#endif
