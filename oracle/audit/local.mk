# The audit of a recorded trace.
liboracle_a_SOURCES += \
	oracle/audit/audit.c oracle/audit/audit.h oracle/audit/command.c oracle/audit/contour.c \
	oracle/audit/course.c oracle/audit/course.h oracle/audit/cover.c oracle/audit/cover.h \
	oracle/audit/ends.c oracle/audit/ends.h oracle/audit/feed.c oracle/audit/feed.h \
	oracle/audit/follow.c oracle/audit/follow.h \
	oracle/audit/joints.c oracle/audit/rates.c oracle/audit/rates.h oracle/audit/recording.c \
	oracle/audit/search.c oracle/audit/strip.c oracle/audit/strip.h
