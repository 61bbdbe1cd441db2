# A controller of our own, with faults that can be switched on, to measure the audit (README.md).
check_LIBRARIES += tests/controller/libcontroller.a
tests_controller_libcontroller_a_SOURCES = \
	tests/controller/arc.c tests/controller/block.c \
	tests/controller/block.h tests/controller/controller.c \
	tests/controller/controller.h tests/controller/csv.c \
	tests/controller/csv.h tests/controller/cycle.c \
	tests/controller/fatal.c tests/controller/fatal.h \
	tests/controller/faults/blends.c tests/controller/faults/cycles.c \
	tests/controller/faults/edit.c tests/controller/faults/edit.h \
	tests/controller/faults/fault.c tests/controller/faults/fault.h \
	tests/controller/faults/faults.def tests/controller/faults/limits.c \
	tests/controller/faults/output.c tests/controller/faults/path.c \
	tests/controller/faults/rapids.c tests/controller/faults/reading.c \
	tests/controller/faults/rotary.c tests/controller/faults/timing.c \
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

check_PROGRAMS += tests/controller/controller tests/controller/honesty/test
tests_controller_controller_SOURCES = tests/controller/main.c
tests_controller_controller_LDADD = tests/controller/libcontroller.a -lm
tests_controller_honesty_test_SOURCES = tests/controller/honesty/test.c \
	tests/controller/honesty/check.c tests/controller/honesty/check.h
tests_controller_honesty_test_LDADD = tests/controller/libcontroller.a $(LDADD)
TESTS += tests/controller/honesty/test tests/controller/audit.sh
EXTRA_DIST += tests/controller/README.md \
	tests/controller/audit.sh tests/controller/survey.sh tests/controller/mill.ini \
	tests/controller/faults/programs

SURVEY_COUNT = 10000
run_survey = SINEBAR_BUILD='$(abs_builddir)' bash $(srcdir)/tests/controller/survey.sh
phony += survey
survey: sinebar$(EXEEXT) tests/controller/controller$(EXEEXT)
	$(run_survey) faults; faults=$$?; $(run_survey) sound 1 $(SURVEY_COUNT) && exit $$faults
