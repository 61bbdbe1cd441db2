noinst_LIBRARIES += libref.a
libref_a_SOURCES = \
	ref/anchors.c ref/bezier.c ref/feed.c ref/fit.h ref/iteration.c ref/knots.c \
	ref/machine.c ref/machine.h ref/motion.c ref/motion.h ref/number/jet.c ref/number/jet.h \
	ref/number/real.c ref/number/real.h ref/number/vec.c ref/number/vec.h ref/number/vjet.c \
	ref/number/vjet.h ref/orient.c ref/orientation.c ref/position.c ref/ramp.c ref/sample.c \
	ref/sphere.c ref/sphere.h ref/state.c ref/state.h ref/synchronise.c ref/ticks.c \
	ref/arc.c ref/newton.c ref/number/band.c ref/number/band.h ref/runs.c ref/spline.c \
	ref/rough/jacobian.c ref/rough/number.h ref/rough/orientation.c ref/rough/position.c \
	ref/rough/rough.h ref/rough/settle.c ref/stretch.c
include ref/quaternion/local.mk
