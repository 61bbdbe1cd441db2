#include "oracle/trace/even.h"

#include <math.h>

even_clock even_clock_start(void)
{
    return (even_clock){.longest = HUGE_VAL};
}

void even_clock_resume(even_clock *self, double time)
{
    self->first = self->last = self->ahead = self->behind = (clock_reading){0, time};
}

static double period_between(clock_reading from, clock_reading to)
{
    return (to.time - from.time) / (double)(to.row - from.row);
}

static void pair_add(even_clock *self, clock_reading from, clock_reading to, double rounding)
{
    const double period = period_between(from, to);
    const double error = 2 * rounding / (double)(to.row - from.row);
    self->shortest = fmax(self->shortest, period - error);
    self->longest = fmin(self->longest, period + error);
}

bool even_clock_add(even_clock *self, double time, double rounding)
{
    const clock_reading now = {self->last.row + 1, time};
    pair_add(self, self->first, now, rounding);
    pair_add(self, self->last, now, rounding);
    pair_add(self, self->ahead, now, rounding);
    pair_add(self, self->behind, now, rounding);
    const double period = (self->shortest + self->longest) / 2;
    self->ahead = period_between(self->ahead, now) > period ? now : self->ahead;
    self->behind = period_between(self->behind, now) < period ? now : self->behind;
    self->last = now;
    return self->shortest <= self->longest;
}
