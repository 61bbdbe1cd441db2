#include "tests/controller/controller.h"

#include <stdlib.h>

#include "tests/controller/fatal.h"
#include "tests/controller/interpreter.h"

static move_list read_moves(FILE *program, const controller_options *options)
{
    block_list blocks = blocks_read(program);

    if (options->wrong) {
        fault_in_reading(&blocks, options->wrong);
    }
    move_list moves = interpret(&blocks, test_mill.home);

    free(blocks.items);
    if (options->wrong) {
        fault_in_moves(&moves, options->wrong);
    }
    rapids_shape(&moves, options->rapids, &test_mill);
    return moves;
}

static plan plan_moves(const move_list *moves, const fault *wrong)
{
    plan pieces = plan_pieces(moves, &test_mill);

    if (pieces.count == 0) {
        fatal("the program has no move");
    }
    if (wrong) {
        fault_in_pieces(&pieces, wrong);
    }
    plan_look_ahead(&pieces);
    return pieces;
}

void controller_run(FILE *trace, FILE *program, const controller_options *options)
{
    const move_list moves = read_moves(program, options);
    const plan pieces = plan_moves(&moves, options->wrong);
    setpoint_list rows = servo_run(&pieces, options->format.period);

    if (options->wrong) {
        fault_in_output(&rows, options->wrong);
    }
    csv_header(trace, &options->format);
    for (size_t tick = 0; tick < rows.count; tick++) {
        csv_row(trace, &options->format, (long)tick, &rows.items[tick]);
    }
    free(rows.items);
    free(pieces.items);
    free(moves.items);
}
