# Timing a port's ticks.
liboracle_a_SOURCES += \
	oracle/timing/figures.c oracle/timing/figures.h oracle/timing/histogram.c \
	oracle/timing/histogram.h oracle/timing/stopwatch.c oracle/timing/stopwatch.h
