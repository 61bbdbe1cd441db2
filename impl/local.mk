pkginclude_HEADERS = include/sinebar/port.h include/sinebar/sinebar.h include/sinebar/types.h \
	include/sinebar/wire.h

lib_LTLIBRARIES = libsinebar.la
libsinebar_la_LIBADD = -lm
# current:revision:age. An added call raises the first and the last; a changed one ends the soname.
libsinebar_la_LDFLAGS = -version-info 1:0:1
libsinebar_la_SOURCES = \
	impl/fit/anchors.c impl/fit/array.c impl/fit/catalogue.c impl/fit/feed.c impl/fit/fit.h \
	impl/fit/inspect.c impl/fit/knots.c impl/fit/knots.h impl/fit/machine.c \
	impl/fit/motion.c impl/fit/orientation.c impl/fit/pose.c impl/fit/position.c \
	impl/fit/rates.c impl/fit/settle.c impl/fit/settle.h impl/fit/spans.c impl/fit/sphere.h \
	impl/fit/patch.c impl/fit/processor.c impl/fit/slerps.c impl/fit/stretch.c \
	impl/fit/table.c impl/fit/table.h \
	impl/servo/avx2.c impl/servo/chain.h impl/servo/clock.h impl/servo/curves.h \
	impl/servo/jet.h impl/servo/jet3.h impl/servo/joints.h impl/servo/kernel.h \
	impl/servo/kernels.h impl/servo/kinematics.h impl/servo/literal.c impl/servo/motion.h \
	impl/servo/neon.c impl/servo/patch.h impl/servo/portable.c impl/servo/tick.c \
	impl/servo/vec.h
include impl/fit/local.mk
include impl/store/local.mk
include impl/wire/local.mk
include impl/quaternion/local.mk
