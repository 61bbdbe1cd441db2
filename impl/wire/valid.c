/* What a sampler may assume of its coefficients. */
#include <math.h>

#include "impl/wire/valid.h"

static bool is_size(double value)
{
    return value >= 0 && isfinite(value);
}

static bool is_vector(sb_vec3 a)
{
    return isfinite(a.x) && isfinite(a.y) && isfinite(a.z);
}

static bool is_ramp(sb_ramp ramp)
{
    return is_size(ramp.jerk_time) && is_size(ramp.rise_time) && ramp.rise_time >= ramp.jerk_time &&
           (ramp.jerk_time > 0 || ramp.rise_time == 0);
}

/* Loose enough for control points that were rounded to single precision. */
static bool is_unit(sb_vec3 a)
{
    return fabs(a.x * a.x + a.y * a.y + a.z * a.z - 1) < 1e-6;
}

const char *wire_curve_fault(const void *curves, size_t index)
{
    const sb_curve *curve = (const sb_curve *)curves + index;
    const sb_segment *size = &curve->size;
    bool valid = is_size(size->length) && size->length > 0 && is_size(size->angle) &&
                 isfinite(size->rate_start) && isfinite(size->rate_end) && is_size(curve->u) &&
                 is_size(curve->v);
    for (int k = 0; k < SB_TERMS; k++) {
        valid = valid && is_vector(curve->tip[k]) && is_unit(curve->axis[k]);
    }
    return valid ? NULL : "a curve has a number that is out of range";
}

static bool piece_is_valid(const sb_piece *piece)
{
    return is_size(piece->u) && is_size(piece->length) && is_size(piece->feed[0]) &&
           piece->feed[0] > 0 && isfinite(piece->feed[1]) && isfinite(piece->feed[2]) &&
           is_size(piece->time) && is_size(piece->duration);
}

static const char DISORDER[] = "the pieces are not in the order of their curves";
static const char BAD_PACE[] = "a pace has a number that is out of range";

const char *wire_piece_fault(const void *pieces, size_t index)
{
    const sb_piece *piece = (const sb_piece *)pieces + index;
    if (!piece_is_valid(piece)) {
        return "a piece has a number that is out of range";
    }
    const bool follows = index == 0 ? piece->segment == 0 : piece->segment - piece[-1].segment <= 1;
    return follows ? NULL : DISORDER;
}

const char *wire_pace_fault(const void *paces, size_t index)
{
    const sb_pace *pace = (const sb_pace *)paces + index;
    return is_size(pace->u) && is_size(pace->duration) && is_ramp(pace->start) &&
                   is_ramp(pace->stop) && pace->periods > 0
               ? NULL
               : BAD_PACE;
}

/* Its pieces go through each of its curves in turn. */
static bool pieces_follow(const sb_piece *pieces, const sb_pace *pace, size_t first_curve)
{
    for (size_t i = 1; i < pace->piece_count; i++) {
        if (!(pieces[i].time >= pieces[i - 1].time)) {
            return false;
        }
    }
    return pieces[0].segment == first_curve &&
           pieces[pace->piece_count - 1].segment == first_curve + pace->curve_count - 1;
}

static const char *paces_fault(const sb_coefficients *fitted)
{
    static const char UNEVEN[] = "the paces do not add up to the curves and the pieces";
    size_t curves = 0;
    size_t pieces = 0;
    int64_t ticks = 1;
    for (size_t r = 0; r < fitted->pace_count; r++) {
        const sb_pace *pace = &fitted->paces[r];
        if (pace->curve_count - 1 >= fitted->curve_count - curves ||
            pace->piece_count - 1 >= fitted->piece_count - pieces) {
            return UNEVEN;
        }
        if (wire_pace_fault(fitted->paces, r) != NULL || pace->periods > SB_MAX_TICKS - ticks) {
            return BAD_PACE;
        }
        if (!pieces_follow(fitted->pieces + pieces, pace, curves)) {
            return DISORDER;
        }
        curves += pace->curve_count;
        pieces += pace->piece_count;
        ticks += pace->periods;
    }
    return curves > 0 && curves == fitted->curve_count && pieces == fitted->piece_count ? NULL
                                                                                        : UNEVEN;
}

const char *sb_coefficients_fault(const sb_coefficients *fitted)
{
    const char *cause = fitted->period_ns > 0 ? NULL : "the period is not positive";
    for (size_t i = 0; i < fitted->curve_count && cause == NULL; i++) {
        cause = wire_curve_fault(fitted->curves, i);
    }
    for (size_t i = 0; i < fitted->piece_count && cause == NULL; i++) {
        cause = wire_piece_fault(fitted->pieces, i);
    }
    return cause != NULL ? cause : paces_fault(fitted);
}
