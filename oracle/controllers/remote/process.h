/* A port's process, with a pipe each way. No call waits past its deadline. */
#ifndef ORACLE_CONTROLLERS_REMOTE_PROCESS_H
#define ORACLE_CONTROLLERS_REMOTE_PROCESS_H

#include "oracle/controllers/port.h"

typedef struct process process;

/* NULL after a fault. */
process *process_open(const port_order *order);

/* End it, and all that it has started. */
void process_close(process *child);

/* The text goes out while replies are read, so that neither side blocks the other. */
void process_send(process *child, const char *text, size_t size);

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
