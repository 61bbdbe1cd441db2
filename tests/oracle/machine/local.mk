# Tests of machine files.
check_LIBRARIES += libmachinetest.a
libmachinetest_a_SOURCES = tests/oracle/machine/rig.c tests/oracle/machine/rig.h
machine_test_libraries = libmachinetest.a libtest.a $(ORACLE_LIBS)

machine_tests = tests/oracle/machine/format tests/oracle/machine/refusals \
	tests/oracle/machine/linuxcnc tests/oracle/machine/arrangements tests/oracle/machine/kinematics
check_PROGRAMS += $(machine_tests)
TESTS += $(machine_tests) tests/oracle/machine/absent.sh
EXTRA_DIST += tests/oracle/machine/absent.sh
tests_oracle_machine_kinematics_LDADD = $(machine_test_libraries)
tests_oracle_machine_format_LDADD = $(machine_test_libraries)
tests_oracle_machine_refusals_LDADD = $(machine_test_libraries)
tests_oracle_machine_linuxcnc_LDADD = $(machine_test_libraries)
tests_oracle_machine_arrangements_LDADD = $(machine_test_libraries)
