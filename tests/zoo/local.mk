# Faulty ports, in one library (docs/diagnosis.md). -rpath makes libtool build it shared.
check_LTLIBRARIES += tests/zoo/zoo.la
tests_zoo_zoo_la_SOURCES = \
	tests/zoo/axes.c tests/zoo/clock.c tests/zoo/feed.c tests/zoo/fit.c tests/zoo/joints.c \
	tests/zoo/port.c tests/zoo/sample.c tests/zoo/tips.c tests/zoo/zoo.h \
	impl/fit/knots.c impl/fit/middle.c impl/fit/orientation.c impl/fit/settle.c
tests_zoo_zoo_la_CPPFLAGS = $(AM_CPPFLAGS)
tests_zoo_zoo_la_LDFLAGS = -module -shared -avoid-version -rpath /nowhere
tests_zoo_zoo_la_LIBADD = -lm

zoo_tests = tests/zoo/correct.sh tests/zoo/cut.sh tests/zoo/mistakes.sh
TESTS += $(zoo_tests)
EXTRA_DIST += $(zoo_tests) tests/zoo/zoo.sh tests/zoo/paths
