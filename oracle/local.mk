# Everything but main is a library, so that tests can call it. Each layer uses only those above it.
noinst_LIBRARIES += liboracle.a
liboracle_a_SOURCES =
nodist_liboracle_a_SOURCES =
include oracle/base/local.mk
include oracle/results/local.mk
include oracle/machine/local.mk
include oracle/program/local.mk
include oracle/trace/local.mk
include oracle/spline/local.mk
include oracle/controllers/local.mk
include oracle/checks/local.mk
include oracle/timing/local.mk
include oracle/run/local.mk
include oracle/cli/local.mk
include reports/local.mk

ORACLE_LIBS = liboracle.a libref.a libref4.a libwire.la libsinebar.la \
	$(ARB_LIBS) $(FFTW_LIBS) $(INIH_LIBS) $(MPFR_LIBS) $(GMP_LIBS) $(REPORTS_LIBS)

bin_PROGRAMS = sinebar
sinebar_SOURCES = oracle/main.c
sinebar_LDADD = $(ORACLE_LIBS)
# Link libsinebar in, so that the program runs from wherever it is put.
sinebar_LDFLAGS = -static
