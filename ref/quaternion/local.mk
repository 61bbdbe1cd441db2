# The orientation spline on unit quaternions: the sphere's sources, built a second time.
libref_a_SOURCES += ref/quaternion/rotation.c ref/quaternion/rotation.h

noinst_LIBRARIES += libref4.a
libref4_a_CPPFLAGS = $(AM_CPPFLAGS) -include $(srcdir)/ref/quaternion/four.h
libref4_a_SOURCES = ref/quaternion/curve.c ref/quaternion/curve.h ref/quaternion/four.h \
	ref/arc.c ref/bezier.c ref/iteration.c ref/knots.c ref/newton.c ref/number/vec.c \
	ref/number/vjet.c ref/orientation.c ref/rough/jacobian.c ref/rough/orientation.c \
	ref/rough/settle.c ref/sphere.c ref/spline.c ref/stretch.c ref/synchronise.c
