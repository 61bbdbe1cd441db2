liboracle_a_SOURCES += \
	oracle/campaign/attempts.c oracle/campaign/attempts.h \
	oracle/campaign/batch.c oracle/campaign/command.c oracle/campaign/files.c \
	oracle/campaign/files.h oracle/campaign/generate.c oracle/campaign/generate.h \
	oracle/campaign/screen.c oracle/campaign/screen.h oracle/campaign/tally.c \
	oracle/campaign/tally.h
