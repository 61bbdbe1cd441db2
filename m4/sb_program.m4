# SB_PROGRAM: what the sinebar program needs, and the library does not.
AC_DEFUN([SB_PROGRAM], [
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
])
