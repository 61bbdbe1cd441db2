liboracle_a_SOURCES += \
	oracle/shard/cases.c oracle/shard/join.c oracle/shard/load.c oracle/shard/merge.c \
	oracle/shard/run.c oracle/shard/shard.h oracle/shard/state.c oracle/shard/state.h \
	oracle/shard/ticks.c oracle/shard/words.c
