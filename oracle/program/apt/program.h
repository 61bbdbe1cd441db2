/* What the statements so far have set, and the one way from there to cutter locations. */
#ifndef ORACLE_PROGRAM_APT_PROGRAM_H
#define ORACLE_PROGRAM_APT_PROGRAM_H

#include "oracle/program/apt/spline.h"
#include "oracle/program/apt/statement.h"
#include "oracle/program/apt/tally.h"
#include "oracle/program/arc.h"

typedef enum {
    DIALECT_PLAIN,
    DIALECT_NX,
    DIALECT_CREO
} apt_dialect;

typedef enum {
    MULTAX_UNSAID,
    MULTAX_ON,
    MULTAX_OFF
} apt_multax;

typedef enum {
    PLACE_NONE,
    PLACE_KNOWN,
    PLACE_OVER_HOLE /* where a drilling cycle left the tool */
} apt_place;

typedef enum {
    PER_MINUTE,
    PER_REVOLUTION
} feed_basis;

typedef struct {
    double value; /* mm a minute or a revolution; 0 until given */
    feed_basis basis;
    number_scale unit; /* of the last FEDRAT that named one; all zeros before it */
    double rpm;        /* 0 if not known */
    bool surface_speed, spindle_off;
} apt_feed;

/* A CIRCLE, until the last of its points has been read. */
typedef struct {
    long line; /* 0 if there is none */
    sb_vec3 centre, normal;
    double radius; /* 0 if not given */
    int times;     /* 0 if not given */
    sb_pose *ends;
    size_t count;
} apt_circle;

/* A NURBS, until the last of its control points has been read. */
typedef struct {
    long line; /* 0 if there is none */
    spline curve;
} apt_nurbs;

typedef struct {
    builder *out;
    apt_dialect dialect;
    number_scale length;
    bool units_given, units_assumed;
    apt_feed feed;

    apt_place place;
    sb_pose pose, home;
    sb_vec3 axis;      /* of a move that gives none */
    bool axis_of_move; /* it is the last move's, not that of TLAXIS or CSYS */
    bool has_home;
    apt_multax multax;

    bool rapid, stopped; /* for the next move */
    bool feed_after_rapid;
    bool in_cycle, compensated;
    bool takes_points; /* the last statement was a GOTO */
    bool ended;        /* no move has followed the last FINI, END or END-OF-PATH */
    long open_path;    /* the line of a TOOL PATH that has not ended, or 0 */

    sb_vec3 heading; /* of INDIRV, for the next move; else zero */
    apt_circle circle;
    apt_nurbs nurbs;
    apt_tally tally;
} apt_program;

/* The axis of a move that gives none. */
bool program_axis(sb_vec3 *axis, const apt_program *program, long line);

/* Refuse a statement that starts from the tool's position, if that is not known. */
bool program_check_place(const apt_program *program, const apt_statement *given);

/* Refuse a curve whose chords the path cannot hold. */
bool program_check_room(const apt_program *program, double chords, long line);

bool program_line(apt_program *program, const sb_pose *end, long line);

/* One move through the tips, of which there is at least one, while the axis turns evenly. */
bool program_chords(apt_program *program, const sb_vec3 *tips, size_t count, sb_vec3 axis,
                    long line);

#endif
