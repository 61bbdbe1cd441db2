/* Arc length, and the feed-correction polynomial: u as a septic in the arc length, which is exact
 * to the second derivative at both ends of a segment, and of least squares between. */
#include "impl/servo/vec.h"
#include "oracle/base/memory.h"
#include "oracle/controllers/rivals/track.h"

enum {
    PANELS = 16, /* of the quadrature, which is of order 6 in each */
    SAMPLES = 16 /* intervals, for the least squares */
};

/* Gauss's three-point rule. */
static double panel_length(const track_segment *segment, double from, double width)
{
    const double middle = from + width / 2;
    const double reach = sqrt(0.15) * width;
    return width / 18 *
           (5 * vec_norm(tip_derivative(segment, middle - reach, 1)) +
            8 * vec_norm(tip_derivative(segment, middle, 1)) +
            5 * vec_norm(tip_derivative(segment, middle + reach, 1)));
}

double tip_arc(const track_segment *segment, double u)
{
    double sum = 0;
    for (int i = 0; i < PANELS; i++) {
        sum += panel_length(segment, u * i / PANELS, u / PANELS);
    }
    return sum;
}

double correction_at(const track_segment *segment, double share)
{
    double u = 0;
    for (int k = CORRECTION_TERMS - 1; k >= 0; k--) {
        u = u * share + segment->correction[k];
    }
    return u;
}

/* Of u in the share of the arc length S: S/|P'|, and half of -S^2 P'.P''/|P'|^4. */
typedef struct {
    double first, half_second;
} end_terms;

static end_terms terms_at(const track_segment *segment, double u)
{
    const sb_vec3 slope = tip_derivative(segment, u, 1);
    const double rate = segment->distance / vec_norm(slope);
    return (end_terms){rate, -rate * rate * vec_dot(slope, tip_derivative(segment, u, 2)) /
                                 (2 * vec_dot(slope, slope))};
}

static void ends_match(track_segment *segment)
{
    const end_terms from = terms_at(segment, 0);
    const end_terms to = terms_at(segment, segment->length);
    const double where = segment->length - from.first - from.half_second;
    const double slope = to.first - from.first - 2 * from.half_second;
    const double bend = to.half_second - from.half_second;
    double *c = segment->correction;
    c[0] = c[6] = c[7] = 0;
    c[1] = from.first;
    c[2] = from.half_second;
    c[3] = 10 * where - 4 * slope + bend;
    c[4] = -15 * where + 7 * slope - 2 * bend;
    c[5] = 6 * where - 3 * slope + bend;
}

/* What is left is x^3 (1 - x)^3 (a + b x), which leaves the ends alone. */
void correction_fit(track_segment *segment)
{
    static const double BUMP[] = {1, -3, 3, -1};
    double moments[3] = {0};
    double misses[2] = {0};
    double arc = 0;
    const double width = segment->length / SAMPLES;
    ends_match(segment);
    for (int i = 1; i < SAMPLES; i++) {
        arc += panel_length(segment, (i - 1) * width, width);
        const double x = arc / segment->distance;
        const double bump = pow(x * (1 - x), 3);
        const double miss = i * width - correction_at(segment, x);
        moments[0] += bump * bump;
        moments[1] += bump * bump * x;
        moments[2] += bump * bump * x * x;
        misses[0] += bump * miss;
        misses[1] += bump * miss * x;
    }
    const double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    const double a = (misses[0] * moments[2] - misses[1] * moments[1]) / determinant;
    const double b = (misses[1] * moments[0] - misses[0] * moments[1]) / determinant;
    for (size_t k = 0; k < COUNT_OF(BUMP); k++) {
        segment->correction[3 + k] += a * BUMP[k];
        segment->correction[4 + k] += b * BUMP[k];
    }
}
