/* The kinematics module of LinuxCNC 2.9 that describes a machine. */
#ifndef EXAMPLES_LINUXCNC_MODULE_H
#define EXAMPLES_LINUXCNC_MODULE_H

#include <sinebar/types.h>

enum {
    MODULE_JOINTS = 16 /* the most that LinuxCNC has; the first five are in sinebar's order */
};

/* A position as G-code gives it, in mm and degrees. */
typedef struct {
    double x, y, z, a, b, c, u, v, w;
} module_pose;

typedef struct {
    const char *name;
    sb_carries carries; /* of both rotary joints; C is about +Z */
    sb_vec3 inner;      /* the direction of A or B */
} module_kind;

typedef struct {
    const module_kind *kind;
    void *library;
    int (*inverse)(const module_pose *pose, double *joints, const unsigned long *flags,
                   unsigned long *other_flags);
    int (*forward)(const double *joints, module_pose *pose, const unsigned long *flags,
                   unsigned long *other_flags);
} module;

/* Choose the module, start it and set its pins. A failure prints its cause. */
bool module_open(module *self, const sb_job *job);
void module_close(module *self);

#endif
