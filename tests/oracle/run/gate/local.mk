# Tests of the gate, on two builds of a library.
check_LTLIBRARIES += tests/oracle/run/gate/plain.la tests/oracle/run/gate/slowed.la \
	tests/oracle/run/gate/spiked.la
tests_oracle_run_gate_plain_la_SOURCES = bench/gate-port.c
tests_oracle_run_gate_plain_la_LDFLAGS = $(tests_oracle_controllers_remote_unruly_la_LDFLAGS)
tests_oracle_run_gate_plain_la_LIBADD = libsinebar.la -lm
tests_oracle_run_gate_slowed_la_SOURCES = bench/gate-port.c
tests_oracle_run_gate_slowed_la_CPPFLAGS = $(AM_CPPFLAGS) -DEXTRA_STEPS=1
tests_oracle_run_gate_slowed_la_LDFLAGS = $(tests_oracle_controllers_remote_unruly_la_LDFLAGS)
tests_oracle_run_gate_slowed_la_LIBADD = libsinebar.la -lm
tests_oracle_run_gate_spiked_la_SOURCES = bench/gate-port.c
tests_oracle_run_gate_spiked_la_CPPFLAGS = $(AM_CPPFLAGS) -DSPIKE_EVERY=100
tests_oracle_run_gate_spiked_la_LDFLAGS = $(tests_oracle_controllers_remote_unruly_la_LDFLAGS)
tests_oracle_run_gate_spiked_la_LIBADD = libsinebar.la -lm

gate_tests = tests/oracle/run/gate/counts.sh tests/oracle/run/gate/formats.sh tests/oracle/run/gate/times.sh
check_PROGRAMS += tests/oracle/run/gate/scripted tests/oracle/run/gate/statistics
tests_oracle_run_gate_scripted_LDADD = libwire.la libsinebar.la -lm
tests_oracle_run_gate_scripted_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=clock_gettime
TESTS += $(gate_tests) tests/oracle/run/gate/statistics
EXTRA_DIST += $(gate_tests) tests/oracle/run/gate/baseline-1.ini examples/ci
