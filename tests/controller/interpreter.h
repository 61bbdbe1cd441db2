/* From blocks to moves: the modal state of RS274, with LinuxCNC's meanings. */
#ifndef TESTS_CONTROLLER_INTERPRETER_H
#define TESTS_CONTROLLER_INTERPRETER_H

#include "tests/controller/block.h"
#include "tests/controller/move.h"

/* The first move starts at `home`. The caller frees `items`. */
move_list interpret(const block_list *blocks, pose home);

#endif
