# Tests of ports in other processes. A module is built only if it is given an -rpath.
check_LTLIBRARIES += tests/oracle/ports/unruly.la
tests_oracle_ports_unruly_la_LDFLAGS = -module -avoid-version -shared -rpath /nowhere
tests_oracle_ports_unruly_la_LIBADD = libsinebar.la -lm
TESTS += tests/oracle/ports/conduct.sh tests/oracle/ports/stages.sh
EXTRA_DIST += tests/oracle/ports/conduct.sh tests/oracle/ports/setting.sh tests/oracle/ports/stages.sh
