/* Derivatives by central differences, which double-double makes as good as a double can hold. */
#include "ref/fast/chain.h"

/* As a share of the segment: its square, and 1e-31 over its square, are both near a double's ulp.
 */
static const double STEP = 0x1p-26;

/* Where V is steeper than this, that step is too long. So it may be on a machine with skew axes,
 * whose joints also grow steep toward the edge of its reach. */
static const double STEEPEST = 8;

static bool site_is_plain(const ref_motion *motion, sb_site site)
{
    const ref_segment *segment = &motion->segments[site.segment];
    const ref_run *run = &motion->runs[segment->run];
    const ref_pace *pace = &motion->paces[segment->run];
    const ref_parabola *piece = &motion->parabolas[ref_motion_piece(motion, site)];
    const double start = mpfr_get_d(piece->time, RN);
    const double left =
        mpfr_get_d(pace->spline_duration, RN) - start - mpfr_get_d(piece->duration, RN);
    const bool ramped = start < 2 * mpfr_get_d(pace->start.lag, RN) ||
                        (!mpfr_zero_p(pace->stop.lag) && left < 2 * mpfr_get_d(pace->stop.lag, RN));
    return !ramped && !run->pivots && !segment->crosses &&
           segment->anchor_count <= REF_ORDINARY_ANCHORS &&
           !mpfr_zero_p(motion->curves[site.segment].angle);
}

static sb_sample sample_of(const double c[REF_CHANNELS + 1])
{
    return (sb_sample){c[REF_U],
                       c[REF_CHANNELS],
                       {{c[REF_TIP], c[REF_TIP + 1], c[REF_TIP + 2]},
                        {c[REF_AXIS], c[REF_AXIS + 1], c[REF_AXIS + 2]}},
                       {{c[SB_X], c[SB_Y], c[SB_Z], c[SB_INNER], c[SB_OUTER]}}};
}

static wide value_of(const fast_values *values, int channel)
{
    return channel < REF_CHANNELS ? values->at[channel] : values->v;
}

/* By u first; then d/dt = F d/du. */
static void state_differentiate(sb_state *state, const fast_values points[3],
                                const ref_parabola *piece, wide u, double h)
{
    const double x = wide_sub(u, wide_from(piece->u)).hi;
    const double bend = mpfr_get_d(piece->g[2], RN) * x;
    const double feed = mpfr_get_d(piece->g[0], RN) + x * (mpfr_get_d(piece->g[1], RN) + bend);
    const double slope = mpfr_get_d(piece->g[1], RN) + 2 * bend;
    double rates[2][REF_CHANNELS + 1];
    for (int c = 0; c <= REF_CHANNELS; c++) {
        const wide rise = wide_sub(value_of(&points[1], c), value_of(&points[0], c));
        const wide fall = wide_sub(value_of(&points[2], c), value_of(&points[0], c));
        const double first = wide_sub(rise, fall).hi / (2 * h);
        rates[0][c] = first * feed;
        rates[1][c] = (wide_add(rise, fall).hi / (h * h) * feed + first * slope) * feed;
    }
    state->order[1] = sample_of(rates[0]);
    state->order[2] = sample_of(rates[1]);
}

bool ref_fast_state(sb_state *state, const ref_fast *fast, sb_site site, int order)
{
    const ref_motion *motion = fast->motion;
    fast_segment segment;
    fast_values points[3];
    if (order > 2 || (order > 0 && !site_is_plain(motion, site))) {
        return false;
    }
    fast_segment_load(&segment, fast, site.segment);
    const wide u = wide_times(segment.length, site.fraction);
    const double h = STEP * segment.length.hi;
    const double offsets[] = {0, h, -h};
    const double slopes[] = {segment.first_slope.hi, segment.last_slope.hi};
    if (order > 0 && (fmax(slopes[0], slopes[1]) > STEEPEST ||
                      fabs(fast->height.hi) + fabs(fast->slant.hi) > 0)) {
        return false;
    }
    for (int i = 0; i < (order > 0 ? 3 : 1); i++) {
        if (!fast_chain(&points[i], fast, &segment, wide_add(u, wide_of(offsets[i])))) {
            return false;
        }
    }
    double values[REF_CHANNELS + 1];
    for (int c = 0; c <= REF_CHANNELS; c++) {
        values[c] = value_of(&points[0], c).hi;
    }
    *state = (sb_state){{sample_of(values)}};
    if (order > 0) {
        state_differentiate(state, points, &motion->parabolas[ref_motion_piece(motion, site)], u,
                            h);
    }
    return true;
}

/* One difference needs no more than a third of the digits. */
bool ref_fast_orientation_speed(double *excess, const ref_fast *fast, sb_site site)
{
    const double h = 0x1p-33;
    fast_segment segment;
    wide_vec ahead;
    wide_vec behind;
    fast_segment_load(&segment, fast, site.segment);
    if (segment.source->in_joints ||
        !fast_bezier(&ahead, fast, &segment, wide_sum(site.fraction, h)) ||
        !fast_bezier(&behind, fast, &segment, wide_sum(site.fraction, -h))) {
        return false;
    }
    for (int i = 0; i < REF_DIMENSIONS; i++) {
        ahead.c[i] = wide_sub(ahead.c[i], behind.c[i]);
    }
    *excess =
        wide_sub(wide_div(wide_sqrt(wide_dot(&ahead, &ahead)), wide_times(segment.angle, 2 * h)),
                 wide_of(1))
            .hi;
    return isfinite(*excess);
}
