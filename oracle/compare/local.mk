# Ports side by side.
liboracle_a_SOURCES += \
	oracle/compare/command.c oracle/compare/entrant.c oracle/compare/entrant.h \
	oracle/compare/dial.c oracle/compare/dial.h oracle/compare/pictures.c \
	oracle/compare/record.h oracle/compare/standings.c
