# `make bench` prints the figures of docs/performance.md. Each fragment adds to `benchmarks`.
EXTRA_LIBRARIES = libbench.a
libbench_a_SOURCES = bench/support.c bench/support.h
BENCH_LIBS = libbench.a $(ORACLE_LIBS)
benchmarks =

include bench/servo.mk
include bench/fit.mk
include bench/reference.mk
include bench/proofs.mk

benchmarks += bench/oracle
bench_oracle_LDADD = $(BENCH_LIBS)
bench_path_LDADD = $(BENCH_LIBS)

EXTRA_PROGRAMS += $(benchmarks) bench/path
EXTRA_DIST += bench/jobs.sh
include bench/gate.mk
CLEANFILES += $(EXTRA_LIBRARIES) $(EXTRA_PROGRAMS)

phony += bench
bench: sinebar $(benchmarks) bench/path
	@for program in $(benchmarks); do \
		SINEBAR_SOURCE='$(abs_srcdir)' ./$$program || exit; \
	done
	@SINEBAR_SOURCE='$(abs_srcdir)' bash $(srcdir)/bench/jobs.sh
