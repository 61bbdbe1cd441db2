/* The geometry of a course's legs: where a move is, and how it is divided into legs that are nearly
 * straight. course.c decides what each move is, and adds it with these. */
#ifndef ORACLE_CHECKS_MOTION_LEGS_H
#define ORACLE_CHECKS_MOTION_LEGS_H

#include "oracle/checks/motion/course.h"

/* The part is tilted, so the program's rotary words are not the joints. */
bool course_is_tilted(const course *self);

/* Where some words of a leg's move put the tool, in all five joints. */
tool_position place_position(const course *self, const course_leg *leg, const program_place *words);

/* Add a leg that has its ends, unless it goes nowhere. */
void leg_add(course *self, course_leg leg);

/* Add legs like this one, for the part between two shares of its move or segment. */
void part_add(course *self, course_leg leg, double first, double last);

/* Add legs like this one for the whole of its move, which is a cut. */
void cut_add(course *self, course_leg leg);

#endif
