/* A program as it was commanded: a list of moves, each with its block's line, its feed and the
 * modes in force. Arcs stay arcs, and rotary words, dwells, stops and drilling cycles are kept, so
 * that a controller can be held to them. The readers of CSV, APT and G-code all fill this one
 * form. toolpath.h derives chords and cutter locations from it (docs/paths.md). */
#ifndef ORACLE_PROGRAM_PROGRAM_H
#define ORACLE_PROGRAM_PROGRAM_H

#include "oracle/base/digest.h"
#include "oracle/base/problem.h"
#include "oracle/program/arc.h"
#include "oracle/program/nurbs.h"
#include "oracle/program/place.h"

typedef enum {
    MOVE_POSITION, /* no motion: the tool is taken to be here, as at the start or in a new frame */
    MOVE_DWELL,
    MOVE_STOP,
    MOVE_LINE, /* it may go nowhere, or turn only a rotary joint */
    MOVE_ARC,
    MOVE_NURBS
} move_kind;

/* What a move belongs to, beyond its own words. */
typedef enum {
    PART_NONE,
    PART_CIRCLE, /* a line to a repeated point of an APT circle */
    PART_VIA,    /* to the intermediate point of G28 or G30 */
    PART_HOME,   /* from there to the machine's home */
    /* The rest belong to a drilling cycle, and have a hole. */
    PART_APPROACH, /* over the hole, and to the R level */
    PART_DRILL,    /* from the R level to the bottom */
    PART_BOTTOM,   /* a dwell or a stop there */
    PART_FEED_OUT, /* back to the R level at feed, before a rapid to a higher level */
    PART_RETRACT
} move_part;

typedef enum {
    STOP_EXACT,       /* G9, after its move. Moves under G61.1 have it in their modes instead */
    STOP_PROGRAM,     /* M0, M60; STOP */
    STOP_TOOL_CHANGE, /* M6; LOADTL and the like */
    /* At the rest a control may stand and wait, but need not. */
    STOP_OPTIONAL,  /* M1; OPSTOP */
    STOP_OPERATION, /* an APT operation starts or ends */
    STOP_PATH_MODE, /* G61 or G61.1 is selected, or G9 has no move */
    STOP_AUXILIARY  /* spindle, coolant, other M codes, offsets, a switch of kinematics */
} stop_kind;

typedef enum {
    FEED_NONE,         /* none is in force, or the move is a rapid of G-code */
    FEED_PER_MINUTE,   /* G94 */
    FEED_INVERSE_TIME, /* G93 */
    FEED_PER_TURN      /* G95 */
} feed_mode;

typedef enum {
    PATH_UNSAID,
    PATH_EXACT,      /* G61: the exact path in LinuxCNC, and an exact stop on Fanuc's controls */
    PATH_EXACT_STOP, /* G61.1: the machine stands after each move */
    PATH_BLENDED     /* G64 and its like */
} path_mode;

/* What stays in force from move to move. A number that the program has not given is 0. */
typedef struct {
    double tolerance;        /* G64 P, in mm */
    double merge_tolerance;  /* G64 Q, in mm; P if there is no Q, as in LinuxCNC */
    double spindle;          /* turns a minute */
    double tool;             /* the number of the tool that was last loaded */
    double length_offset;    /* the H of the tool length offset in force */
    double work, work_index; /* the work offset: 54 for G54; 54.1 and 7 for G54.1 P7 */
    double shift[SB_JOINTS]; /* by G52 or G92, in mm and degrees; the places include it */
    path_mode path;
    bool inches;      /* G20. All lengths here are in mm even so */
    bool compensated; /* cutter compensation is on; the places do not include it */
} program_modes;

typedef enum {
    HOLE_AS_LISTED,
    HOLE_UP_AND_DOWN, /* the control may go up and down between the R level and the bottom */
    HOLE_OFF_AXIS     /* it may also leave the hole's axis, as in boring */
} hole_motion;

/* One hole of a drilling cycle, in the coordinates of its moves. */
typedef struct {
    sb_vec3 top;  /* the point that APT gives; in G-code, that at the R level */
    double depth; /* mm from the top to the bottom; 0 if it is not known */
    double peck;  /* mm, of the first peck; 0 if there are none */
    double dwell; /* seconds at the bottom */
    double code;  /* 83 for G83; 0 in APT */
    hole_motion motion;
} program_hole;

/* A move starts at the end of the one before it in the list. */
typedef struct {
    program_place end;
    union {
        /* As written: mm a minute or a turn, degrees in place of mm if only the tool's axis or the
         * rotary joints move, or under G93 the inverse of minutes. */
        double feed;
        double dwell; /* of MOVE_DWELL, in seconds */
    };
    program_modes *modes; /* moves with the same modes in a row share them */
    union {
        arc_curve *arc;            /* of MOVE_ARC, in the coordinates of the end */
        nurbs_curve *nurbs;        /* of MOVE_NURBS */
        program_hole *hole;        /* of PART_APPROACH and the parts after it */
        sb_quaternion *quaternion; /* as read, if it gave the axis of a row of CSV; else NULL */
    };
    int line; /* counted from 1 */
    move_kind kind : 4;
    move_part part : 4;
    stop_kind stop : 4; /* of MOVE_STOP */
    feed_mode feed_mode : 4;
    blend_kind blend : 4; /* also says whether the words are the tip's or the joints' */
    bool rapid : 1;
    bool start_lost : 1; /* a cut after G28, G53 or a new work offset has left X, Y or Z unknown */
    bool dwell_guessed : 1; /* some controls read the dwell otherwise: P500 may be 0.5 s */
} program_move;

typedef enum {
    LANGUAGE_CSV,
    LANGUAGE_APT,
    LANGUAGE_GCODE
} program_language;

typedef struct {
    const char *file; /* the caller's string */
    char sha256[SHA256_TEXT_SIZE];
    program_language language;
    sb_machine geometry; /* that it was read for */
    sb_setup setup;
    program_move *moves; /* the first is a MOVE_POSITION, so every other has a move[-1] */
    size_t count;
    const char
        *guess;   /* about its meaning, if a wrong one would fail a sound controller; or NULL */
    char **notes; /* what the reader skipped or assumed, as sentences for the report */
    size_t note_count;
} program;

/* Read a whole file, which has at least one line, arc or curve. On failure there is nothing to
 * clear. */
bool program_read(program *source, const char *file, const read_settings *settings, problem *error);
void program_clear(program *source);

static inline bool move_is_motion(const program_move *move)
{
    return move->kind >= MOVE_LINE;
}

static inline bool move_is_in_cycle(const program_move *move)
{
    return move->part >= PART_APPROACH;
}

/* Where one of the program's moves is at a share of its way, from 0 to 1. The share is that of an
 * arc's angle, and of the parameter of a NURBS. */
commanded_pose program_pose(const program *source, const program_move *move, double share);

/* The time that one of a program's cuts or dwells is programmed to take. It is 0 for every other
 * move, and for a cut with no feed. */
double move_seconds(const program_move *move);

/* ---- For a move that is in no list yet, and so is given its start ---- */

/* How fast a move is programmed to go. Both are 0 if it has no feed. */
typedef struct {
    double speed; /* mm/min along X, Y and Z; 0 if they stand */
    double minutes;
} move_timing;

/* A tip or an axis that goes less far, in mm or degrees, moves only by rounding. */
#define LEAST_TRAVEL 1e-9

/* In mm along X, Y and Z; and in degrees of the rotary words, or else of the tool's axis. */
double move_length(const program_move *move, const program_place *start);
double move_turn(const program_move *move, const program_place *start);

/* The feed for a minute, where it is given for a minute or for a turn of the spindle. */
double move_feed_per_minute(const program_move *move);
move_timing move_time(const program_move *move, const program_place *start);

/* The place at a share of the move. Its angles follow only rotary words, not tool vectors. */
program_place move_place(const program_move *move, const program_place *start,
                         const read_settings *settings, double share);

#endif
