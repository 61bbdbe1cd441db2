check_PROGRAMS += tests/oracle/controllers/rivals/orders
rivals_scripts = tests/oracle/run/compare.sh tests/examples/reproduce.sh
TESTS += tests/oracle/controllers/rivals/orders $(rivals_scripts)
EXTRA_DIST += $(rivals_scripts)
