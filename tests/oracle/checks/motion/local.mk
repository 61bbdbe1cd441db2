# Tests of the audit of recorded traces.
audit_tests = tests/oracle/checks/motion/cases.sh tests/oracle/checks/motion/contour.sh \
	tests/oracle/checks/motion/follow.sh tests/oracle/checks/motion/limits.sh \
	tests/oracle/checks/motion/order.sh tests/oracle/checks/motion/overspeed.sh \
	tests/oracle/checks/motion/rapids.sh tests/oracle/checks/motion/real.sh \
	tests/oracle/checks/motion/recording.sh tests/oracle/checks/motion/sensors.sh \
	tests/oracle/checks/motion/stops.sh tests/oracle/checks/motion/strays.sh \
	tests/oracle/checks/motion/verdict.sh
TESTS += $(audit_tests)
EXTRA_DIST += $(audit_tests) tests/oracle/checks/motion/traces.sh
