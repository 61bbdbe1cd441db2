# The reader of recorded traces.
libinput_a_SOURCES += \
	oracle/input/trace/fields.c oracle/input/trace/fields.h oracle/input/trace/grain.c \
	oracle/input/trace/grain.h oracle/input/trace/guess.c oracle/input/trace/lines.c \
	oracle/input/trace/reader.h oracle/input/trace/timing.c oracle/input/trace/trace.c \
	oracle/input/trace/trace.h
