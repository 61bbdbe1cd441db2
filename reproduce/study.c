#include "reproduce/study.h"

#include <stdlib.h>

#include "oracle/base/parallel.h"
#include "oracle/controllers/kinds.h"

enum {
    SPEED_SAMPLES = 400 /* a segment: the peaks are then read to 4 digits */
};

typedef enum {
    DO_CHECK = 1,
    DO_PLAN = 2,
    DO_BUILTIN = 4,
    DO_NATURAL = 8
} study_step;

typedef struct {
    const char *file, *machine;
    double height; /* of the offset */
    unsigned steps;
} study_recipe;

static const study_recipe RECIPES[STUDIES] = {
    [STUDY_SIDE] = {"datasets/side-milling.csv", "table-ac", 140.8417,
                    DO_CHECK | DO_BUILTIN | DO_NATURAL},
    [STUDY_SIDE_AB] = {"datasets/side-milling.csv", "table-ab", 304.8, 0},
    [STUDY_SIDE_PLANNED] = {"datasets/side-milling.csv", "datasets/machines/thesis-c-limit.ini",
                            140.8417, DO_CHECK | DO_PLAN},
    [STUDY_BALLNOSE] = {"datasets/ballnose.csv", "table-ac", 140.8417, DO_CHECK | DO_BUILTIN},
    [STUDY_BALLNOSE_AB] = {"datasets/ballnose.csv", "table-ab", 304.8, 0},
    [STUDY_FIVE] = {"datasets/five-points.csv", "table-ac", 0, 0},
    [STUDY_THIRTEEN] = {"reproduce/thirteen-points.csv", "table-ac", 0, 0},
};

static bool port_measure(competitor *one, const study *self, const char *name, problem *error)
{
    test_case test = self->test;
    test.subject = one->port = controller_find(CONTROLLERS, name);
    test.scope = CASE_MEASURE;
    return case_run(&one->motion, &test, error);
}

static bool job_read(study *self, const study_recipe *recipe, const char *source, problem *error)
{
    const bool plans = (recipe->steps & DO_PLAN) != 0;
    test_case *test = &self->test;
    self->file = memory_format("%s/%s", source, recipe->file);
    self->machine_file =
        memory_format("%s%s%s", plans ? source : "", plans ? "/" : "", recipe->machine);
    *test = (test_case){.file = self->file,
                        .path = &self->path,
                        .work = &self->work,
                        .job = {.period_ns = 1000000, .plan = plans},
                        .subject = controller_find(CONTROLLERS, "builtin"),
                        .limits = MOTION_USUAL_LIMITS,
                        .cut_height = 10,
                        .bits = 128,
                        .jobs = parallel_cores()};
    if (!machine_load(&test->job.tool, self->machine_file, error)) {
        return false;
    }
    test->job.tool.setup.offset.z = recipe->height;
    const read_settings settings = job_read_settings(&test->job);
    if (!toolpath_read(&self->path, self->file, &settings, error)) {
        return false;
    }
    if (job_make(&self->work, &self->path, &test->job, error)) {
        const sb_outcome outcome = sb_motion_fit(&self->motion, &self->work.given);
        if (outcome.status == SB_OK) {
            return true;
        }
        job_explain(error, &self->work, outcome);
        job_clear(&self->work);
    }
    toolpath_clear(&self->path);
    return false;
}

static bool study_open(study *self, const study_recipe *recipe, const char *source, problem *error)
{
    const unsigned steps = recipe->steps;
    return job_read(self, recipe, source, error) &&
           ((steps & DO_CHECK) == 0 || case_run(&self->checked, &self->test, error)) &&
           ((steps & DO_BUILTIN) == 0 || port_measure(&self->builtin, self, "builtin", error)) &&
           ((steps & DO_NATURAL) == 0 || port_measure(&self->natural, self, "natural", error));
}

study *studies_open(const char *source, problem *error)
{
    study *all = memory_alloc(STUDIES, sizeof *all);
    for (size_t i = 0; i < STUDIES; i++) {
        if (!study_open(&all[i], &RECIPES[i], source, error)) {
            studies_close(all);
            return NULL;
        }
    }
    return all;
}

void studies_close(study *all)
{
    for (study *one = all; one < all + STUDIES; one++) {
        results_clear(&one->builtin.motion);
        results_clear(&one->natural.motion);
        results_clear(&one->checked);
        if (one->motion != NULL) {
            sb_motion_free(one->motion);
            job_clear(&one->work);
            toolpath_clear(&one->path);
        }
        free(one->file);
        free(one->machine_file);
    }
    free(all);
}

double study_figure(const study *self, figure_id id)
{
    const figure *found = results_find(&self->checked, id, BASIS_EVERY_TICK);
    found = found != NULL ? found : results_find(&self->checked, id, BASIS_SAMPLED);
    return found != NULL ? found->value : (double)NAN;
}

void study_speeds(speed_survey *found, const study *self, quintic_kind kind, int rounds)
{
    const sb_run *run = self->work.given.runs;
    const size_t count = run->count - 1;
    track_segment *segments = memory_alloc(count, sizeof *segments);
    const bool settled = tips_quintic(segments, run->locations, count, kind, rounds);
    double length = 0;
    for (size_t i = 0; i < count; i++) {
        segments[i].u = length;
        length += segments[i].length;
    }
    *found = (speed_survey){1, 1, 0, {.width = length}, {.width = length}};
    for (const track_segment *one = segments; one < segments + count; one++) {
        for (int k = 0; k < SPEED_SAMPLES; k++) {
            const double u = one->length * (k + 0.5) / SPEED_SAMPLES;
            const double speed = vector_length(tip_derivative(one, u, 1));
            found->least = fmin(found->least, speed);
            found->most = fmax(found->most, speed);
            found->mean_error += fabs(speed - 1) * one->length / SPEED_SAMPLES / length;
            series_add(&found->speed, one->u + u, speed);
            series_add(&found->error, one->u + u, 100 * fabs(speed - 1));
        }
    }
    if (!settled && rounds == TRACK_ROUNDS) {
        found->least = found->most = found->mean_error = (double)NAN;
    }
    free(segments);
}

static sb_joints joints_for(sb_vec3 axis, const sb_joints *near)
{
    sb_state state = {.order[0].pose.axis = axis};
    sb_machine_inverse(&state, sb_machine_find("table-ac"), &(sb_setup){0}, near);
    return state.order[0].joints;
}

static void swing_trace(swing *found, sb_vec3 from, sb_vec3 to, const sb_joints *first,
                        const sb_joints *last)
{
    const sb_vec3 normal = vector_unit(vector_cross(from, to));
    found->apart = 0;
    for (int k = 0; k <= SWING_SAMPLES; k++) {
        const double share = (double)k / SWING_SAMPLES;
        const sb_vec3 due = vector_turned(from, normal, share * vector_angle(from, to));
        sb_joints joints;
        sb_pose pose;
        for (int j = 0; j < SB_JOINTS; j++) {
            joints.at[j] = first->at[j] + share * (last->at[j] - first->at[j]);
        }
        sb_machine_forward(&pose, sb_machine_find("table-ac"), &(sb_setup){0}, &joints);
        found->traced[k] = point_of(pose.axis);
        found->circle[k] = point_of(due);
        found->apart = larger(found->apart, DEGREES_PER_RADIAN * vector_angle(due, pose.axis));
    }
}

void swing_first(swing *found)
{
    const sb_vec3 from = {1, 0, 0};
    const sb_vec3 to = vector_unit((sb_vec3){1, 1, 1});
    const sb_joints first = joints_for(from, &(sb_joints){.at[SB_OUTER] = -M_PI / 2});
    const sb_joints last = joints_for(to, &first);
    swing_trace(found, from, to, &first, &last);
}

/* The thesis prints the end with a negative z, which is not the 54.7 degrees away that it says. */
void swing_second(swing *found, double turn)
{
    const sb_vec3 to = vector_unit((sb_vec3){-1, -1, 1});
    const sb_joints last = joints_for(to, &(sb_joints){.at[SB_OUTER] = M_PI / 4});
    swing_trace(found, (sb_vec3){0, 0, 1}, to,
                &(sb_joints){.at[SB_OUTER] = last.at[SB_OUTER] - turn}, &last);
}
