# Tests of sinebar bench.
check_LTLIBRARIES += tests/oracle/run/bench/sluggish.la
tests_oracle_run_bench_sluggish_la_LDFLAGS = -module -avoid-version -shared -rpath /nowhere
tests_oracle_run_bench_sluggish_la_LIBADD = libsinebar.la -lm
check_PROGRAMS += tests/oracle/run/bench/schedule
TESTS += tests/oracle/run/bench/bench.sh tests/oracle/run/bench/schedule
EXTRA_DIST += tests/oracle/run/bench/bench.sh
