# `make bench-gate` measures the gate itself. It takes minutes, so `make bench` leaves it out.
EXTRA_PROGRAMS += bench/gate-ratio
bench_gate_ratio_LDADD = $(BENCH_LIBS)
EXTRA_DIST += bench/gate.sh bench/gate-counts.ini

phony += bench-gate
bench-gate: sinebar bench/gate-ratio
	@SINEBAR_SOURCE='$(abs_srcdir)' CC='$(CC)' bash $(srcdir)/bench/gate.sh
