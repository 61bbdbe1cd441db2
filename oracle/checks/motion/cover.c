#include "oracle/checks/motion/cover.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* mm, until the path is 40 m long. A longer one has larger cells. */
static const double FINEST_CELL = 0.005;
static const double MOST_CELLS = 8e6;

static size_t cell_of(const cover *self, double progress)
{
    return (size_t)fmin(fmax(progress / self->size, 0), (double)(self->count - 1));
}

void cover_start(cover *self, const course *path)
{
    const size_t count = (size_t)fmin(path->length / FINEST_CELL, MOST_CELLS) + 1;
    *self = (cover){.cells = memory_alloc(count, 1),
                    .count = count,
                    .size = path->length / (double)count,
                    .low = count};
}

void cover_reset(cover *self)
{
    if (self->low <= self->high) {
        memset(self->cells + self->low, COVER_NONE, self->high + 1 - self->low);
    }
    *self = (cover){self->cells, self->count, self->size, self->count, 0, 0};
}

void cover_clear(cover *self)
{
    free(self->cells);
}

void cover_mark(cover *self, double from, double to, cover_state state)
{
    const size_t first = cell_of(self, from);
    const size_t last = cell_of(self, to);
    for (size_t i = first; i <= last; i++) {
        if (self->cells[i] < state) {
            self->cells[i] = (unsigned char)state;
            self->seen += state == COVER_SEEN ? self->size : 0;
        }
    }
    self->low = first < self->low ? first : self->low;
    self->high = last > self->high ? last : self->high;
}

cover_state cover_at(const cover *self, double progress)
{
    return (cover_state)self->cells[cell_of(self, progress)];
}

cover_runs cover_find(const cover *self, const course *path, cover_state state, double least)
{
    cover_runs found = {0};
    size_t leg = 0;
    size_t run = 0;
    for (size_t i = 0; i <= self->count; i++) {
        const double start = (double)i * self->size;
        while (leg + 1 < path->count && path->legs[leg + 1].start <= start + self->size / 2) {
            leg++;
        }
        if (i < self->count && self->cells[i] == state && !path->legs[leg].rapid) {
            run++;
            continue;
        }
        const double length = (double)run * self->size;
        if (length > least || run == self->count) {
            found.parts++;
            found.length += length;
            if (length > found.end - found.start) {
                found.start = start - length;
                found.end = start;
            }
        }
        run = 0;
    }
    return found;
}
