# Traces and their readers.
liboracle_a_SOURCES += \
	oracle/trace/columns.c oracle/trace/fields.c oracle/trace/fields.h oracle/trace/lines.c \
	oracle/trace/reader.h oracle/trace/resolution.c oracle/trace/resolution.h \
	oracle/trace/timing.c oracle/trace/trace.c oracle/trace/trace.h
