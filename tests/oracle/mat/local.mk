# Tests of sample --mat.
TESTS += tests/oracle/mat/mat.sh
EXTRA_DIST += tests/oracle/mat/mat.sh tests/oracle/mat/compare.py
