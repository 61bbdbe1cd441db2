# The port in single precision.
liboracle_a_SOURCES += \
	oracle/ports/single/clock.c oracle/ports/single/clock.h oracle/ports/single/convert.c \
	oracle/ports/single/convert.h oracle/ports/single/kinematics.c oracle/ports/single/port.c \
	oracle/ports/single/port.h oracle/ports/single/sampler.c oracle/ports/single/spans.c \
	oracle/ports/single/target.h oracle/ports/single/vec.h
