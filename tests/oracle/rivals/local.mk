check_PROGRAMS += tests/oracle/rivals/orders
rivals_scripts = tests/oracle/rivals/compare.sh tests/oracle/rivals/reproduce.sh
TESTS += tests/oracle/rivals/orders $(rivals_scripts)
EXTRA_DIST += $(rivals_scripts)
