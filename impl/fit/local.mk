# The fit in double.
libsinebar_la_SOURCES += impl/fit/handle.c impl/fit/middle.c impl/fit/middle.h \
	impl/fit/orientation.h
