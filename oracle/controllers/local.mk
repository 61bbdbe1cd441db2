# Each kind of controller.
liboracle_a_SOURCES += \
	oracle/controllers/builtin.c oracle/controllers/case.h oracle/controllers/controller.c \
	oracle/controllers/controller.h oracle/controllers/kinds.c oracle/controllers/kinds.h \
	oracle/controllers/port.c oracle/controllers/port.h oracle/controllers/recording.c \
	oracle/controllers/rows.c \
	oracle/controllers/remote/channel.c oracle/controllers/remote/channel.h \
	oracle/controllers/remote/process.c oracle/controllers/remote/process.h \
	oracle/controllers/remote/remote.c oracle/controllers/remote/requests.c \
	oracle/controllers/remote/requests.h oracle/controllers/remote/serve.c \
	oracle/controllers/remote/serve.h oracle/controllers/remote/session.c \
	oracle/controllers/remote/session.h oracle/controllers/remote/standin.c \
	oracle/controllers/remote/standin.h oracle/controllers/remote/timing.c \
	oracle/controllers/rivals/axes.c oracle/controllers/rivals/band.c \
	oracle/controllers/rivals/correction.c oracle/controllers/rivals/port.c \
	oracle/controllers/rivals/rivals.h oracle/controllers/rivals/tick.c \
	oracle/controllers/rivals/tick.h oracle/controllers/rivals/tips.c \
	oracle/controllers/rivals/track.c oracle/controllers/rivals/track.h \
	oracle/controllers/single/clock.c oracle/controllers/single/clock.h \
	oracle/controllers/single/convert.c oracle/controllers/single/convert.h \
	oracle/controllers/single/kinematics.c oracle/controllers/single/port.c \
	oracle/controllers/single/port.h oracle/controllers/single/sampler.c \
	oracle/controllers/single/spans.c oracle/controllers/single/target.h \
	oracle/controllers/single/vec.h
