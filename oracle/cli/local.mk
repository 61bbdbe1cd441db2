# The command line.
liboracle_a_SOURCES += \
	oracle/cli/audit.c oracle/cli/bench.c oracle/cli/campaign.c oracle/cli/check.c \
	oracle/cli/cli.c oracle/cli/commands.h oracle/cli/common.c oracle/cli/compare.c \
	oracle/cli/deliver.c oracle/cli/fit.c oracle/cli/fixture.c oracle/cli/gate.c \
	oracle/cli/merge.c oracle/cli/options.c oracle/cli/options.h oracle/cli/plan.c \
	oracle/cli/points.c oracle/cli/prove.c oracle/cli/sample.c oracle/cli/serve.c \
	oracle/cli/signals.c oracle/cli/values.c oracle/cli/values.h oracle/cli/vectors.c
