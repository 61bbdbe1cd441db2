#include "tests/controller/faults/fault.h"

const fault faults[FAULT_COUNT] = {
#define FAULT(constant, ...) {FAULT_##constant, __VA_ARGS__},
#include "tests/controller/faults/faults.def"
#undef FAULT
};
