# Tests of the readers.
check_LIBRARIES += libinputtest.a
libinputtest_a_SOURCES = tests/oracle/program/sample.c tests/oracle/program/sample.h
input_test_libraries = libinputtest.a libtest.a $(ORACLE_LIBS)

input_tests = tests/oracle/base/number tests/oracle/base/text \
	tests/oracle/program/arc tests/oracle/program/program tests/oracle/program/derive \
	tests/oracle/program/builder tests/oracle/program/csv tests/oracle/program/csv-refusals
check_PROGRAMS += $(input_tests)
TESTS += $(input_tests)
tests_oracle_base_number_LDADD = $(input_test_libraries) $(MPFR_LIBS) $(GMP_LIBS)
tests_oracle_base_text_LDADD = $(input_test_libraries)
tests_oracle_program_arc_LDADD = $(input_test_libraries)
tests_oracle_program_program_LDADD = $(input_test_libraries)
tests_oracle_program_derive_LDADD = $(input_test_libraries)
tests_oracle_program_builder_LDADD = $(input_test_libraries)
tests_oracle_program_csv_LDADD = $(input_test_libraries)
tests_oracle_program_csv_refusals_LDADD = $(input_test_libraries)

include tests/oracle/program/apt/local.mk

include tests/oracle/program/gcode/local.mk
