# Tests of the audit of recorded traces.
audit_tests = tests/oracle/checks/motion/between.sh tests/oracle/checks/motion/following.sh \
	tests/oracle/checks/motion/rates.sh tests/oracle/checks/motion/real.sh
TESTS += $(audit_tests)
EXTRA_DIST += $(audit_tests) tests/oracle/checks/motion/traces.sh
