/* Runs the iterations of a loop on several threads, with results that do not depend on how many. */
#ifndef ORACLE_BASE_PARALLEL_H
#define ORACLE_BASE_PARALLEL_H

#include <stddef.h>

enum {
    PARALLEL_MOST_JOBS = 1024
};

typedef void parallel_task(void *context, size_t index);

/* Run the task once for each index below count, in any order. A task writes only what belongs to
 * its index, so results do not depend on the number of jobs. */
void parallel_for(int jobs, size_t count, parallel_task *task, void *context);

/* Threads that stay for many such loops. The scheduler needs some milliseconds to give a new thread
 * a core of its own, which a short loop does not have. */
typedef struct parallel_team parallel_team;
parallel_team *parallel_start(int jobs);
void parallel_run(parallel_team *team, size_t count, parallel_task *task, void *context);
void parallel_stop(parallel_team *team);

int parallel_cores(void);

#endif
