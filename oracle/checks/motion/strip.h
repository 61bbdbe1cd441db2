/* A series whose length is not known until it ends. */
#ifndef ORACLE_CHECKS_MOTION_STRIP_H
#define ORACLE_CHECKS_MOTION_STRIP_H

#include "oracle/results/series.h"

/* The series starts zeroed, and widens to take any x from 0 up. */
void strip_add(series *curve, double x, double y);

#endif
