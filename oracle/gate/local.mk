# The performance gate.
liboracle_a_SOURCES += \
	oracle/gate/baseline.c oracle/gate/command.c oracle/gate/contest.c oracle/gate/contest.h \
	oracle/gate/count.c oracle/gate/count.h oracle/gate/counted.c oracle/gate/facts.c \
	oracle/gate/interval.c oracle/gate/interval.h oracle/gate/race.c oracle/gate/race.h \
	oracle/gate/timed.c oracle/gate/worker.c oracle/gate/worker.h
