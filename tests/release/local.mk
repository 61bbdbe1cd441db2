# Tests of the product as a whole: as it is installed, as it fails, what it writes and what users keep.
release_tests = tests/release/install.sh tests/release/layers.sh tests/release/mishaps.sh \
	tests/release/schema.sh tests/release/stored.sh tests/release/names.sh \
	tests/release/outputs.sh tests/release/manual.sh
TESTS += $(release_tests)
EXTRA_DIST += $(release_tests) tests/release/setting.sh tests/release/validate.py \
	tests/release/markup.py tests/release/stored tests/fuzz/run.sh tests/fuzz/seeds

# tests/fuzz/run.sh builds this, with clang.
EXTRA_PROGRAMS += tests/fuzz/readers
tests_fuzz_readers_LDADD = $(ORACLE_LIBS)
tests_fuzz_readers_LDFLAGS = -static -fsanitize=fuzzer
