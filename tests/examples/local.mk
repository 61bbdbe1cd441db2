# Tests of the example ports, and of the guide's commands.
example_tests = tests/examples/cluster.sh \
	tests/examples/guide.sh tests/examples/linuxcnc.sh tests/examples/ports.sh
TESTS += $(example_tests)
EXTRA_DIST += $(example_tests) tests/examples/setting.sh \
	examples/Makefile examples/README.md examples/chain.c examples/kinematics.c examples/main.c \
	examples/port.py examples/sampler.c examples/linuxcnc examples/cluster
