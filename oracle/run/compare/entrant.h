/* One port in a comparison. */
#ifndef ORACLE_RUN_COMPARE_ENTRANT_H
#define ORACLE_RUN_COMPARE_ENTRANT_H

#include "oracle/run/compare/dial.h"
#include "oracle/timing/stopwatch.h"

/* It starts zeroed but for the first three members, and must not move while it is open. */
typedef struct {
    const port_driver *port;
    port_order order;
    curve_role colour;
    port_log log;
    void *state;
    dial readings;
    tick_times times;
} entrant;

/* The order gets its log here. Close it either way. */
sb_outcome entrant_open(entrant *self);
void entrant_close(entrant *self);

/* Run every tick through the dial. Threads may do this for different entrants. A port that ends
 * early, or whose joints are not finite, gets a fault in its log. */
void entrant_measure(entrant *self, yardstick by);

/* Afterwards, time every tick, if the port can be timed. */
void entrant_time(entrant *self);

#endif
