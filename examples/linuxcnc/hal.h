/* As much of LinuxCNC's HAL and RTAPI as its kinematics modules call. */
#ifndef EXAMPLES_LINUXCNC_HAL_H
#define EXAMPLES_LINUXCNC_HAL_H

#include <stdbool.h>
#include <stdint.h>

/* Set a float pin by its name after the module's prefix. False if there is none. */
bool pin_set(const char *name, double value);

/* What a module imports. */
int hal_init(const char *name);
int hal_ready(int component);
int hal_exit(int component);
void *hal_malloc(long size);
int hal_pin_bit_new(const char *name, int direction, bool **pin, int component);
int hal_pin_s32_new(const char *name, int direction, int32_t **pin, int component);
__attribute__((format(printf, 4, 5))) int
hal_pin_float_newf(int direction, double **pin, int component, const char *format, ...);
void rtapi_print(const char *format, ...);
__attribute__((format(printf, 2, 3))) void rtapi_print_msg(int level, const char *format, ...);

#endif
