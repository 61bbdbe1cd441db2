# Tests of the project as a whole.
release_tests = tests/release/install.sh tests/release/layers.sh tests/release/mishaps.sh
TESTS += $(release_tests)
EXTRA_DIST += $(release_tests) tests/fuzz

include tests/release/formats.mk
