/* A controller with no fit: it loads a coefficient file, and prints every 50th tick on table-ac. */
#include <inttypes.h>
#include <sinebar/sinebar.h>
#include <sinebar/wire.h>

static void ticks_print(const sb_motion *motion)
{
    const double degrees = 57.295779513082321;
    sb_servo servo;
    sb_command command;
    sb_servo_seek(&servo, motion, &(sb_setup){{0, 0, 0}, 0}, 0);
    puts("tick,X,Y,Z,A,C");
    for (int64_t tick = 0; sb_servo_tick(&command, &servo); tick++) {
        const double *at = command.sample.joints.at;
        if (tick % 50 == 0) {
            printf("%" PRId64 ",%.17g,%.17g,%.17g,%.17g,%.17g\n", tick, at[SB_X], at[SB_Y],
                   at[SB_Z], at[SB_INNER] * degrees, at[SB_OUTER] * degrees);
        }
    }
}

int main(void)
{
    sb_coefficients fitted;
    const sb_misread misread = sb_coefficients_read(&fitted, stdin);
    if (misread.cause != NULL) {
        fprintf(stderr, "%ld: %s\n", misread.line, misread.cause);
        return 2;
    }
    sb_motion *motion;
    const bool ready =
        sb_motion_load(&motion, &fitted, sb_machine_find("table-ac")).status == SB_OK &&
        sb_motion_tabulate(motion, sb_kernel_best()).status == SB_OK;
    sb_coefficients_clear(&fitted);
    if (ready) {
        ticks_print(motion);
    }
    sb_motion_free(motion);
    return ready ? 0 : 1;
}
