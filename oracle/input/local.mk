# Readers of tool paths.
noinst_LIBRARIES += libinput.a
libinput_a_SOURCES = \
	oracle/input/ascii.h oracle/input/limits.h \
	oracle/input/arc.c oracle/input/arc.h oracle/input/move.c \
	oracle/input/builder.c oracle/input/builder.h \
	oracle/input/census.c oracle/input/census.h \
	oracle/input/decoder.c oracle/input/decoder.h \
	oracle/input/excerpt.c oracle/input/excerpt.h \
	oracle/input/ini.c oracle/input/ini.h \
	oracle/input/number.c oracle/input/number.h \
	oracle/input/text.c oracle/input/text.h \
	oracle/input/toolpath.c oracle/input/toolpath.h \
	oracle/input/unit.c oracle/input/unit.h \
	oracle/input/word.c oracle/input/word.h \
	oracle/input/csv/cells.c oracle/input/csv/cells.h \
	oracle/input/csv/csv.c oracle/input/csv/csv.h \
	oracle/input/csv/layout.c oracle/input/csv/layout.h \
	oracle/input/csv/marks.c oracle/input/csv/marks.h \
	oracle/input/csv/names.c oracle/input/csv/names.h \
	oracle/input/csv/row.c oracle/input/csv/row.h \
	oracle/input/csv/spelling.c oracle/input/csv/spelling.h \
	oracle/input/csv/titles.c oracle/input/csv/titles.h


include oracle/input/apt/local.mk

include oracle/input/gcode/local.mk
