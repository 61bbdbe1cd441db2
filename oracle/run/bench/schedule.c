#include "oracle/run/bench/schedule.h"

#include <math.h>

static double backlog(const schedule *self, double end)
{
    return fmax(end - self->period, 0);
}

miss_cause schedule_step(schedule *self, const lap *one, double own_cost)
{
    self->wake = fmax((double)one->late - backlog(self, self->real_end), 0);
    self->real_end = (double)one->late + (double)one->ns;
    self->woken_end = backlog(self, self->woken_end) + self->wake + own_cost;
    self->own_end = backlog(self, self->own_end) + own_cost;
    return self->real_end <= self->period   ? MISS_NONE
           : self->own_end > self->period   ? MISS_PORT
           : self->woken_end > self->period ? MISS_PLATFORM
                                            : MISS_UNKNOWN;
}
