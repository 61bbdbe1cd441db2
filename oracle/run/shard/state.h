/* What one shard of a long job hands to merge: all that it found at its ticks, and all that only
 * the port can tell. As text it is exact, and is read only by the version that wrote it. */
#ifndef ORACLE_RUN_SHARD_STATE_H
#define ORACLE_RUN_SHARD_STATE_H

#include "oracle/checks/reference/checks.h"

/* Of a port in another process. Only the first shard has the two lists. */
typedef struct {
    sb_outcome opened;
    port_log log;
    sb_segment *segments;
    size_t segment_count;
    probe_list answers;
    size_t answered; /* so far, at merge */
} testimony;

typedef struct {
    testimony port;
    tick_results *ticks; /* from checks_watch */
} shard_state;

void state_write(FILE *stream, shard_state *state);

/* False if it is damaged. Clear it either way. */
bool state_read(shard_state *state, FILE *stream, const trial *on);
void state_clear(shard_state *state);

/* Add the next shard's. False if it does not follow on. */
bool state_join(shard_state *all, const shard_state *next);

/* It answers from the testimony that is its order's context. */
extern const port_driver PORT_RECORDED;

#endif
