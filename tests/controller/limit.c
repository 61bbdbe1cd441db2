/* How fast a piece may be run. A joint q(s), at speed v, acceleration a and jerk j along it, has
 *
 *     velocity q' v,   acceleration q'' v^2 + q' a,   jerk q''' v^3 + 3 q'' v a + q' j.
 *
 * The largest q', q'' and q''' on the piece give a v, an a and a j that keep all three. */
#include "tests/controller/piece.h"

/* The share of a joint's limit that is planned with. Samples that are a tenth of a radian apart
 * miss under 0.2 % of a sine's peak; the rest is for the peaks of a blend. */
static const double limit_share = 0.98;
static const double samples_per_radian = 10;
enum {
    FEWEST_SAMPLES = 16
};
/* The share of acceleration and jerk that bends may take. The rest is for changes of speed. */
static const double bend_share = 0.7;

typedef struct {
    jet joints[JOINTS];
    double travel, turn; /* of X, Y and Z, and of A and C, in the program's coordinates */
} slopes;

static double radians_in(const move *step, double length)
{
    const double turn = (step->in_joints ? 0 : 2 * pose_turn(step->from, step->to)) * M_PI / 180;

    return (fabs(step->curve.sweep) + turn) * length / move_length(step);
}

static slopes largest_slopes(const piece *part)
{
    const double length = part->run.length;
    const double radians =
        radians_in(part->first, length) + (part->second ? radians_in(part->second, length) : 0);
    const int samples = FEWEST_SAMPLES + 2 * (int)(radians * samples_per_radian / 2);
    slopes most = {0};

    for (int i = 0; i <= samples; i++) {
        const jet_pose place = piece_jets(part, length * i / samples);
        const jet_pose joints = part->first->in_joints ? place : mill_joint_jets(place);

        most.travel = fmax(most.travel,
                           hypot(hypot(place.at[X].first, place.at[Y].first), place.at[Z].first));
        most.turn = fmax(most.turn, hypot(place.at[A].first, place.at[C].first));
        for (int joint = 0; joint < JOINTS; joint++) {
            jet *largest = &most.joints[joint];

            largest->first = fmax(largest->first, fabs(joints.at[joint].first));
            largest->second = fmax(largest->second, fabs(joints.at[joint].second));
            largest->third = fmax(largest->third, fabs(joints.at[joint].third));
        }
    }
    return most;
}

/* The highest speed at which neither the cut's own progress nor what its F measures is too fast. */
static double feed_speed(const move *step, const slopes *most)
{
    if (!step || step->kind != MOVE_CUT) {
        return HUGE_VAL;
    }
    const double distance = move_distance(step);
    const double measured = distance > NO_DISTANCE ? distance / most->travel
                                                   : pose_turn(step->from, step->to) / most->turn;

    return fmin(move_length(step), measured) / step->seconds;
}

/* A slope of zero gives an infinite quotient below, which is right: it sets no limit. */
void piece_limit(piece *part, const mill *machine)
{
    const slopes most = largest_slopes(part);
    double v = fmin(feed_speed(part->first, &most), feed_speed(part->second, &most));
    double a = HUGE_VAL, j = HUGE_VAL;
    rates spare[JOINTS];

    for (int joint = 0; joint < JOINTS; joint++) {
        const rates *limit = &machine->limit[joint];
        const jet *q = &most.joints[joint];

        v = fmin(v, limit_share * limit->velocity / q->first);
        v = fmin(v, sqrt(bend_share * limit->acceleration / q->second));
        v = fmin(v, cbrt(bend_share * limit->jerk / q->third));
    }
    for (int joint = 0; joint < JOINTS; joint++) {
        const rates *limit = &machine->limit[joint];
        const jet *q = &most.joints[joint];

        spare[joint].acceleration = limit_share * limit->acceleration - q->second * v * v;
        spare[joint].jerk = limit_share * limit->jerk - q->third * v * v * v;
        a = fmin(a, spare[joint].acceleration / q->first);
        a = fmin(a, spare[joint].jerk / 2 / (3 * q->second * v));
    }
    for (int joint = 0; joint < JOINTS; joint++) {
        const jet *q = &most.joints[joint];

        j = fmin(j, (spare[joint].jerk - 3 * q->second * v * a) / q->first);
    }
    part->run.limit = (rates){v, a, j};
}
