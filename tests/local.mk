LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export SINEBAR_SOURCE='$(abs_srcdir)' SINEBAR_BUILD='$(abs_builddir)';

check_LIBRARIES = libtest.a
libtest_a_SOURCES = tests/support/tap.c tests/support/tap.h \
	tests/support/random.c tests/support/random.h tests/support/paths.c tests/support/paths.h \
	tests/support/trace.h

# What a test program links with, unless it says otherwise.
LDADD = libtest.a $(ORACLE_LIBS)
AM_LDFLAGS = -no-install

check_PROGRAMS += tests/support/csv-gap tests/support/faulty datasets/hard/generate
tests_support_faulty_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=ref_fast_next
EXTRA_DIST += tests/support/tap.sh tests/support/arrangement.sh tests/expected tests/oracle/run/campaign/found

program_tests = \
	tests/impl/fit tests/impl/machine tests/impl/servo \
	tests/ref/feed tests/ref/motion tests/ref/numbers \
	tests/oracle/checks/reference/columns tests/oracle/checks/reference/parts \
	tests/oracle/controllers/controller tests/oracle/base/memory tests/oracle/base/unit
script_tests = tests/oracle/checks/reference/limits.sh \
	tests/oracle/run/campaign/cases.sh tests/oracle/run/shard.sh tests/oracle/run/campaign/verdicts.sh \
	tests/oracle/checks/reference/details.sh tests/oracle/checks/reference/equality.sh \
	tests/oracle/checks/reference/faults.sh tests/oracle/checks/reference/memory.sh tests/oracle/checks/reference/thesis.sh \
	tests/oracle/cli/expected.sh tests/oracle/cli/output.sh tests/oracle/cli/refusals.sh
tests_oracle_checks_reference_columns_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=measures_by_mpfr
check_PROGRAMS += $(program_tests)
TESTS += $(script_tests) $(program_tests)
EXTRA_DIST += $(script_tests)

include tests/oracle/program/local.mk
include tests/oracle/machine/local.mk
include tests/oracle/trace/local.mk
include tests/oracle/spline/local.mk
include tests/oracle/controllers/remote/local.mk
include tests/oracle/run/bench/local.mk
include tests/oracle/checks/motion/local.mk
include tests/oracle/results/local.mk
include tests/oracle/checks/proofs/local.mk
include tests/oracle/controllers/rivals/local.mk
include tests/oracle/run/gate/local.mk
include tests/examples/local.mk
include tests/reports/local.mk
include tests/impl/servo.mk
include tests/impl/fit.mk
include tests/ref/fit.mk
include tests/oracle/checks/reference/quaternion/local.mk
include tests/oracle/run/sample/local.mk
include tests/zoo/local.mk
include tests/controller/local.mk
include tests/impl/store/local.mk
include tests/release/local.mk

EXTRA_DIST += tests/mutation/harmless.txt tests/mutation/instrument.py tests/mutation/judges.txt \
	tests/mutation/mutant.c tests/mutation/mutant.h tests/mutation/run.py
phony += print-tests
print-tests:
	@echo $(TESTS)
