# Tests of the trace reader.
trace_tests = tests/oracle/trace/trace tests/oracle/trace/damage
check_PROGRAMS += $(trace_tests)
TESTS += $(trace_tests) tests/oracle/trace/reading.sh
EXTRA_DIST += tests/oracle/trace/reading.sh
