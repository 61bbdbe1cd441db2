# The catalogue of figures; results, series and claims.
liboracle_a_SOURCES += \
	oracle/results/catalogue.c oracle/results/catalogue.h oracle/results/extreme.h \
	oracle/results/plot.h oracle/results/record.c oracle/results/record.h \
	oracle/results/results.h oracle/results/series.c oracle/results/series.h \
	oracle/results/spectrum.c oracle/results/spectrum.h oracle/results/words.c \
	oracle/results/words.h \
	oracle/results/claims/claims.h oracle/results/claims/judge.c oracle/results/claims/read.c
EXTRA_DIST += oracle/results/catalogue.def
