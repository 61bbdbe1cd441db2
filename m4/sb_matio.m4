# SB_MATIO: libmatio, which is optional. It brings HDF5 and dozens of other libraries with it, so it
# is not linked but loaded when it is needed, by the name that linking would have recorded.
AC_DEFUN([SB_MATIO], [
AC_ARG_WITH([matio], [AS_HELP_STRING([--without-matio], [build without sample --mat])],
  [], [with_matio=check])
sb_matio=
AS_IF([test "$with_matio" != no], [PKG_CHECK_MODULES([MATIO], [matio >= 1.5], [
  sb_libs=$LIBS
  LIBS="$MATIO_LIBS $LIBS"
  AC_LINK_IFELSE([AC_LANG_CALL([], [Mat_Close])],
    [sb_matio=`$OBJDUMP -p conftest$EXEEXT | $AWK '/NEEDED.*libmatio/ { print $NF }'`])
  LIBS=$sb_libs], [:])])
AS_IF([test -n "$sb_matio"],
  [AC_DEFINE_UNQUOTED([MATIO_LIBRARY], ["$sb_matio"], [The file name of libmatio, if there is one.])],
  [test "$with_matio" = yes],
  [AC_MSG_ERROR([libmatio was not found. Install the package libmatio-dev.])],
  [test "$with_matio" = check],
  [AC_MSG_WARN([libmatio was not found, so sample --mat will not work. Install the package libmatio-dev.])])
])
