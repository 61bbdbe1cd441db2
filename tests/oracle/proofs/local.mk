# Tests of the proofs.
proof_tests = tests/oracle/proofs/contain tests/oracle/proofs/model tests/oracle/proofs/verdicts
check_PROGRAMS += $(proof_tests)
TESTS += $(proof_tests) tests/oracle/proofs/prove.sh
EXTRA_DIST += tests/oracle/proofs/prove.sh tests/oracle/proofs/spike.csv
