/* What one shard of a long job hands to merge: what was measured at its ticks, and a remote port's
 * other replies. As text it is exact, and is read only by the version that wrote it. */
#ifndef ORACLE_RUN_SHARD_STATE_H
#define ORACLE_RUN_SHARD_STATE_H

#include "oracle/checks/reference/checks.h"
#include "oracle/timing/stopwatch.h"

/* Of a port in another process. Only the first shard has the two lists. */
typedef struct {
    sb_outcome opened;
    port_log log;
    sb_segment *segments;
    size_t segment_count;
    probe_list answers;
    size_t answered; /* so far, at merge */
} port_record;

typedef struct {
    port_record port;
    tick_results *ticks; /* from checks_watch */
    tick_times *times;
} shard_state;

void state_write(FILE *stream, shard_state *state);

/* Into ticks and times that are empty. False if it is damaged. Clear its port's record either way.
 */
bool state_read(shard_state *state, FILE *stream, const trial *on);
void port_record_clear(port_record *port);

/* Add the next shard's. False if it does not follow on. */
bool state_join(shard_state *all, const shard_state *next);

/* It answers from the record that is its order's context. */
extern const controller_type PORT_RECORDED;

#endif
