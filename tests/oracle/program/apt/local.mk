# Tests of the APT reader.
apt_tests = tests/oracle/program/apt/moves \
	tests/oracle/program/apt/curves tests/oracle/program/apt/refusals tests/oracle/program/apt/real
check_PROGRAMS += $(apt_tests)
TESTS += $(apt_tests)
EXTRA_DIST += tests/oracle/program/apt/shape.h
tests_oracle_program_apt_moves_LDADD = $(input_test_libraries)
tests_oracle_program_apt_curves_LDADD = $(input_test_libraries)
tests_oracle_program_apt_refusals_LDADD = $(input_test_libraries)
tests_oracle_program_apt_real_LDADD = $(input_test_libraries)
