# Ports: those that are built in, and the way to all others.
liboracle_a_SOURCES += \
	oracle/ports/builtin.c oracle/ports/driver.c oracle/ports/driver.h oracle/ports/ports.c \
	oracle/ports/ports.h oracle/ports/remote/channel.c oracle/ports/remote/channel.h \
	oracle/ports/remote/guard.c oracle/ports/remote/guard.h oracle/ports/remote/process.c \
	oracle/ports/remote/process.h oracle/ports/remote/remote.c oracle/ports/remote/requests.c \
	oracle/ports/remote/requests.h oracle/ports/remote/session.c oracle/ports/remote/session.h \
	oracle/ports/remote/standin.c oracle/ports/remote/standin.h oracle/ports/remote/words.c \
	oracle/ports/remote/words.h oracle/ports/remote/laps.c
include oracle/ports/single/local.mk
