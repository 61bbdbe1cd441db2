check_PROGRAMS += tests/impl/kernels tests/impl/angles
TESTS += tests/impl/kernels tests/impl/angles tests/impl/neon.sh tests/impl/symbols.sh
EXTRA_DIST += tests/impl/neon.sh tests/impl/symbols.sh
