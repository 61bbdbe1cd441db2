#include "oracle/spline/words.h"

#include "oracle/base/vector.h"

/* In radians: a twentieth of the last digit that posts write, 0.001 degrees. */
static const double AT_POINTS = 1e-6;

/* Between points a joint may stray this many times as far as the tool axis, which is the rotary
 * gain 6 degrees from the singular axis. */
static const double STRAY_GAIN = 10;

/* In radians. With a finer tolerance the limit stays that of the usual one. */
static const double LEAST_STRAY = 1 / DEGREES_PER_RADIAN;

/* On the singular axis a spline on the sphere takes the outer angle from its own direction, which
 * is only nearly the program's. Where there is no other way, it may miss by the axis tolerance up
 * to this many radians, and a move's turn by this share of itself. */
static const double MOST_MISS = 0.1 / DEGREES_PER_RADIAN, TURN_SHARE = 0.01;

typedef struct {
    const job *work;
    joints_reader *read;
    const void *motion;
    problem *error;
    double stray;
    size_t segment;    /* the next */
    sb_joints reached; /* at the end of the one before */
} words_walk;

sb_joints words_read_library(const void *motion, sb_site site)
{
    sb_state state;
    sb_motion_state(&state, motion, &(sb_setup){0}, site);
    return state.order[0].joints;
}

static bool joints_agree(const words_walk *self, const sb_joints *found, const sb_joints *due,
                         double limit, long line)
{
    for (int j = SB_INNER; j <= SB_OUTER; j++) {
        if (!(fabs(found->at[j] - due->at[j]) <= limit)) {
            return PROBLEM_AS(EXIT_NO_VERDICT, self->error, self->work->path->file, line,
                              "the spline has %c at %.4f degrees where the program has %.4f",
                              self->work->given.machine.letters[j],
                              found->at[j] * DEGREES_PER_RADIAN, due->at[j] * DEGREES_PER_RADIAN);
        }
    }
    return true;
}

/* A rapid in tip coordinates may run on any angles until the program has set them. */
static bool move_is_bound(const location *move)
{
    return move->angles == ANGLES_GIVEN ||
           (move->angles == ANGLES_ASSUMED && (!move->rapid || move->blend == BLEND_JOINTS));
}

static bool start_is_bound(const location *move)
{
    return move_is_bound(move - 1) ||
           (move[-1].angles == ANGLES_ASSUMED && move_is_bound(move) && !move->rapid);
}

/* A segment starts where the last ended, and has the programmed joints in its middle. */
static bool segment_check(words_walk *self, const location *move)
{
    const size_t index = self->segment++;
    const sb_joints before = self->reached;
    self->reached = self->read(self->motion, (sb_site){index, 1});
    if (!move_is_bound(move)) {
        return true;
    }
    const sb_joints start = self->read(self->motion, (sb_site){index, 0});
    if (!joints_agree(self, &start, &before, AT_POINTS, move->line)) {
        return false;
    }
    if (!start_is_bound(move)) {
        return true;
    }
    const sb_joints middle = self->read(self->motion, (sb_site){index, 0.5});
    const job_segment *segment = &self->work->segments[index];
    const sb_joints due = move_joints(
        move - 1, move,
        leg_share(&self->work->route[segment->leg], (segment->first + segment->last) / 2));
    return joints_agree(self, &middle, &due, self->stray, move->line);
}

/* No miss may hide that the program leaves the joint's travel. */
static bool point_check(const words_walk *self, const location *at)
{
    const job_settings *settings = self->work->settings;
    const joint_limits *travel = &settings->tool.limits[SB_OUTER];
    const double outer = at->joints.at[SB_OUTER];
    const bool may_miss = settings->axes_only && outer >= travel->least && outer <= travel->most;
    const double miss = may_miss ? fmin(self->work->fidelity.axis, MOST_MISS) : 0;
    return joints_agree(self, &self->reached, &at->joints, AT_POINTS + miss, at->line);
}

static bool turn_check(const words_walk *self, const location *move, const sb_joints *start)
{
    const double turn = move->joints.at[SB_OUTER] - move[-1].joints.at[SB_OUTER];
    sb_joints due = move->joints;
    due.at[SB_OUTER] = start->at[SB_OUTER] + turn;
    return joints_agree(self, &self->reached, &due, 2 * AT_POINTS + TURN_SHARE * fabs(turn),
                        move->line);
}

/* A move with no segment must end where it starts. */
static bool move_check(words_walk *self, const location *move)
{
    const job *work = self->work;
    const sb_joints start = self->reached;
    bool sound = !start_is_bound(move) || point_check(self, move - 1);
    while (sound && self->segment < work->segment_count &&
           work->route[work->segments[self->segment].leg].move == move) {
        sound = segment_check(self, move);
    }
    return sound &&
           (!move_is_bound(move) ||
            (point_check(self, move) && (!start_is_bound(move) || turn_check(self, move, &start))));
}

bool words_check(const job *work, joints_reader *read, const void *motion, problem *error)
{
    const toolpath *path = work->path; /* NULL if the job was not made from a program */
    if (path == NULL || !toolpath_has_rotary_words(path) || job_is_tilted(work->settings)) {
        return true;
    }
    words_walk self = {
        .work = work,
        .read = read,
        .motion = motion,
        .error = error,
        .stray = fmin(fmax(STRAY_GAIN * work->fidelity.axis, LEAST_STRAY), WORDS_MOST_STRAY),
        .reached = read(motion, (sb_site){0, 0})};
    bool sound = true;
    for (size_t i = 1; sound && i < path->count; i++) {
        sound = move_check(&self, &path->locations[i]);
    }
    return sound;
}

static sb_joints first_joints(const void *path, sb_site site)
{
    (void)site;
    return ((const toolpath *)path)->locations->joints;
}

bool words_check_unmoved(const job *work, problem *error)
{
    return words_check(work, first_joints, work->path, error);
}
