/* A place is a position in a program's own words: X, Y and Z, the rotary joints and the tool's
 * axis. The machine's kinematics turn it into a pose of the tool on the part. */
#ifndef ORACLE_PROGRAM_PLACE_H
#define ORACLE_PROGRAM_PLACE_H

#include "oracle/machine/joint_set.h"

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
    unsigned absent;        /* the set of joints that the machine lacks */
} read_settings;

/* What a move does between its ends. */
typedef enum {
    BLEND_CURVE,  /* nothing is said: they are samples of a smooth curve */
    BLEND_LINE,   /* X, Y and Z give the tip, and the axis goes along a great circle */
    BLEND_ANGLES, /* X, Y and Z give the tip, and the rotary joints turn evenly */
    BLEND_JOINTS  /* X, Y and Z give the linear joints, and the rotary joints turn evenly */
} blend_kind;

enum {
    LINEAR_JOINTS = SB_Z + 1
};

typedef struct {
    double at[SB_JOINTS]; /* the tip or the linear joints, in mm; the rotary joints, in degrees */
    sb_vec3 axis;         /* not zero, and not normalised */
    unsigned unknown;     /* the set of those in `at` that stand for what only the machine knows */
} program_place;

/* Where the tool is before a program has said. */
#define UNKNOWN_POSITION ((program_place){.axis = {0, 0, 1}, .unknown = JOINTS_ALL})

typedef struct {
    sb_pose pose;
    sb_joints joints;   /* mm and radians */
    unsigned commanded; /* the set of joints that words give; the others are not to be judged */
} commanded_pose;

sb_vec3 place_linear(const program_place *place);
void place_set_linear(program_place *place, sb_vec3 linear);

/* A place with no rotary words. */
program_place place_of_pose(const sb_pose *pose);

/* The rotary joints, in radians. */
sb_joints place_angles(const program_place *place);

/* The root of the summed squares of the rotary joints' turns, in degrees. */
double place_turn(const program_place *from, const program_place *to);

/* Whether no word differs. */
bool place_stands(const program_place *from, const program_place *to);

/* Set the axis from the angles. It is that of `from` if they have not changed. */
void place_orient(program_place *place, const program_place *from, const read_settings *settings);

/* Set the angles from the axis, nearest those of `from`. Gives NULL, or why it cannot be done. */
const char *place_aim(program_place *place, const program_place *from,
                      const read_settings *settings);

commanded_pose place_pose(const program_place *place, blend_kind blend,
                          const read_settings *settings);

/* At a share of a great circle, and of a straight line. Opposite axes take any half circle. */
sb_vec3 axis_between(sb_vec3 from, sb_vec3 to, double share);
sb_pose pose_between(const sb_pose *from, const sb_pose *to, double share);

#endif
