# Tests of sample --mat.
TESTS += tests/oracle/run/sample/mat.sh
EXTRA_DIST += tests/oracle/run/sample/mat.sh tests/oracle/run/sample/compare.py
