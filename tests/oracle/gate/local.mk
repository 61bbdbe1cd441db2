# Tests of the gate, on two builds of a library.
check_LTLIBRARIES += tests/oracle/gate/plain.la tests/oracle/gate/slowed.la \
	tests/oracle/gate/spiked.la
tests_oracle_gate_plain_la_SOURCES = bench/gate-port.c
tests_oracle_gate_plain_la_LDFLAGS = $(tests_oracle_ports_unruly_la_LDFLAGS)
tests_oracle_gate_plain_la_LIBADD = libsinebar.la -lm
tests_oracle_gate_slowed_la_SOURCES = bench/gate-port.c
tests_oracle_gate_slowed_la_CPPFLAGS = $(AM_CPPFLAGS) -DEXTRA_STEPS=1
tests_oracle_gate_slowed_la_LDFLAGS = $(tests_oracle_ports_unruly_la_LDFLAGS)
tests_oracle_gate_slowed_la_LIBADD = libsinebar.la -lm
tests_oracle_gate_spiked_la_SOURCES = bench/gate-port.c
tests_oracle_gate_spiked_la_CPPFLAGS = $(AM_CPPFLAGS) -DSPIKE_EVERY=100
tests_oracle_gate_spiked_la_LDFLAGS = $(tests_oracle_ports_unruly_la_LDFLAGS)
tests_oracle_gate_spiked_la_LIBADD = libsinebar.la -lm

gate_tests = tests/oracle/gate/counts.sh tests/oracle/gate/formats.sh tests/oracle/gate/times.sh
check_PROGRAMS += tests/oracle/gate/scripted tests/oracle/gate/statistics
tests_oracle_gate_scripted_LDADD = libwire.la libsinebar.la -lm
tests_oracle_gate_scripted_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=clock_gettime
TESTS += $(gate_tests) tests/oracle/gate/statistics
EXTRA_DIST += $(gate_tests) tests/oracle/gate/baseline-1.ini examples/ci
