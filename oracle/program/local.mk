# Programs and their readers.
liboracle_a_SOURCES += \
	oracle/program/arc.c oracle/program/arc.h oracle/program/builder.c oracle/program/builder.h \
	oracle/program/derive.c oracle/program/derive.h oracle/program/length.c \
	oracle/program/length.h oracle/program/nurbs.c oracle/program/nurbs.h oracle/program/place.c \
	oracle/program/place.h oracle/program/program.c oracle/program/program.h \
	oracle/program/read.c oracle/program/toolpath.c oracle/program/toolpath.h \
	oracle/program/writer.c oracle/program/writer.h \
	oracle/program/apt/apt.c oracle/program/apt/apt.h oracle/program/apt/circle.c \
	oracle/program/apt/circle.h oracle/program/apt/cycle.c oracle/program/apt/cycle.h \
	oracle/program/apt/feed.c oracle/program/apt/feed.h oracle/program/apt/modes.c \
	oracle/program/apt/modes.h oracle/program/apt/moves.c oracle/program/apt/moves.h \
	oracle/program/apt/notes.c oracle/program/apt/notes.h oracle/program/apt/nurbs.c \
	oracle/program/apt/nurbs.h oracle/program/apt/reader.c oracle/program/apt/reader.h \
	oracle/program/apt/skip.c oracle/program/apt/skip.h oracle/program/apt/statement.c \
	oracle/program/apt/statement.h \
	oracle/program/csv/cells.c oracle/program/csv/cells.h oracle/program/csv/csv.c \
	oracle/program/csv/csv.h oracle/program/csv/layout.c oracle/program/csv/layout.h \
	oracle/program/csv/marks.c oracle/program/csv/marks.h oracle/program/csv/names.c \
	oracle/program/csv/names.h oracle/program/csv/row.c oracle/program/csv/row.h \
	oracle/program/csv/spelling.c oracle/program/csv/spelling.h oracle/program/csv/titles.c \
	oracle/program/csv/titles.h \
	oracle/program/gcode/block.c oracle/program/gcode/block.h oracle/program/gcode/circle.c \
	oracle/program/gcode/codes.c oracle/program/gcode/codes.h oracle/program/gcode/control.c \
	oracle/program/gcode/control.h oracle/program/gcode/cycle.c oracle/program/gcode/feed.c \
	oracle/program/gcode/frame.c oracle/program/gcode/gcode.c oracle/program/gcode/gcode.h \
	oracle/program/gcode/line.c oracle/program/gcode/notes.c oracle/program/gcode/recognise.c \
	oracle/program/gcode/scan.c oracle/program/gcode/scan.h oracle/program/gcode/target.c \
	oracle/program/gcode/values.c oracle/program/gcode/wait.c
