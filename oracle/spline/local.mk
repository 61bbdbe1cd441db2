# From a program to our spline's job.
liboracle_a_SOURCES += \
	oracle/spline/feeds.c oracle/spline/job.c oracle/spline/job.h oracle/spline/legs.c \
	oracle/spline/quaternions.c oracle/spline/reach.c oracle/spline/reference.c \
	oracle/spline/reference.h oracle/spline/refine.c oracle/spline/route.c oracle/spline/split.c \
	oracle/spline/stages.h oracle/spline/words.c oracle/spline/words.h \
	oracle/spline/fixture/advice.c oracle/spline/fixture/advice.h \
	oracle/spline/fixture/constraints.c oracle/spline/fixture/constraints.h \
	oracle/spline/fixture/estimate.c oracle/spline/fixture/estimate.h \
	oracle/spline/fixture/figures.c oracle/spline/fixture/fixture.c \
	oracle/spline/fixture/fixture.h oracle/spline/fixture/measurement.c \
	oracle/spline/fixture/measurement.h oracle/spline/fixture/placement.c \
	oracle/spline/fixture/placement.h oracle/spline/fixture/plots.c \
	oracle/spline/fixture/record.h oracle/spline/fixture/samples.c \
	oracle/spline/fixture/samples.h oracle/spline/fixture/search.c oracle/spline/fixture/search.h \
	oracle/spline/plan/envelope.c oracle/spline/plan/grid.c oracle/spline/plan/grid.h \
	oracle/spline/plan/plan.c oracle/spline/plan/plan.h oracle/spline/plan/probe.c \
	oracle/spline/plan/ramps.c oracle/spline/plan/schedule.h oracle/spline/plan/verify.c
