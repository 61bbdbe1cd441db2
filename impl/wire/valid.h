/* What is wrong with one record of an array, given those before it; or NULL. */
#ifndef IMPL_WIRE_VALID_H
#define IMPL_WIRE_VALID_H

#include <sinebar/wire.h>

#pragma GCC visibility push(hidden)

const char *wire_pace_fault(const void *paces, size_t index);
const char *wire_curve_fault(const void *curves, size_t index);
const char *wire_piece_fault(const void *pieces, size_t index);

#pragma GCC visibility pop

#endif
