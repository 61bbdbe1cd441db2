/* A tool path is the list of cutter locations that our spline is fitted to. It is derived from a
 * program: arcs and curves become chords, and feeds become those of the tip. A caller may also fill
 * `file`, `locations` and `count` itself, and leave the rest zero. */
#ifndef ORACLE_PROGRAM_TOOLPATH_H
#define ORACLE_PROGRAM_TOOLPATH_H

#include "oracle/program/program.h"

/* Where the rotary joints of a cutter location come from. */
typedef enum {
    ANGLES_FREE,    /* from the tool's axis, on any solution and turn */
    ANGLES_ASSUMED, /* the program has not yet set them, so they are taken as zero */
    ANGLES_GIVEN    /* from rotary words */
} angles_source;

/* A cutter location, and the move that ends there. */
typedef struct {
    sb_pose pose;             /* mm; the axis is not zero, and is not normalised */
    sb_quaternion quaternion; /* as read, if it gave the axis; else zero */
    sb_joints joints; /* as programmed, where this move or the next blends angles or joints */
    double feed;    /* mm/min, or degrees of the axis a minute if the tip stands; 0 if not given */
    double minutes; /* that G-code gives the move, or this chord of it; 0 if it gives none */
    long line;      /* counted from 1 */
    unsigned move;  /* the index in the program of the move that it came from */
    blend_kind blend : 4;
    angles_source angles : 4;
    bool rapid;
    bool chord;      /* of an arc or a spline, within the chord tolerance */
    bool after_stop; /* the machine stands before the move: a tool change, a dwell */
} location;

typedef struct {
    const char *file; /* the caller's string */
    char sha256[SHA256_TEXT_SIZE];
    location *locations;
    size_t count;
    char **notes; /* what the reader skipped or assumed, as sentences for the report */
    size_t note_count;
    bool has_quaternions;
    const program *program; /* that it was derived from, or NULL */
    program *owned;         /* what toolpath_clear releases with the path, or NULL */
} toolpath;

/* Each of these gives two cutter locations or more, with every number finite. On failure there is
 * nothing to clear. */

/* The program must outlast the path, and the settings name the machine that it was read for. */
bool toolpath_derive(toolpath *path, const program *source, const read_settings *settings,
                     problem *error);

/* Read a file and derive its path, which owns the program. */
bool toolpath_read(toolpath *path, const char *file, const read_settings *settings, problem *error);

/* The same with no program, whose moves are then never held in memory. */
bool toolpath_read_locations(toolpath *path, const char *file, const read_settings *settings,
                             problem *error);
void toolpath_clear(toolpath *path);

bool toolpath_has_rotary_words(const toolpath *path);

/* The joints and the pose at a share of the way between two cutter locations. */
sb_joints move_joints(const location *from, const location *to, double share);
sb_pose move_pose(const location *from, const location *to, const read_settings *settings,
                  double share);

#endif
