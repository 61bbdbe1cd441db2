#include "tests/controller/controller.h"

#include <stdlib.h>

#include "tests/controller/fatal.h"
#include "tests/controller/interpreter.h"

static void write_trace(FILE *trace, const plan *pieces, const controller_options *options)
{
    servo loop = servo_start(pieces, options->format.period);
    setpoint row;

    csv_header(trace, &options->format);
    for (long tick = 0; servo_next(&loop, &row); tick++) {
        csv_row(trace, &options->format, tick, &row);
    }
}

void controller_run(FILE *trace, FILE *program, const controller_options *options)
{
    mill machine = test_mill;
    block_list blocks = blocks_read(program);
    move_list moves = interpret(&blocks, machine.home);

    rapids_shape(&moves, options->rapids, &machine);
    plan pieces = plan_pieces(&moves, &machine);

    if (pieces.count == 0) {
        fatal("the program has no move");
    }
    plan_look_ahead(&pieces);
    write_trace(trace, &pieces, options);
    free(pieces.items);
    free(moves.items);
    free(blocks.items);
}
