#include "oracle/base/parallel.h"

#include <mpfr.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

#include "oracle/base/clock.h"
#include "oracle/base/memory.h"

enum {
    STACK_SIZE = 8 << 20, /* the reference keeps its temporaries on the stack */
    SPIN_NS =
        2000000, /* to spin before sleeping: a virtual core takes half a millisecond to wake up */
    TASKS_PER_THREAD = 2 /* with fewer, starting the thread costs more than it saves */
};

struct parallel_team {
    atomic_size_t next;
    size_t count;
    parallel_task *task; /* NULL tells the workers to exit */
    void *context;

    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_ulong loops;    /* begun */
    atomic_ulong finished; /* by each worker, summed */
    int workers;
    pthread_t threads[PARALLEL_MOST_JOBS];
};

static void tasks_drain(parallel_team *team)
{
    for (size_t i = team->next++; i < team->count; i = team->next++) {
        team->task(team->context, i);
    }
}

static void counter_await(parallel_team *team, const atomic_ulong *counter, unsigned long value)
{
    for (const int64_t end = clock_ns() + SPIN_NS; *counter != value && clock_ns() < end;) {
        sched_yield();
    }
    pthread_mutex_lock(&team->lock);
    while (*counter != value) {
        pthread_cond_wait(&team->changed, &team->lock);
    }
    pthread_mutex_unlock(&team->lock);
}

static void counter_raise(parallel_team *team, atomic_ulong *counter)
{
    pthread_mutex_lock(&team->lock);
    ++*counter;
    pthread_cond_broadcast(&team->changed);
    pthread_mutex_unlock(&team->lock);
}

static void *worker_run(void *context)
{
    parallel_team *team = context;
    counter_await(team, &team->loops, 1);
    for (unsigned long next = 2; team->task != NULL; next++) {
        tasks_drain(team);
        counter_raise(team, &team->finished);
        counter_await(team, &team->loops, next);
    }
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

/* If a thread cannot be started, the others do its share. */
parallel_team *parallel_start(int jobs)
{
    parallel_team *team = memory_alloc(1, sizeof *team);
    pthread_attr_t attributes;
    pthread_mutex_init(&team->lock, NULL);
    pthread_cond_init(&team->changed, NULL);
    if (mpfr_buildopt_tls_p() && pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_SIZE);
        while (team->workers + 1 < jobs &&
               pthread_create(&team->threads[team->workers], &attributes, worker_run, team) == 0) {
            team->workers++;
        }
        pthread_attr_destroy(&attributes);
    }
    return team;
}

static void loop_begin(parallel_team *team, size_t count, parallel_task *task, void *context)
{
    team->next = 0;
    team->count = count;
    team->task = task;
    team->context = context;
    counter_raise(team, &team->loops);
}

void parallel_run(parallel_team *team, size_t count, parallel_task *task, void *context)
{
    loop_begin(team, count, task, context);
    tasks_drain(team);
    counter_await(team, &team->finished, team->loops * (unsigned long)team->workers);
}

void parallel_stop(parallel_team *team)
{
    loop_begin(team, 0, NULL, NULL);
    for (int i = 0; i < team->workers; i++) {
        pthread_join(team->threads[i], NULL);
    }
    pthread_cond_destroy(&team->changed);
    pthread_mutex_destroy(&team->lock);
    free(team);
}

void parallel_for(int jobs, size_t count, parallel_task *task, void *context)
{
    const size_t useful = count / TASKS_PER_THREAD;
    parallel_team *team = parallel_start(useful < (size_t)jobs ? (int)useful : jobs);
    parallel_run(team, count, task, context);
    parallel_stop(team);
}

int parallel_cores(void)
{
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores < 1 ? 1 : (int)(cores < PARALLEL_MOST_JOBS ? cores : PARALLEL_MOST_JOBS);
}
