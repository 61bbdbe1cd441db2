/* libsinebar: a five-axis interpolator in double. docs/math.md gives the method. */
#ifndef SINEBAR_SINEBAR_H
#define SINEBAR_SINEBAR_H

#include <sinebar/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Off-line ---- */

/* A fitted job. It keeps no pointer into the job, and threads may share it. */
typedef struct sb_motion sb_motion;

/* On failure *motion is NULL. Time and memory are linear in the number of cutter locations. */
sb_outcome sb_motion_fit(sb_motion **motion, const sb_job *job);
void sb_motion_free(sb_motion *motion);

/* The same for a job that says where the rotary joints are. `angles` is NULL, or has an entry for
 * each run: NULL, or the joints at each of its cutter locations, which then replace its axes. Such
 * a run keeps the given solution and turn, also on the singular axis. */
sb_outcome sb_motion_fit_angles(sb_motion **motion, const sb_job *job,
                                const sb_angles *const *angles);

/* Take new feeds, ramps and period from a job with the same cutter locations, without fitting them
 * again. After a failure the motion may only be retimed or freed. */
sb_outcome sb_motion_retime(sb_motion *motion, const sb_job *job);

/* The fit as plain numbers (docs/coefficients.md). Release them with sb_coefficients_clear, of
 * wire.h. After a failure there is nothing to release. They cannot hold a run with angles, which
 * gives SB_BAD_JOB. */
sb_outcome sb_motion_export(sb_coefficients *fitted, const sb_motion *motion);

/* The reverse, which links none of the fit: on the same machine, the ticks are the same bit for
 * bit. It keeps no pointer, and its work is bounded by the number of curves and pieces. Numbers
 * that it cannot follow give SB_BAD_JOB, here or in sb_motion_tabulate. On failure *motion is NULL.
 */
sb_outcome sb_motion_load(sb_motion **motion, const sb_coefficients *fitted,
                          const sb_machine *machine);

int64_t sb_motion_ticks(const sb_motion *motion);
int64_t sb_motion_periods(const sb_motion *motion, size_t run);
size_t sb_motion_segments(const sb_motion *motion);
sb_segment sb_motion_segment(const sb_motion *motion, size_t segment);

/* dP/du and dQ/dv, each at the site's fraction of its own parameter's range. In a run with angles
 * the second is that of (inner, outer, 0). */
void sb_motion_tangents(sb_pose *tangents, const sb_motion *motion, sb_site site);

/* The tip and the axis at the site's fraction of u's range. */
void sb_motion_pose(sb_pose *pose, const sb_motion *motion, sb_site site);

/* When the tool passes a site, from the start of its run. */
double sb_motion_time(const sb_motion *motion, sb_site site);

/* Everything that moves, with derivatives in time, at the site's fraction of u's range. */
void sb_motion_state(sb_state *state, const sb_motion *motion, const sb_setup *setup, sb_site site);

/* ---- The servo loop (docs/servo.md) ---- */

/* The code that computes a tick. All but the first read a table, and give the same bits. */
typedef enum {
    SB_KERNEL_LITERAL, /* the formulas of docs/math.md as they stand */
    SB_KERNEL_PORTABLE,
    SB_KERNEL_AVX2,
    SB_KERNEL_NEON
} sb_kernel;

/* Whether this build and this processor can run a kernel, and the fastest that they can. */
bool sb_kernel_runs(sb_kernel kernel);
sb_kernel sb_kernel_best(void);

/* Make the table that a kernel reads: off-line, once the feeds are final. It serves any setup.
 * Ticks are literal before this call, after its failure, and after sb_motion_retime; each of the
 * two calls needs a new seek. A kernel that cannot run gives SB_BAD_JOB. */
sb_outcome sb_motion_tabulate(sb_motion *motion, sb_kernel kernel);
size_t sb_motion_table_bytes(const sb_motion *motion);

/* A position in a motion. The setup may be changed between ticks; the rest is private. */
typedef struct {
    sb_setup setup;
    const sb_motion *motion;
    int64_t tick;
    size_t place;
} sb_servo;

/* Make the given tick the next. This searches, so call it before the loop starts. */
void sb_servo_seek(sb_servo *servo, const sb_motion *motion, const sb_setup *setup, int64_t tick);

/* Give the next tick's command, or false after the last. No allocation, I/O, lock or search. */
bool sb_servo_tick(sb_command *command, sb_servo *servo);

/* The same for the next count ticks, bit for bit, and faster. Gives how many there were. */
size_t sb_servo_block(sb_command *commands, size_t count, sb_servo *servo);

/* ---- Quaternions (docs/quaternions.md) ---- */

/* The orientation spline on unit quaternions, synchronised to a motion's u. The motion outlives it,
 * and may be retimed. Threads may share it. */
typedef struct sb_rotation sb_rotation;

/* There is one knot more than the motion has segments. Neighbours that are equal or opposite,
 * number for number, make a hold. On failure *rotation is NULL. */
sb_outcome sb_rotation_fit(sb_rotation **rotation, const sb_motion *motion,
                           const sb_attitude *knots);
void sb_rotation_free(sb_rotation *rotation);

/* The angle is on the sphere of quaternions: half of what the tool turns. */
sb_segment sb_rotation_segment(const sb_rotation *rotation, size_t segment);

/* dQ/dv at the site's fraction of v's range. */
sb_quaternion sb_rotation_tangent(const sb_rotation *rotation, sb_site site);

/* Q and its first three derivatives in u, at the site's fraction of u's range. */
void sb_rotation_state(sb_quaternion orders[SB_ORDERS], const sb_rotation *rotation, sb_site site);

/* Q at a tick, or at the nearest that there is. It searches, but does no allocation or I/O. */
sb_quaternion sb_rotation_tick(const sb_rotation *rotation, int64_t tick);

/* ---- Machines ---- */

/* "table-ac" or "table-ab"; NULL for any other name. */
const sb_machine *sb_machine_find(const char *name);

/* Fill in the state's joints from its poses, on the solution nearest the given joints. */
void sb_machine_inverse(sb_state *state, const sb_machine *machine, const sb_setup *setup,
                        const sb_joints *near);

void sb_machine_forward(sb_pose *pose, const sb_machine *machine, const sb_setup *setup,
                        const sb_joints *joints);

#ifdef __cplusplus
}
#endif

#endif
