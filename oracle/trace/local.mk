# Traces and their readers.
liboracle_a_SOURCES += \
	oracle/trace/cell.c oracle/trace/cell.h oracle/trace/columns.c oracle/trace/even.c \
	oracle/trace/even.h oracle/trace/fields.c oracle/trace/fields.h oracle/trace/form.c \
	oracle/trace/gaps.c oracle/trace/guess.c oracle/trace/lines.c oracle/trace/noise.c \
	oracle/trace/noise.h oracle/trace/notes.c oracle/trace/period.c oracle/trace/reader.h \
	oracle/trace/resolution.c oracle/trace/resolution.h oracle/trace/rounding.c \
	oracle/trace/samples.c oracle/trace/timing.c oracle/trace/trace.c oracle/trace/trace.h \
	oracle/trace/formats/format.c oracle/trace/formats/format.h oracle/trace/formats/grbl.c \
	oracle/trace/formats/halscope.c oracle/trace/formats/json.c oracle/trace/formats/json.h \
	oracle/trace/formats/sinumerik.c oracle/trace/formats/table.c oracle/trace/formats/twincat.c
