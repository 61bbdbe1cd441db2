# Traces and their readers.
liboracle_a_SOURCES += \
	oracle/trace/fields.c oracle/trace/fields.h oracle/trace/grain.c oracle/trace/grain.h \
	oracle/trace/guess.c oracle/trace/lines.c oracle/trace/reader.h oracle/trace/timing.c \
	oracle/trace/trace.c oracle/trace/trace.h
