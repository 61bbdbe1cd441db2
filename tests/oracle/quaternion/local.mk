# Tests of the quaternion spline.
check_PROGRAMS += tests/oracle/quaternion/faulty
tests_oracle_quaternion_faulty_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=sb_rotation_fit \
	-Wl,--wrap=sb_rotation_segment,--wrap=sb_rotation_tangent,--wrap=sb_rotation_state \
	-Wl,--wrap=sb_rotation_tick,--wrap=ref_rotation_fit
quaternion_tests = tests/oracle/quaternion/faults.sh tests/oracle/quaternion/spline.sh \
	tests/ref/four.sh
TESTS += $(quaternion_tests)
EXTRA_DIST += $(quaternion_tests)
