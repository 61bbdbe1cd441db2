# A controller of our own, with faults that can be switched on, to measure the audit (README.md).
check_LIBRARIES += tests/controller/libcontroller.a
tests_controller_libcontroller_a_SOURCES = \
	tests/controller/arc.c tests/controller/block.c \
	tests/controller/block.h tests/controller/controller.c \
	tests/controller/controller.h tests/controller/csv.c \
	tests/controller/csv.h tests/controller/cycle.c \
	tests/controller/fatal.c tests/controller/fatal.h \
	tests/controller/interpreter.c tests/controller/interpreter.h \
	tests/controller/jet.h tests/controller/limit.c \
	tests/controller/mill.c tests/controller/mill.h \
	tests/controller/modes.c tests/controller/modes.h \
	tests/controller/move.c tests/controller/move.h \
	tests/controller/piece.c tests/controller/piece.h \
	tests/controller/plan.c tests/controller/plan.h \
	tests/controller/profile.c tests/controller/profile.h \
	tests/controller/random/arcs.c tests/controller/random/holes.c \
	tests/controller/random/lines.c tests/controller/random/program.c \
	tests/controller/random/program.h tests/controller/random/shapes.h \
	tests/controller/random/writer.c tests/controller/random/writer.h \
	tests/controller/rapids.c tests/controller/rapids.h \
	tests/controller/servo.c tests/controller/servo.h

check_PROGRAMS += tests/controller/controller
tests_controller_controller_SOURCES = tests/controller/main.c
tests_controller_controller_LDADD = tests/controller/libcontroller.a -lm
EXTRA_DIST += tests/controller/mill.ini tests/controller/survey.sh

SURVEY_COUNT = 10000
phony += survey
survey: sinebar$(EXEEXT) tests/controller/controller$(EXEEXT)
	SINEBAR_BUILD='$(abs_builddir)' bash $(srcdir)/tests/controller/survey.sh sound 1 $(SURVEY_COUNT)
