#include "oracle/run/sample/samples.h"

#include <inttypes.h>
#include <stdlib.h>

#include "oracle/run/sample/mat.h"

static const struct {
    const char *name;
    sample_cell first;
    size_t columns;
} VARIABLES[] = {
    {"Sampled_Time", CELL_TIME, 1},
    {"Sampled_Arc_Distance", CELL_U, 1},
    {"Sampled_Position", CELL_TIP, REF_DIMENSIONS},
    {"Sampled_Angular_Arc_Distance", CELL_V, 1},
    {"Sampled_Orientation", CELL_AXIS, REF_DIMENSIONS},
    {"Sampled_Axis_Commands", CELL_JOINTS, SB_JOINTS},
    {"Sampled_Quaternion", CELL_QUATERNION, REF_COMPONENTS}, /* last, as it may be left out */
};

typedef struct {
    mat_matrix matrices[COUNT_OF(VARIABLES)];
    size_t count, filled;
} workspace;

static bool row_store(void *context, const sample_row *row)
{
    workspace *all = context;
    for (size_t i = 0; i < all->count; i++) {
        const mat_matrix *matrix = &all->matrices[i];
        for (size_t j = 0; j < matrix->columns; j++) {
            matrix->values[j * matrix->rows + all->filled] = row->values[VARIABLES[i].first + j];
        }
    }
    all->filled++;
    return true;
}

bool samples_save(const char *file, sampler *from, problem *error)
{
    const int64_t most = mat_most_rows(SB_JOINTS);
    if (from->count > most) {
        return PROBLEM(error, file, 0,
                       "a MAT-file holds at most %" PRId64 " ticks, and this would be %" PRId64
                       "; choose fewer with --every or --ticks",
                       most, from->count);
    }
    if (!mat_check(error)) {
        return false;
    }
    workspace all = {.count = COUNT_OF(VARIABLES) - !from->has_quaternions};
    for (size_t i = 0; i < all.count; i++) {
        const size_t columns = VARIABLES[i].columns;
        all.matrices[i] = (mat_matrix){VARIABLES[i].name, (size_t)from->count, columns,
                                       memory_alloc((size_t)from->count, columns * sizeof(double))};
    }
    sampler_run(from, false, row_store, &all);
    const bool saved = port_is_sound(&from->source.order, error) &&
                       mat_write(file, all.matrices, all.count, error);
    for (size_t i = 0; i < all.count; i++) {
        free(all.matrices[i].values);
    }
    return saved;
}
