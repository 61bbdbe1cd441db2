/* Each claim of the thesis, our figure, and the verdict. NaN bears out nothing. */
#include <stdlib.h>

#include "oracle/base/vector.h"
#include "reproduce/study.h"

/* A figure that the thesis quotes is borne out within this share: room for "about". */
static const double ABOUT = 0.05;

/* mm/s^2 and deg/s^2. A smaller jump is rounding: a true one is of the size of the acceleration. */
static const double NO_JUMP = 1e-9;

/* s. "Near 12 s", widely: our path is a tenth shorter than the thesis says. */
static const double PEAK_FROM = 9, PEAK_TO = 15;

enum {
    CLAIM_COLUMNS = 3
};

typedef struct {
    results *report;
    grid_cell *cells;
    size_t count;
} claim_sheet;

static const char *verdict_of(bool first, bool second)
{
    return first && second ? "holds" : first || second ? "holds in part" : "does not hold";
}

static bool is_about(double ours, double theirs)
{
    return fabs(ours - theirs) <= ABOUT * theirs;
}

static void claim_add(claim_sheet *sheet, const char *stated, const char *ours, const char *outcome)
{
    const char *const texts[CLAIM_COLUMNS] = {stated, ours, outcome};
    for (size_t i = 0; i < CLAIM_COLUMNS; i++) {
        sheet->cells = memory_grow(sheet->cells, sheet->count, sizeof *sheet->cells);
        sheet->cells[sheet->count++] = (grid_cell){texts[i], 0};
    }
}

static void side_claims(claim_sheet *sheet, const study *fan)
{
    const double tip = 100 * study_figure(fan, FIGURE_POSITION_SPEED_ERROR);
    const double axis = 100 * study_figure(fan, FIGURE_ORIENTATION_SPEED_ERROR);
    const double least = study_figure(fan, FIGURE_FEED_MIN);
    const double most = study_figure(fan, FIGURE_FEED_MAX);
    const double length = study_figure(fan, FIGURE_PATH_LENGTH);
    const double angle = study_figure(fan, FIGURE_PATH_ANGLE);
    claim_add(sheet,
              "Side milling: parameterization error under 0.15 % (position) and 0.04 % "
              "(orientation)",
              results_text(sheet->report, "%.4f %% and %.4f %%", tip, axis),
              verdict_of(tip < 0.15, axis < 0.04));
    claim_add(sheet, "Side milling: feed within 2 mm/min of 400",
              results_text(sheet->report, "%.3f to %.3f mm/min", least, most),
              verdict_of(least >= 398, most <= 402));
    claim_add(sheet, "Side milling: about 380 mm and 2.166 rad long",
              results_text(sheet->report, "%.3f mm and %.4f rad", length, angle),
              verdict_of(is_about(length, 380), is_about(angle, 2.166)));
}

static void ballnose_claims(claim_sheet *sheet, const study *ball, const study *fan)
{
    const double length = study_figure(ball, FIGURE_PATH_LENGTH) / 1000;
    const double tip = study_figure(ball, FIGURE_POSITION_SPEED_ERROR);
    const double axis = study_figure(ball, FIGURE_ORIENTATION_SPEED_ERROR);
    const double tip_ratio = tip / study_figure(fan, FIGURE_POSITION_SPEED_ERROR);
    const double axis_ratio = axis / study_figure(fan, FIGURE_ORIENTATION_SPEED_ERROR);
    claim_add(sheet, "Ballnose: about 1.58 m long", results_text(sheet->report, "%.4f m", length),
              verdict_of(is_about(length, 1.58), is_about(length, 1.58)));
    claim_add(
        sheet, "Ballnose: parameterization error an order of magnitude smaller",
        results_text(sheet->report,
                     "position %.2e, %.0f times smaller; orientation %.2e, %.1f times as large",
                     tip, 1 / tip_ratio, axis, axis_ratio),
        verdict_of(tip_ratio <= 0.1, axis_ratio <= 0.1));
}

/* The ends of a range are borne out within one unit of their last printed digit. */
static void point_claims(claim_sheet *sheet, const study *five, const study *thirteen)
{
    speed_survey settled;
    speed_survey early;
    study_speeds(&settled, five, QUINTIC_C2, TRACK_ROUNDS);
    study_speeds(&early, five, QUINTIC_C2, 1);
    claim_add(sheet, "Five points: speed 0.96 to 1.08",
              results_text(sheet->report, "%.3f to %.3f; after one round of the fit, %.3f to %.3f",
                           settled.least, settled.most, early.least, early.most),
              verdict_of(fabs(settled.least - 0.96) <= 0.01, fabs(settled.most - 1.08) <= 0.01));
    study_speeds(&settled, thirteen, QUINTIC_C2, TRACK_ROUNDS);
    claim_add(sheet, "Its 13 refined points: speed 0.997 to 1.001",
              results_text(sheet->report, "%.4f to %.4f", settled.least, settled.most),
              verdict_of(fabs(settled.least - 0.997) <= 1e-3, fabs(settled.most - 1.001) <= 1e-3));
}

/* The second pair starts where C is free, and the thesis does not say which it took. */
static void swing_claims(claim_sheet *sheet)
{
    swing *found = memory_alloc(3, sizeof *found);
    swing_first(&found[0]);
    swing_second(&found[1], 0);
    swing_second(&found[2], M_PI);
    const bool first = is_about(found[0].apart, 2.7);
    const bool second = is_about(found[2].apart, 38.1);
    claim_add(sheet, "Joint-space interpolation strays 2.7 and 38.1 degrees",
              results_text(sheet->report,
                           "%.3f; the second is %.2f if C stands, and %.2f if it makes half a turn",
                           found[0].apart, found[1].apart, found[2].apart),
              first && second ? "holds, for one choice of C" : verdict_of(first, second));
    free(found);
}

static double mean_error(const study *of, quintic_kind kind)
{
    speed_survey found;
    study_speeds(&found, of, kind, TRACK_ROUNDS);
    return 100 * found.mean_error;
}

/* The thesis's path is not given, so only the ratio can be put to the test. */
static void smoothness_claims(claim_sheet *sheet, const study *fan, const study *ball)
{
    const double ratio = (1 + ABOUT) * 0.0048 / 0.0091;
    const double fan_c2 = mean_error(fan, QUINTIC_C2);
    const double fan_c3 = mean_error(fan, QUINTIC_C3);
    const double ball_c2 = mean_error(ball, QUINTIC_C2);
    const double ball_c3 = mean_error(ball, QUINTIC_C3);
    claim_add(sheet, "C2 has about half the mean error of C3: 0.0048 % and 0.0091 %",
              results_text(sheet->report,
                           "its path is not given; side milling %.4f %% and %.4f %%, ballnose "
                           "%.1e %% and %.1e %%",
                           fan_c2, fan_c3, ball_c2, ball_c3),
              verdict_of(fan_c2 <= ratio * fan_c3, ball_c2 <= ratio * ball_c3));
}

typedef struct {
    double mean, peak;
} acceleration;

/* The rate of change of the angular speed. */
static acceleration speed_change(const competitor *one)
{
    const plot_curve curve = competitor_figure(one, FIGURE_ANGULAR_ACCELERATION_MAX)->curve;
    return (acceleration){competitor_figure(one, FIGURE_ANGULAR_ACCELERATION_MEAN)->value,
                          curve_peak(curve, PEAK_FROM, PEAK_TO).value};
}

/* The size of the angular acceleration's vector, Q x Q'', in units that cancel in a ratio. */
static acceleration velocity_change(const study *of, const competitor *one)
{
    const spline_ops *port = one->port.type->spline;
    port_log log;
    port_order order = port_order_of(&of->test, NULL, &log);
    void *state;
    order.port = one->port;
    if (port_open(&state, &order).status != SB_OK) {
        return (acceleration){(double)NAN, (double)NAN};
    }
    const int64_t ticks = port_ticks(&order, state) - 1;
    acceleration found = {0, 0};
    sb_vec3 q[2] = {{0, 0, 0}, {0, 0, 0}};
    sb_command next;
    for (int64_t tick = 0; tick < ticks && port->tick(&next, state); tick++) {
        const sb_vec3 axis = next.sample.pose.axis;
        const sb_vec3 second =
            vector_between(vector_between(q[1], q[0]), vector_between(q[0], axis));
        const double size = tick >= 2 ? vector_length(vector_cross(q[0], second)) : 0;
        const double time = (double)tick * (double)order.job->period_ns / 1e9;
        found.mean += size / (double)(ticks - 2);
        found.peak = time >= PEAK_FROM && time <= PEAK_TO ? larger(found.peak, size) : found.peak;
        q[1] = q[0];
        q[0] = axis;
    }
    port->close(state);
    return found;
}

/* In per cent; negative if ours is lower. */
static acceleration change_between(acceleration ours, acceleration theirs)
{
    return (acceleration){100 * (ours.mean / theirs.mean - 1), 100 * (ours.peak / theirs.peak - 1)};
}

static void natural_claims(claim_sheet *sheet, study *fan)
{
    const acceleration speed =
        change_between(speed_change(&fan->builtin), speed_change(&fan->natural));
    const acceleration whole =
        change_between(velocity_change(fan, &fan->builtin), velocity_change(fan, &fan->natural));
    claim_add(
        sheet,
        "Angular acceleration against natural: -11.6 % in the mean, -39.3 % at the peak "
        "near 12 s",
        results_text(sheet->report,
                     "its path is not named; side milling %+.1f %% and %+.1f %% (as a vector, "
                     "%+.1f %% and %+.1f %%)",
                     speed.mean, speed.peak, whole.mean, whole.peak),
        verdict_of(-speed.mean >= (1 - ABOUT) * 11.6, -speed.peak >= (1 - ABOUT) * 39.3));
}

/* Over feed and angular speed: the least share of energy below 10 Hz, and the highest amplitude
 * among the machine's modes as a share of the highest of all. */
static void tones_survey(extreme *slow, extreme *modes, const study *of)
{
    static const figure_id SHARES[] = {FIGURE_SPECTRUM_FEED_BELOW_10HZ,
                                       FIGURE_SPECTRUM_ANGULAR_BELOW_10HZ};
    static const figure_id PEAKS[] = {FIGURE_SPECTRUM_FEED_PEAK, FIGURE_SPECTRUM_ANGULAR_PEAK};
    for (size_t which = 0; which < COUNT_OF(PEAKS); which++) {
        const figure *peak = competitor_figure(&of->builtin, PEAKS[which]);
        extreme_lower(slow, study_figure(of, SHARES[which]), NOWHERE, 0);
        extreme_raise(modes, curve_peak(peak->curve, 200, 300).value / peak->value, NOWHERE, 0);
    }
}

/* "Mostly" is over half, and "far from" under a hundredth. */
static void spectrum_claims(claim_sheet *sheet, const study *fan, const study *ball)
{
    extreme slow = {0};
    extreme modes = {0};
    tones_survey(&slow, &modes, fan);
    tones_survey(&slow, &modes, ball);
    claim_add(sheet, "Spectra lie mostly below 10 Hz, far from machine modes at 200 to 300 Hz",
              results_text(sheet->report,
                           "on both paths at least %.2f %% of the energy; at the modes, at most "
                           "%.0e of the highest amplitude",
                           floor(1e4 * slow.value) / 100, modes.value),
              verdict_of(slow.value > 0.5, modes.value < 0.01));
}

static void plan_claims(claim_sheet *sheet, const study *planned, const study *fan)
{
    const double fastest = study_figure(planned, figure_of_joint(FIGURE_JOINT_TICK_VELOCITY, 'C')) /
                           DEGREES_PER_RADIAN;
    bool smooth = true;
    static const figure_id JUMPS[] = {FIGURE_JUMP_POSITION,        FIGURE_JUMP_VELOCITY,
                                      FIGURE_JUMP_ACCELERATION,    FIGURE_JUMP_ROTARY_POSITION,
                                      FIGURE_JUMP_ROTARY_VELOCITY, FIGURE_JUMP_ROTARY_ACCELERATION};
    for (size_t i = 0; i < COUNT_OF(JUMPS); i++) {
        smooth = smooth && study_figure(planned, JUMPS[i]) < NO_JUMP;
    }
    claim_add(sheet, "A lower feed holds C to 0.1 rad/s on side milling, and keeps C2",
              results_text(sheet->report, "%.4f rad/s, from %.4f; %s; %.1f s, from %.1f", fastest,
                           study_figure(fan, figure_of_joint(FIGURE_JOINT_VELOCITY, 'C')) /
                               DEGREES_PER_RADIAN,
                           smooth ? "no joint jumps" : "a joint jumps",
                           study_figure(planned, FIGURE_PATH_DURATION),
                           study_figure(fan, FIGURE_PATH_DURATION)),
              verdict_of(fastest <= 0.1, smooth));
}

void claims_record(results *report, study *all)
{
    static const grid_column COLUMNS[CLAIM_COLUMNS] = {{"claim", "claim", NULL, 0, NULL},
                                                       {"ours", "our figure", NULL, 0, NULL},
                                                       {"verdict", "verdict", NULL, 0, NULL}};
    study *fan = &all[STUDY_SIDE];
    const study *ball = &all[STUDY_BALLNOSE];
    claim_sheet sheet = {.report = report};
    side_claims(&sheet, fan);
    ballnose_claims(&sheet, ball, fan);
    point_claims(&sheet, &all[STUDY_FIVE], &all[STUDY_THIRTEEN]);
    swing_claims(&sheet);
    smoothness_claims(&sheet, fan, ball);
    natural_claims(&sheet, fan);
    spectrum_claims(&sheet, fan, ball);
    plan_claims(&sheet, &all[STUDY_SIDE_PLANNED], fan);
    claim_add(&sheet,
              "A tick takes 3.357 us in the mean and 5.1 us at worst, on a 333 MHz Pentium II",
              results_text(report, "%.3f us and %.3f us on this computer",
                           study_figure(fan, FIGURE_SERVO_MEAN) / 1000,
                           study_figure(fan, FIGURE_SERVO_WORST) / 1000),
              "not comparable");
    report->table = (grid){"The thesis's claims",
                           "A limit is taken as it stands. A quoted figure is borne out within "
                           "5 %, and the end of a range within one unit of its last digit.",
                           COLUMNS,
                           CLAIM_COLUMNS,
                           results_keep(report, sheet.cells),
                           sheet.count / CLAIM_COLUMNS};
}
