noinst_LIBRARIES += libsupport.a
libsupport_a_SOURCES = \
	oracle/support/clock.h oracle/support/lanes.h oracle/support/memory.c \
	oracle/support/memory.h oracle/support/output.c oracle/support/output.h \
	oracle/support/parallel.c oracle/support/parallel.h oracle/support/problem.c \
	oracle/support/problem.h oracle/support/progress.c oracle/support/progress.h \
	oracle/support/random.c oracle/support/random.h oracle/support/vector.h
