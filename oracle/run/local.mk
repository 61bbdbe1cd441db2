# One case, and the ways to make many.
liboracle_a_SOURCES += \
	oracle/run/case.c oracle/run/case.h oracle/run/files.c oracle/run/files.h oracle/run/inputs.c \
	oracle/run/port.c oracle/run/port.h oracle/run/quote.c oracle/run/quote.h \
	oracle/run/request.c oracle/run/request.h oracle/run/shrink.c oracle/run/shrink.h \
	oracle/run/bench/bench.c oracle/run/bench/bench.h oracle/run/bench/causes.c \
	oracle/run/bench/cold.c oracle/run/bench/facts.c oracle/run/bench/paced.c \
	oracle/run/bench/port.c oracle/run/bench/port.h oracle/run/bench/schedule.c \
	oracle/run/bench/schedule.h oracle/run/bench/search.c oracle/run/bench/warm.c \
	oracle/run/campaign/batch.c oracle/run/campaign/batch.h oracle/run/campaign/campaign.c \
	oracle/run/campaign/campaign.h oracle/run/campaign/generate.c oracle/run/campaign/generate.h \
	oracle/run/campaign/tally.c oracle/run/campaign/tally.h \
	oracle/run/compare/compare.c oracle/run/compare/compare.h oracle/run/compare/plots.c \
	oracle/run/gate/baseline.c oracle/run/gate/count.c oracle/run/gate/count.h \
	oracle/run/gate/counted.c oracle/run/gate/facts.c oracle/run/gate/gate.c \
	oracle/run/gate/gate.h oracle/run/gate/interval.c oracle/run/gate/interval.h \
	oracle/run/gate/pair.c oracle/run/gate/pair.h oracle/run/gate/rounds.c \
	oracle/run/gate/rounds.h oracle/run/gate/timed.c oracle/run/gate/worker.c \
	oracle/run/gate/worker.h \
	oracle/run/sample/mat.c oracle/run/sample/mat.h oracle/run/sample/sampler.c \
	oracle/run/sample/sampler.h oracle/run/sample/samples.c oracle/run/sample/samples.h \
	oracle/run/shard/cases.c oracle/run/shard/join.c oracle/run/shard/load.c \
	oracle/run/shard/merge.c oracle/run/shard/run.c oracle/run/shard/shard.h \
	oracle/run/shard/state.c oracle/run/shard/state.h oracle/run/shard/words.c
AM_CPPFLAGS += $(MATIO_CFLAGS)
