/* Derives cutter locations from a program, one move at a time. A reader can so feed it as it goes,
 * and the first fault in a file is the one that is reported. */
#ifndef ORACLE_PROGRAM_DERIVE_H
#define ORACLE_PROGRAM_DERIVE_H

#include "oracle/program/toolpath.h"

/* At first the path is empty but for its file, and the members after the language are zero. */
typedef struct {
    toolpath *path;
    const read_settings *settings;
    problem *error;
    program_language language;

    unsigned index;      /* of the next move */
    program_place start; /* of the next move, or of its next chord */
    int line;            /* of the last move */
    bool exact;          /* it was under G61 or G61.1 */
    bool stopped;        /* the machine has stood since the last location */
} derivation;

/* Causes that the readers give too. */
#define NO_LOCATIONS "the file has no cutter locations; a path needs two or more"
#define CURVE_TOO_LARGE "with this curve there are more than %d cutter locations; check its size"

bool derivation_add(derivation *self, const program_move *move);

/* Check the path as a whole, and copy the program's notes and digest. */
bool derivation_finish(derivation *self, const program *source);

/* The limits on values, for moves and locations alike. */
bool pose_check(const sb_pose *pose, const char *file, long line, problem *error);
bool feed_check(double feed, const char *file, long line, problem *error);

#endif
