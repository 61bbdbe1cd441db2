# Tests of what sinebar writes, and of what users keep.
format_tests = tests/release/schema.sh tests/release/stored.sh tests/release/names.sh \
	tests/release/outputs.sh
TESTS += $(format_tests)
EXTRA_DIST += $(format_tests) tests/release/setting.sh tests/release/validate.py \
	tests/release/markup.py tests/release/stored
