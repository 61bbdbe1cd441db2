/* The orientation spline in double (docs/math.md, "Orientation"). */
#include "ref/rough/rough.h"

/* An arc from a to b, of the angle th. */
typedef struct {
    rough_vec chord, sum; /* b - a and a + b */
    rough inverse_sum;    /* 1/|a + b| */
    rough ratio;          /* th/|b - a| */
} arc;

static inline arc arc_between(rough_vec a, rough_vec b)
{
    arc made = {.chord = rough_sub(b, a), .sum = rough_add(a, b)};
    const rough chord = rough_norm(made.chord);
    made.inverse_sum = rough_inverse(rough_norm(made.sum));
    made.ratio = 2 * rough_atan(chord * made.inverse_sum) * rough_inverse(chord);
    return made;
}

static rough_vec sphere_log(rough_vec a, rough_vec b)
{
    const arc along = arc_between(a, b);
    return rough_mul(2 * along.ratio * along.inverse_sum, rough_reject(along.chord, a));
}

/* From q along a unit tangent for an angle. */
typedef struct {
    rough_vec end, heading;
    rough sine;
} leg;

static leg leg_travel(rough_vec q, rough_vec tangent, rough angle)
{
    rough sine;
    rough cosine;
    rough_sin_cos(&sine, &cosine, angle);
    return (leg){rough_mix(cosine, q, sine, tangent), rough_mix(-sine, q, cosine, tangent), sine};
}

static rough_vec sphere_exp(rough_vec q, rough_vec w)
{
    const rough angle = rough_norm(w);
    return leg_travel(q, rough_mul(rough_inverse(angle), w), angle).end;
}

static rough_vec slerp(rough_vec a, rough_vec b, rough s)
{
    return sphere_exp(a, rough_mul(s, sphere_log(a, b)));
}

static void arc_start(rough_knot *k, const ref_location *locations)
{
    k[0].point = rough_unit(rough_from_doubles(locations[0].axis));
    k[1].point = rough_unit(rough_from_doubles(locations[1].axis));
    const rough_vec forward = sphere_log(k[0].point, k[1].point);
    k->step = rough_norm(forward);
    k[0].slope = rough_unit(forward);
    k[1].slope = rough_mul(-1, rough_unit(sphere_log(k[1].point, k[0].point)));
}

/* b = 6/lam^2 [(w.e1 - th) e0 + (w - (w.e1) e1) th/sin th] */
static void cubic_differentiate(rough_knot *k)
{
    rough_vec e0[2];
    rough th[2];
    leg first[2];
    for (int end = 0; end < 2; end++) {
        const rough speed = rough_norm(k[end].slope);
        e0[end] = rough_mul((end == 0 ? 1 : -1) * rough_inverse(speed), k[end].slope);
        th[end] = speed * k->step / 3;
        first[end] = leg_travel(k[end].point, e0[end], th[end]);
    }
    const rough scale = 6 * rough_inverse(k->step * k->step);
    for (int end = 0; end < 2; end++) {
        const rough_vec w = sphere_log(first[end].end, first[!end].end);
        const rough_vec e1 = first[end].heading;
        *(end == 0 ? &k->after : &k[1].before) =
            rough_mix(scale * (rough_dot(w, e1) - th[end]), e0[end],
                      scale * th[end] * rough_inverse(first[end].sine), rough_reject(w, e1));
    }
}

static rough_vec end_correction(const rough_knot *end, int way)
{
    const rough_knot *segment = way > 0 ? end : end - 1;
    const rough total = segment->step + segment[way].step;
    const rough s = segment->step * rough_inverse(total);
    const rough half = way * total / 2;
    const rough_vec d = sphere_exp(end->point, rough_mul(half, end->slope));
    const rough_vec at = slerp(slerp(end->point, d, s), slerp(d, (end + way)[way].point, s), s);
    const rough_vec miss = rough_reject(rough_sub(end[way].point, at), d);
    const rough_vec moved = rough_unit(rough_mix(1, d, rough_inverse(2 * s * (1 - s)), miss));
    return rough_mix(rough_inverse(half), sphere_log(end->point, moved), -1, end->slope);
}

static void quintic_control(rough_vec control[REF_QUINTIC], const rough_span *span)
{
    const rough th = span->step / 5;
    for (int end = 0; end < 2; end++) {
        const rough_frame *frame = &span->ends[end];
        const leg first = leg_travel(frame->point, rough_mul(1 - 2 * end, frame->tangent), th);
        const rough bend = span->step * first.sine / 4;
        control[end == 0 ? 0 : 5] = frame->point;
        control[end == 0 ? 1 : 4] = first.end;
        control[end == 0 ? 2 : 3] =
            sphere_exp(first.end, rough_mix(th, first.heading, bend, frame->curvature));
    }
}

/* B'(1/2), as in ref/arc.c. */
static rough_vec middle_velocity(const rough_span *span)
{
    rough_vec p[REF_QUINTIC];
    rough_vec v[REF_QUINTIC] = {{0}};
    quintic_control(p, span);
    for (int level = REF_QUINTIC - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
            const arc along = arc_between(p[i], p[i + 1]);
            p[i] = rough_mul(along.inverse_sum, along.sum);
            v[i] = rough_mix(along.inverse_sum, rough_reject(rough_add(v[i], v[i + 1]), p[i]),
                             along.ratio, along.chord);
        }
    }
    return v[0];
}

static rough middle_speed(const rough_span *span)
{
    return rough_norm(middle_velocity(span));
}

/* Newton's method for |B'(1/2)| = lam, with a flat quintic's dB'/dlam. */
static double angle_solve(const rough_span *given)
{
    const rough_vec turn = rough_sub(given->ends[1].curvature, given->ends[0].curvature);
    const rough_vec heading = rough_add(given->ends[0].tangent, given->ends[1].tangent);
    rough_span span = *given;
    for (int i = 0; i < REF_INNER_STEPS; i++) {
        const rough_vec velocity = middle_velocity(&span);
        const rough_vec drift = rough_mix(span.step / 16, turn, -7.0 / 16, heading);
        const double speed = creal(rough_norm(velocity));
        const double h = creal(speed - span.step) / (1 - creal(rough_dot(drift, velocity)) / speed);
        span.step += h;
        if (!(creal(span.step) > 0 && creal(span.step) < REF_MOST_ANGLE)) {
            return (double)NAN;
        }
        if (fabs(h) < ldexp(creal(span.step), REF_INNER_MAGNITUDE)) {
            break;
        }
    }
    return creal(span.step);
}

const rough_spline ROUGH_ORIENTATION = {true,           arc_start,    cubic_differentiate,
                                        end_correction, middle_speed, angle_solve};
