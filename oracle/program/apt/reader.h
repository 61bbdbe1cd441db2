/* The state of the APT reader: what the statements so far have set. Every statement that moves the
 * tool or stops it adds its move through the functions here. */
#ifndef ORACLE_PROGRAM_APT_READER_H
#define ORACLE_PROGRAM_APT_READER_H

#include "oracle/program/apt/notes.h"
#include "oracle/program/apt/statement.h"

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

typedef struct {
    double value; /* mm a minute or a revolution; 0 until given */
    feed_mode basis;
    number_scale unit; /* of the last FEDRAT that named one; all zeros before it */
    double rpm;        /* 0 if not known */
    bool surface_speed;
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
    nurbs_curve curve;
} apt_nurbs;

/* The last CYCLE, in mm and seconds. A value that it does not name is 0. */
typedef struct {
    program_hole hole;
    double clearance; /* of the R level above the hole's top */
    double feed;
    feed_mode basis;
} apt_cycle;

typedef struct {
    builder *out;
    apt_dialect dialect;
    number_scale length;
    bool units_given, units_assumed;
    apt_feed feed;

    apt_place place;
    sb_pose pose, home; /* after a hole, the pose is that of its top */
    sb_vec3 axis;       /* of a move that gives none */
    bool axis_of_move;  /* it is the last move's, not that of TLAXIS or CSYS */
    bool has_home;
    apt_multax multax;

    bool rapid; /* for the next move */
    bool feed_after_rapid;
    bool in_cycle;
    bool takes_points; /* the last statement was a GOTO */
    bool ended;        /* no move has followed the last FINI, END or END-OF-PATH */
    long open_path;    /* the line of a TOOL PATH that has not ended, or 0 */

    sb_vec3 heading; /* of INDIRV, for the next move; else zero */
    apt_cycle cycle;
    apt_circle circle;
    apt_nurbs nurbs;
    apt_notes notes;
} apt_reader;

/* The axis of a move that gives none. */
bool reader_axis(sb_vec3 *axis, const apt_reader *reader, long line);

/* Refuse a statement that starts from the tool's position, if that is not known. */
bool reader_check_place(const apt_reader *reader, const apt_statement *given);

/* Refuse a curve of more points than a path can hold. */
bool reader_check_room(const apt_reader *reader, size_t points, long line);

/* Add a move to a pose. The caller gives its line, its kind and its curve. */
bool reader_move(apt_reader *reader, program_move move, const sb_pose *end);
bool reader_line(apt_reader *reader, const sb_pose *end, long line);

/* Add a dwell or a stop where the tool is. */
bool reader_wait(apt_reader *reader, program_move wait, long line);
bool reader_stop(apt_reader *reader, stop_kind kind, long line);

#endif
