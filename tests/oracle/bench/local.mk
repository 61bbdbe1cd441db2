# Tests of sinebar bench.
check_LTLIBRARIES += tests/oracle/bench/sluggish.la
tests_oracle_bench_sluggish_la_LDFLAGS = -module -avoid-version -shared -rpath /nowhere
tests_oracle_bench_sluggish_la_LIBADD = libsinebar.la -lm
check_PROGRAMS += tests/oracle/bench/schedule
TESTS += tests/oracle/bench/bench.sh tests/oracle/bench/schedule
EXTRA_DIST += tests/oracle/bench/bench.sh
