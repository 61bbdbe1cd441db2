/* The fit on the sphere, built for four dimensions. */
#include "impl/quaternion/rotation.h"

// NOLINTBEGIN(bugprone-suspicious-include)
#include "impl/fit/knots.c"
#include "impl/fit/middle.c"
#include "impl/fit/orientation.c"
// NOLINTEND(bugprone-suspicious-include)
