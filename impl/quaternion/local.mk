# The orientation spline on unit quaternions.
libsinebar_la_SOURCES += impl/quaternion/fit.c impl/quaternion/inspect.c \
	impl/quaternion/rotation.h impl/quaternion/sphere.c impl/quaternion/tick.c
