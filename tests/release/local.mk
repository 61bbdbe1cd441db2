# Tests of the project as a whole.
release_tests = tests/release/install.sh tests/release/layers.sh tests/release/mishaps.sh
TESTS += $(release_tests)
EXTRA_DIST += $(release_tests) tests/fuzz/run.sh tests/fuzz/seeds

# tests/fuzz/run.sh builds this, with clang.
EXTRA_PROGRAMS += tests/fuzz/readers
tests_fuzz_readers_LDADD = $(ORACLE_LIBS)
tests_fuzz_readers_LDFLAGS = -static -fsanitize=fuzzer
