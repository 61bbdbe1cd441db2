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
EXTRA_DIST += tests/support/tap.sh tests/support/arrangement.sh tests/expected tests/oracle/campaign/found

program_tests = \
	tests/impl/fit tests/impl/machine tests/impl/servo \
	tests/ref/feed tests/ref/motion tests/ref/numbers \
	tests/oracle/checks/columns tests/oracle/checks/parts \
	tests/oracle/base/memory tests/oracle/base/unit
script_tests = \
	tests/oracle/campaign/cases.sh tests/oracle/campaign/shards.sh tests/oracle/campaign/verdicts.sh \
	tests/oracle/checks/details.sh tests/oracle/checks/equality.sh \
	tests/oracle/checks/faults.sh tests/oracle/checks/memory.sh tests/oracle/checks/thesis.sh \
	tests/oracle/cli/expected.sh tests/oracle/cli/output.sh tests/oracle/cli/refusals.sh
tests_oracle_checks_columns_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=measures_by_mpfr
check_PROGRAMS += $(program_tests)
TESTS += $(script_tests) $(program_tests)
EXTRA_DIST += $(script_tests)

include tests/oracle/program/local.mk
include tests/oracle/machine/local.mk
include tests/oracle/trace/local.mk
include tests/oracle/spline/local.mk
include tests/oracle/ports/local.mk
include tests/oracle/bench/local.mk
include tests/oracle/audit/local.mk
include tests/oracle/results/local.mk
include tests/oracle/checks/proofs/local.mk
include tests/oracle/rivals/local.mk
include tests/oracle/gate/local.mk
include tests/examples/local.mk
include tests/reports/local.mk
include tests/impl/servo.mk
include tests/impl/fit.mk
include tests/ref/fit.mk
include tests/oracle/quaternion/local.mk
include tests/oracle/mat/local.mk
include tests/zoo/local.mk
include tests/impl/store/local.mk
include tests/release/local.mk

EXTRA_DIST += tests/mutation/harmless.txt tests/mutation/instrument.py tests/mutation/judges.txt \
	tests/mutation/mutant.c tests/mutation/mutant.h tests/mutation/run.py
phony += print-tests
print-tests:
	@echo $(TESTS)
