ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wdouble-promotion
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/include -I$(srcdir) \
	$(MPFR_CFLAGS) $(GMP_CFLAGS) $(FFTW_CFLAGS) $(INIH_CFLAGS) $(JANSSON_CFLAGS) $(NETTLE_CFLAGS)
# Nothing reads errno after libm; without it sqrt is one instruction. No result changes.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno $(WARNINGS)

ARFLAGS = cr
noinst_LIBRARIES =
EXTRA_PROGRAMS =
check_PROGRAMS =
check_LTLIBRARIES =
TESTS =
BUILT_SOURCES =
CLEANFILES =
TEST_EXTENSIONS = .sh
phony = print-flags
EXTRA_DIST = bootstrap .clang-format .clang-tidy .ci docs

include impl/local.mk
include packaging/local.mk

if WITH_PROGRAM
AM_CFLAGS += -pthread
include ref/local.mk
include ref/fast/local.mk
include datasets/local.mk
include oracle/local.mk
include tests/local.mk
include bench/local.mk
include reproduce/local.mk
endif

# The flags that .ci/lint hands to the compilers and to clang-tidy.
print-flags:
	@echo $(DEFS) -I$(abs_builddir) -I$(abs_srcdir) -I$(abs_srcdir)/include $(AM_CPPFLAGS) $(AM_CFLAGS)

.PHONY: $(phony)
