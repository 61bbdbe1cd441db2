# The checks.
liboracle_a_SOURCES += \
	oracle/checks/motion/checks.c oracle/checks/motion/checks.h oracle/checks/motion/contour.c \
	oracle/checks/motion/course.c oracle/checks/motion/course.h oracle/checks/motion/demands.c \
	oracle/checks/motion/feed.c oracle/checks/motion/finding.c oracle/checks/motion/finding.h \
	oracle/checks/motion/follow.c oracle/checks/motion/follow.h oracle/checks/motion/foot.c \
	oracle/checks/motion/foot.h oracle/checks/motion/legs.c oracle/checks/motion/legs.h \
	oracle/checks/motion/limits.c oracle/checks/motion/meter.c oracle/checks/motion/meter.h \
	oracle/checks/motion/order.c oracle/checks/motion/overspeed.c oracle/checks/motion/pecks.c \
	oracle/checks/motion/position.c oracle/checks/motion/position.h oracle/checks/motion/rapids.c \
	oracle/checks/motion/rates.c oracle/checks/motion/rates.h oracle/checks/motion/recording.c \
	oracle/checks/motion/search.c oracle/checks/motion/sensors.c \
	oracle/checks/motion/singularity.c oracle/checks/motion/smoothness.c \
	oracle/checks/motion/stops.c oracle/checks/motion/strays.c oracle/checks/motion/strays.h \
	oracle/checks/motion/track.c oracle/checks/motion/verdict.c oracle/checks/motion/window.c \
	oracle/checks/proofs/ball.c oracle/checks/proofs/ball.h oracle/checks/proofs/bernstein.c \
	oracle/checks/proofs/bernstein.h oracle/checks/proofs/branch.c oracle/checks/proofs/branch.h \
	oracle/checks/proofs/cells.h oracle/checks/proofs/kinematics.c \
	oracle/checks/proofs/kinematics.h oracle/checks/proofs/model.c oracle/checks/proofs/model.h \
	oracle/checks/proofs/pace.c oracle/checks/proofs/pace.h oracle/checks/proofs/polynomials.c \
	oracle/checks/proofs/proofs.c oracle/checks/proofs/proofs.h oracle/checks/proofs/range.c \
	oracle/checks/proofs/range.h oracle/checks/proofs/rates.c oracle/checks/proofs/sphere.c \
	oracle/checks/proofs/sphere.h \
	oracle/checks/reference/allowance.c oracle/checks/reference/allowance.h \
	oracle/checks/reference/checks.c oracle/checks/reference/checks.h \
	oracle/checks/reference/columns.c oracle/checks/reference/columns.h \
	oracle/checks/reference/condition.c oracle/checks/reference/condition.h \
	oracle/checks/reference/conduct.c oracle/checks/reference/conformance.c \
	oracle/checks/reference/continuity.c oracle/checks/reference/diagnosis.c \
	oracle/checks/reference/differences.c oracle/checks/reference/feed.c \
	oracle/checks/reference/jacobian.c oracle/checks/reference/joints.c \
	oracle/checks/reference/knots.c oracle/checks/reference/knots.h \
	oracle/checks/reference/limits.c oracle/checks/reference/measures.c \
	oracle/checks/reference/measures.h oracle/checks/reference/own_error.c \
	oracle/checks/reference/parameterization.c oracle/checks/reference/path.c \
	oracle/checks/reference/peaks.c oracle/checks/reference/peaks.h \
	oracle/checks/reference/program.c oracle/checks/reference/records.c \
	oracle/checks/reference/rounding.c oracle/checks/reference/schedule.c \
	oracle/checks/reference/screen.c oracle/checks/reference/screen.h \
	oracle/checks/reference/slice.c oracle/checks/reference/slice.h \
	oracle/checks/reference/spectra.c oracle/checks/reference/speeds.c \
	oracle/checks/reference/stages.c oracle/checks/reference/stages.h \
	oracle/checks/reference/survey.c oracle/checks/reference/survey.h \
	oracle/checks/reference/sweep.c oracle/checks/reference/ticks.c \
	oracle/checks/reference/ticks.h oracle/checks/reference/tolerance.c \
	oracle/checks/reference/tolerance.h oracle/checks/reference/trial.c \
	oracle/checks/reference/trial.h \
	oracle/checks/reference/quaternion/check.c oracle/checks/reference/quaternion/fits.c \
	oracle/checks/reference/quaternion/fits.h oracle/checks/reference/quaternion/measure.h \
	oracle/checks/reference/quaternion/shape.c oracle/checks/reference/quaternion/ticks.c
