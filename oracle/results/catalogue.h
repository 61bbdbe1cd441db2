/* The catalogue of figures: every value that sinebar can report, with its name, its unit and what
 * it means. A check records a figure by its id, and whatever needs to know about a figure reads it
 * here, never from the name. The list itself is catalogue.def. */
#ifndef ORACLE_RESULTS_CATALOGUE_H
#define ORACLE_RESULTS_CATALOGUE_H

#include <stdbool.h>

/* What a figure describes. */
typedef enum {
    WHOSE_CONTROLLER, /* the controller or port under test */
    WHOSE_REFERENCE,  /* sinebar's own exact curve */
    WHOSE_PROGRAM,    /* the program, as placed and planned on the machine */
    WHOSE_TRACE,      /* the recording: its clock, gaps and rounding */
    WHOSE_COMPUTER,   /* the computer on which ticks were timed */
    WHOSE_RUN         /* this run of sinebar: how much it tried */
} figure_owner;

typedef enum {
    WORSE_NEITHER,
    WORSE_HIGHER,
    WORSE_LOWER
} worse_way;

/* The stages of a port, in the order in which they compute a tick. */
typedef enum {
    STAGE_FIT,
    STAGE_FEED,
    STAGE_POSITION,
    STAGE_SYNCHRONISATION,
    STAGE_ORIENTATION,
    STAGE_KINEMATICS,
    STAGE_COUNTS,
    STAGE_UNKNOWN,
    STAGE_NONE /* the numbers are right, but the port died or was too slow */
} stage_kind;

/* Which of a port's errors can move its commands past a figure of the reference's curve. */
typedef enum {
    ROUNDING_NONE,
    ROUNDING_OF_TIP,
    ROUNDING_OF_AXIS,
    ROUNDING_OF_JOINT
} rounding_source;

/* The figures that each joint has. figure_of_joint gives the id for one joint. */
typedef enum {
    FIGURE_JOINT_NONE = -1,
#define FIGURE(...)
#define JOINT(id, ...) FIGURE_##id,
#include "oracle/results/catalogue.def"
    JOINT_FAMILIES
} joint_family;

#define CATALOGUE_JOINTS "XYZABC"

typedef enum {
    FIGURE_NONE = -1, /* it also makes the type signed, so that an int can be added to an id */
#define FIGURE(id, ...) FIGURE_##id,
#define JOINT(...)
#include "oracle/results/catalogue.def"
    CATALOGUE_FIRST_OF_JOINTS, /* then all the families for each joint in turn */
    CATALOGUE_SIZE = CATALOGUE_FIRST_OF_JOINTS + (int)(sizeof CATALOGUE_JOINTS - 1) * JOINT_FAMILIES
} figure_id;

typedef struct {
    const char *name;  /* "error.tip" */
    const char *unit;  /* "1" for a pure number */
    const char *title; /* a short phrase */
    figure_owner whose;
    worse_way worse;
    char joint; /* its letter, or 0 */
    int order;  /* of the derivative in time: 1 for a velocity or a feed */
    rounding_source rounding;
    bool blames_port; /* a failure shows that the port is wrong, at `stage` */
    stage_kind stage;
    bool has_tick_form; /* the same joint's `tick_form` is this figure, from differences of ticks */
    joint_family tick_form;
} figure_def;

extern const figure_def CATALOGUE[CATALOGUE_SIZE];

/* The letter is one of CATALOGUE_JOINTS. */
figure_id figure_of_joint(joint_family family, char letter);

/* FIGURE_NONE if no figure has the name. */
figure_id catalogue_find(const char *name);

#endif
