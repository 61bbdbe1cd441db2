# sample's rows, and their MAT-file.
liboracle_a_SOURCES += oracle/mat/mat.c oracle/mat/mat.h oracle/mat/samples.c oracle/mat/samples.h \
	oracle/cli/sampler.c oracle/cli/sampler.h
AM_CPPFLAGS += $(MATIO_CFLAGS)
