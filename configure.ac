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

AC_ARG_ENABLE([program],
  [AS_HELP_STRING([--disable-program], [build only libsinebar, which needs just libc and libm])])
AM_CONDITIONAL([WITH_PROGRAM], [test "$enable_program" != no])
AS_IF([test "$enable_program" != no], [SB_PROGRAM])

# The error analysis assumes IEEE arithmetic, and NaN must stay detectable.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__
#error
#endif
]])], [], [AC_MSG_ERROR([-ffast-math and -ffinite-math-only would let NaN pass a check. Remove them from CFLAGS.])])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
