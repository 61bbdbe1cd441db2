# Tests of the catalogue, the results and the claims.
results_tests = tests/oracle/results/catalogue tests/oracle/results/record \
	tests/oracle/results/claims/judge
results_scripts = tests/oracle/results/claims.sh tests/oracle/results/figures.sh
check_PROGRAMS += $(results_tests)
TESTS += $(results_tests) $(results_scripts)
EXTRA_DIST += $(results_scripts)
