AC_PREREQ([2.69])
AC_INIT([sinebar], [0.1.0])
AC_CONFIG_SRCDIR([include/sinebar/types.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
: "${AR_FLAGS=cr}"
LT_INIT

m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg.m4 was not found. Install the package pkg-config.])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"],
  [AC_MSG_ERROR([pkg-config was not found. Install the package pkg-config.])])

SB_REQUIRE([GMP], [gmp], [libgmp-dev])
SB_REQUIRE([MPFR], [mpfr >= 4.0], [libmpfr-dev])
SB_REQUIRE([FFTW], [fftw3], [libfftw3-dev])
SB_REQUIRE([JANSSON], [jansson >= 2.11], [libjansson-dev])
SB_REQUIRE([NETTLE], [nettle], [nettle-dev])
SB_REQUIRE([INIH], [inih], [libinih-dev])

# FLINT 3 contains Arb. Before that it is a library of its own, under one of two names.
AC_CHECK_HEADER([flint/arb.h], [ARB_LIBS=-lflint],
  [AC_CHECK_LIB([flint-arb], [arb_dot], [ARB_LIBS="-lflint-arb -lflint"],
    [AC_CHECK_LIB([arb], [arb_dot], [ARB_LIBS="-larb -lflint"],
      [AC_MSG_ERROR([Arb was not found. Install the package libflint-arb-dev, or libflint-dev 3 (Debian's names), or run ./bootstrap.])],
      [-lflint])], [-lflint])])
AC_SUBST([ARB_LIBS])

AC_SEARCH_LIBS([dlopen], [dl])
SB_MATIO

AC_CHECK_PROG([HAVE_GNUPLOT], [gnuplot], [yes], [no])
AS_IF([test "$HAVE_GNUPLOT" = no],
  [AC_MSG_WARN([gnuplot was not found, so reports will have no plots. Install the package gnuplot-nox.])])

# The error analysis assumes IEEE arithmetic, and NaN must stay detectable.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__
#error
#endif
]])], [], [AC_MSG_ERROR([-ffast-math and -ffinite-math-only would let NaN pass a check. Remove them from CFLAGS.])])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
