# Text with no arithmetic. It is part of libsinebar, and the oracle links its hidden calls too.
noinst_LTLIBRARIES = libwire.la
libwire_la_SOURCES = \
	impl/wire/bench.c impl/wire/laps.c impl/wire/laps.h impl/wire/platform.c impl/wire/platform.h \
	impl/wire/coefficients.c impl/wire/job.c impl/wire/line.c impl/wire/line.h \
	impl/wire/records.c impl/wire/records.h impl/wire/serve.c impl/wire/server.h \
	impl/wire/stream.c impl/wire/timing.c impl/wire/valid.c impl/wire/valid.h
libsinebar_la_LIBADD += libwire.la
