/* A port's process, with a pipe each way. No call waits past its deadline. */
#ifndef ORACLE_CONTROLLERS_REMOTE_PROCESS_H
#define ORACLE_CONTROLLERS_REMOTE_PROCESS_H

#include "oracle/base/buffer.h"
#include "oracle/controllers/port.h"

typedef struct process process;

/* NULL after a fault. What is written to `requests`, which is open and outlives the process, goes
 * to the port while its replies are read, so that neither side blocks the other. */
process *process_open(const port_order *order, buffer *requests);

/* End it, and all that it has started. */
void process_close(process *child);

/* No more will be sent. */
void process_hang_up(process *child);

typedef enum {
    READ_DATA,
    READ_END,
    READ_LATE
} read_status;

/* Append at least one byte to *filled. The deadline is in clock_ns. */
read_status process_read(process *child, char *bytes, size_t *filled, size_t room,
                         int64_t deadline);

/* After the end of its output: true if it exits with status 0. Otherwise logs why not. */
bool process_exits_well(process *child, port_log *log, int64_t deadline);

#endif
