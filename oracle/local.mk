# Everything but main is a library, so that tests can run the program with ports of their own.
noinst_LIBRARIES += liboracle.a
liboracle_a_SOURCES = \
	oracle/checks/allowance.c oracle/checks/allowance.h oracle/checks/checks.c \
	oracle/checks/checks.h oracle/checks/columns.c oracle/checks/columns.h \
	oracle/checks/condition.c oracle/checks/condition.h oracle/checks/conduct.c \
	oracle/checks/conformance.c oracle/checks/continuity.c oracle/checks/diagnosis.c \
	oracle/checks/differences.c oracle/checks/extreme.h oracle/checks/feed.c \
	oracle/checks/jacobian.c oracle/checks/joints.c oracle/checks/knots.c \
	oracle/checks/knots.h oracle/checks/ledger.c oracle/checks/ledger.h oracle/checks/limits.c \
	oracle/checks/measures.c oracle/checks/measures.h oracle/checks/own_error.c \
	oracle/checks/parameterization.c oracle/checks/path.c oracle/checks/peaks.c \
	oracle/checks/peaks.h oracle/checks/program.c oracle/checks/records.c \
	oracle/checks/rounding.c oracle/checks/schedule.c oracle/checks/series.c \
	oracle/checks/series.h oracle/checks/servo_time.c oracle/checks/slice.c \
	oracle/checks/slice.h oracle/checks/spectra.c oracle/checks/spectrum.c \
	oracle/checks/spectrum.h oracle/checks/speeds.c oracle/checks/stages.c \
	oracle/checks/stages.h oracle/checks/survey.c oracle/checks/survey.h oracle/checks/sweep.c \
	oracle/checks/ticks.c oracle/checks/ticks.h oracle/checks/tolerance.c \
	oracle/checks/tolerance.h oracle/checks/trial.c oracle/checks/trial.h oracle/cli/check.c \
	oracle/cli/cli.c oracle/cli/commands.h oracle/cli/common.c oracle/cli/cut.c \
	oracle/cli/cut.h oracle/cli/deliver.c oracle/cli/digests.c oracle/cli/engine.c \
	oracle/cli/fit.c oracle/cli/hearing.c oracle/cli/inputs.c oracle/cli/options.c \
	oracle/cli/options.h oracle/cli/plan.c oracle/cli/points.c oracle/cli/prepared.c \
	oracle/cli/prove.c oracle/cli/quote.c oracle/cli/quote.h oracle/cli/rerun.c \
	oracle/cli/rerun.h oracle/cli/sample.c oracle/cli/sampler.c oracle/cli/sampler.h \
	oracle/cli/serve.c oracle/cli/signals.c oracle/cli/values.c oracle/cli/values.h oracle/cli/vectors.c \
	oracle/job/clearance.c oracle/job/clearance.h oracle/job/feeds.c oracle/job/job.c \
	oracle/job/job.h oracle/job/legs.c oracle/job/reach.c oracle/job/reference.c \
	oracle/job/reference.h oracle/job/refine.c oracle/job/route.c oracle/job/split.c \
	oracle/job/stages.h oracle/plan/envelope.c oracle/plan/grid.c oracle/plan/grid.h \
	oracle/plan/plan.c oracle/plan/plan.h oracle/plan/probe.c oracle/plan/ramps.c \
	oracle/plan/schedule.h oracle/plan/verify.c oracle/timing/histogram.c \
	oracle/timing/histogram.h oracle/timing/stopwatch.c oracle/timing/stopwatch.h

ORACLE_LIBS = liboracle.a libmachine.a libinput.a libreports.a libref.a libref4.a libsupport.a libwire.la \
	libsinebar.la \
	$(ARB_LIBS) $(FFTW_LIBS) $(INIH_LIBS) $(MPFR_LIBS) $(GMP_LIBS) $(REPORTS_LIBS)

bin_PROGRAMS = sinebar
sinebar_SOURCES = oracle/main.c
sinebar_LDADD = $(ORACLE_LIBS)
# Link libsinebar in, so that the program runs from wherever it is put.
sinebar_LDFLAGS = -static

EXTRA_DIST += datasets/hard/corners.cls datasets/hard/feed-swings.csv \
	datasets/hard/holds-and-pivots.csv datasets/hard/pole-crossing.csv \
	datasets/hard/pole-near-miss.csv datasets/hard/pole-rest.csv datasets/hard/uneven-steps.csv

datasetsdir = $(pkgdatadir)/datasets
dist_datasets_DATA = datasets/README.md datasets/ballnose.csv datasets/five-points.csv \
	datasets/side-milling.csv
