# The proofs' benchmark.
benchmarks += bench/proofs
bench_proofs_LDADD = $(BENCH_LIBS)
