# Between a motion and its coefficients.
libsinebar_la_SOURCES += impl/store/export.c impl/store/load.c
