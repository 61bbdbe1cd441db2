# Tests of ports in other processes. A module is built only if it is given an -rpath.
check_LTLIBRARIES += tests/oracle/controllers/remote/unruly.la
tests_oracle_controllers_remote_unruly_la_LDFLAGS = -module -avoid-version -shared -rpath /nowhere
tests_oracle_controllers_remote_unruly_la_LIBADD = libsinebar.la -lm
TESTS += tests/oracle/controllers/remote/conduct.sh tests/oracle/controllers/remote/stages.sh
EXTRA_DIST += tests/oracle/controllers/remote/conduct.sh tests/oracle/controllers/remote/setting.sh tests/oracle/controllers/remote/stages.sh
