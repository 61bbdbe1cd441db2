# Tests of the G-code reader.
check_LIBRARIES += libgcodetest.a
libgcodetest_a_SOURCES = tests/oracle/program/gcode/expect.c tests/oracle/program/gcode/expect.h
gcode_test_libraries = libgcodetest.a $(input_test_libraries)

gcode_tests = tests/oracle/program/gcode/words tests/oracle/program/gcode/moves \
	tests/oracle/program/gcode/arcs tests/oracle/program/gcode/refusals \
	tests/oracle/program/gcode/linuxcnc
check_PROGRAMS += $(gcode_tests)
TESTS += $(gcode_tests)
tests_oracle_program_gcode_words_LDADD = $(gcode_test_libraries)
tests_oracle_program_gcode_moves_LDADD = $(gcode_test_libraries)
tests_oracle_program_gcode_arcs_LDADD = $(gcode_test_libraries)
tests_oracle_program_gcode_refusals_LDADD = $(input_test_libraries)
tests_oracle_program_gcode_linuxcnc_LDADD = $(input_test_libraries)
