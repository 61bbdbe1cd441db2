# Tests of the audit of recorded traces.
audit_tests = tests/oracle/audit/between.sh tests/oracle/audit/following.sh \
	tests/oracle/audit/rates.sh tests/oracle/audit/reading.sh tests/oracle/audit/real.sh
TESTS += $(audit_tests)
EXTRA_DIST += $(audit_tests) tests/oracle/audit/traces.sh
