# Tests of the trace reader.
check_LIBRARIES += libtracetest.a
libtracetest_a_SOURCES = tests/oracle/trace/support.c tests/oracle/trace/support.h
trace_test_libraries = libtracetest.a libtest.a $(ORACLE_LIBS)

trace_tests = tests/oracle/trace/columns tests/oracle/trace/damage tests/oracle/trace/formats \
	tests/oracle/trace/rounding tests/oracle/trace/timing tests/oracle/trace/trace
check_PROGRAMS += $(trace_tests)
TESTS += $(trace_tests) tests/oracle/trace/reading.sh
EXTRA_DIST += tests/oracle/trace/reading.sh
tests_oracle_trace_columns_LDADD = $(trace_test_libraries)
tests_oracle_trace_formats_LDADD = $(trace_test_libraries)
tests_oracle_trace_rounding_LDADD = $(trace_test_libraries)
tests_oracle_trace_timing_LDADD = $(trace_test_libraries)
tests_oracle_trace_trace_LDADD = $(trace_test_libraries)
