# The rival interpolators.
liboracle_a_SOURCES += \
	oracle/rivals/axes.c oracle/rivals/band.c oracle/rivals/correction.c oracle/rivals/port.c \
	oracle/rivals/rivals.h oracle/rivals/tick.c oracle/rivals/tick.h oracle/rivals/tips.c \
	oracle/rivals/track.c oracle/rivals/track.h
