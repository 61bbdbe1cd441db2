# Tests of the making of a job, the feed planner, and the search for where to put the part.
spline_tests = tests/oracle/spline/job.sh tests/oracle/spline/job-random.sh \
	tests/oracle/spline/job-real.sh tests/oracle/spline/plan.sh tests/oracle/spline/fixture.sh \
	tests/oracle/spline/words.sh tests/oracle/spline/words-random.sh
TESTS += $(spline_tests)
EXTRA_DIST += $(spline_tests)
