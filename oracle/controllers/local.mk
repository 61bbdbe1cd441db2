# Each kind of controller.
liboracle_a_SOURCES += \
	oracle/controllers/ports/builtin.c oracle/controllers/ports/driver.c \
	oracle/controllers/ports/driver.h oracle/controllers/ports/ports.c \
	oracle/controllers/ports/ports.h \
	oracle/controllers/ports/remote/channel.c oracle/controllers/ports/remote/channel.h \
	oracle/controllers/ports/remote/laps.c oracle/controllers/ports/remote/process.c \
	oracle/controllers/ports/remote/process.h oracle/controllers/ports/remote/remote.c \
	oracle/controllers/ports/remote/requests.c oracle/controllers/ports/remote/requests.h \
	oracle/controllers/ports/remote/session.c oracle/controllers/ports/remote/session.h \
	oracle/controllers/ports/remote/standin.c oracle/controllers/ports/remote/standin.h \
	oracle/controllers/ports/single/clock.c oracle/controllers/ports/single/clock.h \
	oracle/controllers/ports/single/convert.c oracle/controllers/ports/single/convert.h \
	oracle/controllers/ports/single/kinematics.c oracle/controllers/ports/single/port.c \
	oracle/controllers/ports/single/port.h oracle/controllers/ports/single/sampler.c \
	oracle/controllers/ports/single/spans.c oracle/controllers/ports/single/target.h \
	oracle/controllers/ports/single/vec.h \
	oracle/controllers/rivals/axes.c oracle/controllers/rivals/band.c \
	oracle/controllers/rivals/correction.c oracle/controllers/rivals/port.c \
	oracle/controllers/rivals/rivals.h oracle/controllers/rivals/tick.c \
	oracle/controllers/rivals/tick.h oracle/controllers/rivals/tips.c \
	oracle/controllers/rivals/track.c oracle/controllers/rivals/track.h
