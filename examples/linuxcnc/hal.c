/* A pin is a number in this process. Nothing is shared, and nothing runs in real time. */
#include "hal.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_PINS = 32,
    LONGEST_NAME = 64,
    MEMORY_CELLS = 256,
    LEVEL_ERROR = 1
};

static struct {
    struct {
        char name[LONGEST_NAME];
        double value;
    } pins[MOST_PINS];
    max_align_t memory[MEMORY_CELLS];
    size_t pin_count, cells_used;
} hal;

bool pin_set(const char *name, double value)
{
    for (size_t i = 0; i < hal.pin_count; i++) {
        const char *dot = strchr(hal.pins[i].name, '.');
        if (dot != NULL && strcmp(dot + 1, name) == 0) {
            hal.pins[i].value = value;
            return true;
        }
    }
    return false;
}

/* Gives the id of the one component. */
int hal_init(const char *name)
{
    (void)name;
    memset(&hal, 0, sizeof hal);
    return 1;
}

int hal_ready(int component)
{
    (void)component;
    return 0;
}

int hal_exit(int component)
{
    (void)component;
    return 0;
}

void *hal_malloc(long size)
{
    const size_t cells = (size_t)size / sizeof *hal.memory + 1;
    if (cells > MEMORY_CELLS - hal.cells_used) {
        return NULL;
    }
    hal.cells_used += cells;
    return &hal.memory[hal.cells_used - cells];
}

int hal_pin_bit_new(const char *name, int direction, bool **pin, int component)
{
    (void)name, (void)direction, (void)component;
    *pin = hal_malloc(sizeof **pin);
    return *pin != NULL ? 0 : -1;
}

int hal_pin_s32_new(const char *name, int direction, int32_t **pin, int component)
{
    (void)name, (void)direction, (void)component;
    *pin = hal_malloc(sizeof **pin);
    return *pin != NULL ? 0 : -1;
}

int hal_pin_float_newf(int direction, double **pin, int component, const char *format, ...)
{
    (void)direction, (void)component;
    if (hal.pin_count == MOST_PINS) {
        return -1;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(hal.pins[hal.pin_count].name, LONGEST_NAME, format, arguments);
    va_end(arguments);
    *pin = &hal.pins[hal.pin_count++].value;
    return 0;
}

/* The modules print their banners with this. */
void rtapi_print(const char *format, ...)
{
    (void)format;
}

void rtapi_print_msg(int level, const char *format, ...)
{
    if (level <= LEVEL_ERROR) {
        va_list arguments;
        va_start(arguments, format);
        vfprintf(stderr, format, arguments);
        va_end(arguments);
    }
}
