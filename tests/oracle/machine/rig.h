/* Machines from text, and their kinematics in the library, the oracle and the reference. */
#ifndef TESTS_ORACLE_MACHINE_RIG_H
#define TESTS_ORACLE_MACHINE_RIG_H

#include "oracle/machine/machine.h"

#define RIG_SLIDES "[X]\ncarries = tool\n[Y]\ncarries = tool\n[Z]\ncarries = tool\n"
#define RIG_BASE "[machine]\nbase = table-ac\n"

/* By way of a temporary file. An error starts at the colon that follows the file's name. */
bool rig_read(machine *loaded, const char *bytes, size_t size, problem *error);

/* These bail out on a refusal. */
machine rig_from_text(const char *text);
machine rig_from_name(const char *name);

/* A path from the top of the source tree. Release it with free. */
char *rig_source_path(const char *relative);

/* Whether the library fits a short cut on the machine. If so, the joints are the first tick's. */
bool rig_first_tick(sb_joints *joints, const machine *loaded, sb_vec3 axis);

/* The largest differences so far, in mm or radians. */
typedef struct {
    double library_forward, library_inverse;
    double reference_forward, reference_inverse;
    double mutual;     /* between library and reference */
    double oracle;     /* between oracle and reference, in both directions */
    double round_trip; /* of forward after inverse, on either solution */
} rig_gaps;

/* Compare all three with a pose and the joints that are known to give it. */
void rig_compare(rig_gaps *gaps, const machine *loaded, const sb_pose *pose,
                 const sb_joints *joints);

/* One test: every gap is within the tolerance. */
void rig_judge(const rig_gaps *gaps, double tolerance, const char *name);

#endif
