# Tests of the renderers.
check_LIBRARIES += libreportstest.a
libreportstest_a_SOURCES = \
	tests/reports/fixture.c tests/reports/fixture.h \
	tests/reports/scratch.c tests/reports/scratch.h

reports_tests = tests/reports/folder tests/reports/json tests/reports/page tests/reports/plots \
	tests/reports/scale tests/reports/tap tests/reports/text
check_PROGRAMS += $(reports_tests)
TESTS += $(reports_tests)

reports_test_libs = libreportstest.a libtest.a $(ORACLE_LIBS)
tests_reports_folder_LDADD = $(reports_test_libs)
tests_reports_json_LDADD = $(reports_test_libs)
tests_reports_page_LDADD = $(reports_test_libs)
tests_reports_plots_LDADD = $(reports_test_libs)
tests_reports_scale_LDADD = $(reports_test_libs)
tests_reports_tap_LDADD = $(reports_test_libs)
tests_reports_text_LDADD = $(reports_test_libs)
