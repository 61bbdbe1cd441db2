# The quaternion spline: its knots, its fits and its check.
liboracle_a_SOURCES += oracle/quaternion/algebra.h oracle/quaternion/attitudes.c \
	oracle/quaternion/check.c oracle/quaternion/fits.c oracle/quaternion/fits.h \
	oracle/quaternion/measure.h oracle/quaternion/shape.c oracle/quaternion/ticks.c
dist_datasets_DATA += datasets/side-milling-quaternions.csv
