/* Cover all ticks with patches (docs/servo.md). */
#include <stdlib.h>
#include <string.h>

#include "impl/fit/table.h"
#include "impl/servo/kinematics.h"

enum {
    MOST_HALVINGS = 63 /* bring any number of ticks to one */
};

/* A fit needs a few patches for each piece and anchor. Loaded numbers that no polynomial follows
 * would take one for each tick. */
static const size_t PATCHES_PER_PIECE = 256;
static const size_t PATCHES_PER_ANCHOR = 8;
static const size_t SPARE_PATCHES = 16384;

static bool table_is_full(const motion_table *table, const sb_motion *motion)
{
    return motion->loaded && table->count > SPARE_PATCHES +
                                                PATCHES_PER_PIECE * motion->piece_count +
                                                PATCHES_PER_ANCHOR * motion->anchor_count;
}

void table_clear(motion_table *table)
{
    free(table->storage);
    *table = (motion_table){.kernel = SB_KERNEL_LITERAL};
}

/* realloc can grow a large table without a second copy, but it does not keep the alignment. */
static bool table_resize(motion_table *table, size_t room)
{
    const ptrdiff_t was = table->room > 0 ? (char *)table->patches - (char *)table->storage : 0;
    char *storage = room < SIZE_MAX / sizeof(motion_patch)
                        ? realloc(table->storage, room * sizeof(motion_patch) + CACHE_LINE)
                        : NULL;
    if (storage == NULL) {
        return false;
    }
    char *aligned = storage + -(uintptr_t)storage % CACHE_LINE;
    if (aligned != storage + was) {
        memmove(aligned, storage + was, table->count * sizeof(motion_patch));
    }
    table->storage = storage;
    table->patches = (motion_patch *)aligned;
    table->room = room;
    return true;
}

/* Halve the stretch until each part is one patch. The stack holds the last ticks of the parts. */
static sb_status table_cover(motion_table *table, const tick_stretch *stretch)
{
    int64_t lasts[MOST_HALVINGS + 1] = {stretch->last_tick};
    int64_t first = stretch->first_tick;
    for (int top = 0; top >= 0;) {
        if (table->count + 2 > table->room && !table_resize(table, 2 * table->room)) {
            return SB_NO_MEMORY;
        }
        if (table_is_full(table, stretch->motion)) {
            return SB_BAD_JOB;
        }
        const int64_t last = lasts[top];
        if (patch_fit(&table->patches[table->count], stretch, first, last)) {
            table->count++;
            first = last + 1;
            top--;
        } else {
            lasts[++top] = first + (last - first) / 2;
        }
    }
    return SB_OK;
}

static sb_outcome table_fill(motion_table *table, const sb_motion *motion)
{
    if (!table_resize(table, motion->segment_count + 2)) {
        return (sb_outcome){SB_NO_MEMORY, 0};
    }
    int64_t tick = 0;
    for (size_t i = 0; i < motion->span_count; i++) {
        const motion_span *span = &motion->spans[i];
        const bool ends_piece = i + 1 == motion->span_count || span[1].piece != span->piece;
        while (ends_piece && tick <= span->last_tick) {
            const tick_stretch stretch = stretch_from(motion, span->piece, tick, span->last_tick);
            const sb_status status = table_cover(table, &stretch);
            if (status != SB_OK) {
                return (sb_outcome){status, stretch.piece->segment};
            }
            tick = stretch.last_tick + 1;
        }
    }
    return (sb_outcome){table_resize(table, table->count + 1) ? SB_OK : SB_NO_MEMORY, 0};
}

static void table_describe(motion_table *table, const sb_machine *machine)
{
    table->slide_signs =
        jet3_term(kinematics_slides(machine, jet3_constant((sb_vec3){1, 1, 1})), 0);
    for (int j = 0; j < SB_JOINTS; j++) {
        table->counts_per_unit.at[j] = 1 / machine->unit.at[j];
    }
}

sb_outcome sb_motion_tabulate(sb_motion *motion, sb_kernel kernel)
{
    motion_table *table = &motion->table;
    table_clear(table);
    if (kernel == SB_KERNEL_LITERAL || !sb_kernel_runs(kernel)) {
        return (sb_outcome){kernel == SB_KERNEL_LITERAL ? SB_OK : SB_BAD_JOB, 0};
    }
    const sb_outcome outcome = table_fill(table, motion);
    if (outcome.status != SB_OK) {
        table_clear(table);
        return outcome;
    }
    table_describe(table, &motion->model.machine);
    table->kernel = kernel;
    return outcome;
}

size_t sb_motion_table_bytes(const sb_motion *motion)
{
    return motion->table.room * sizeof(motion_patch);
}
