# Tests of the proofs.
proof_tests = tests/oracle/checks/proofs/contain tests/oracle/checks/proofs/model \
	tests/oracle/checks/proofs/verdicts
check_PROGRAMS += $(proof_tests)
TESTS += $(proof_tests) tests/oracle/checks/proofs/prove.sh
EXTRA_DIST += tests/oracle/checks/proofs/prove.sh tests/oracle/checks/proofs/spike.csv
