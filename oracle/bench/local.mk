# sinebar bench, and the figures that it shares with check.
liboracle_a_SOURCES += \
	oracle/bench/bench.h oracle/bench/causes.c oracle/bench/cold.c oracle/bench/command.c \
	oracle/bench/facts.c oracle/bench/paced.c oracle/bench/schedule.c oracle/bench/schedule.h \
	oracle/bench/search.c oracle/bench/subject.c oracle/bench/subject.h oracle/bench/warm.c \
	oracle/timing/figures.c oracle/timing/figures.h
