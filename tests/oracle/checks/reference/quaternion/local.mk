# Tests of the quaternion spline.
check_PROGRAMS += tests/oracle/checks/reference/quaternion/faulty
tests_oracle_checks_reference_quaternion_faulty_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=sb_rotation_fit \
	-Wl,--wrap=sb_rotation_segment,--wrap=sb_rotation_tangent,--wrap=sb_rotation_state \
	-Wl,--wrap=sb_rotation_tick,--wrap=ref_rotation_fit
quaternion_tests = tests/oracle/checks/reference/quaternion/faults.sh tests/oracle/checks/reference/quaternion/spline.sh \
	tests/ref/four.sh
TESTS += $(quaternion_tests)
EXTRA_DIST += $(quaternion_tests)
