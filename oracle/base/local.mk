# Memory, errors, text, units, threads and processes.
liboracle_a_SOURCES += \
	oracle/base/ascii.h oracle/base/buffer.c oracle/base/buffer.h oracle/base/clock.h \
	oracle/base/decoder.c oracle/base/decoder.h oracle/base/digest.c oracle/base/digest.h \
	oracle/base/excerpt.c oracle/base/excerpt.h oracle/base/guard.c oracle/base/guard.h \
	oracle/base/ini.c oracle/base/ini.h oracle/base/lanes.h oracle/base/limits.h \
	oracle/base/memory.c oracle/base/memory.h oracle/base/number.c oracle/base/number.h \
	oracle/base/output.c oracle/base/output.h oracle/base/parallel.c oracle/base/parallel.h \
	oracle/base/problem.c oracle/base/problem.h oracle/base/progress.c oracle/base/progress.h \
	oracle/base/quaternion.h oracle/base/random.c oracle/base/random.h oracle/base/split.c \
	oracle/base/split.h oracle/base/text.c oracle/base/text.h oracle/base/unit.c \
	oracle/base/unit.h oracle/base/vector.h oracle/base/word.c oracle/base/word.h
