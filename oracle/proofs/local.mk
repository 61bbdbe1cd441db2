# Enclosures over the continuous path.
liboracle_a_SOURCES += \
	oracle/proofs/ball.c oracle/proofs/ball.h oracle/proofs/bernstein.c \
	oracle/proofs/bernstein.h oracle/proofs/branch.c oracle/proofs/branch.h \
	oracle/proofs/cells.h oracle/proofs/kinematics.c oracle/proofs/kinematics.h \
	oracle/proofs/model.c oracle/proofs/model.h oracle/proofs/pace.c \
	oracle/proofs/pace.h oracle/proofs/polynomials.c oracle/proofs/proofs.c \
	oracle/proofs/proofs.h oracle/proofs/range.c oracle/proofs/range.h \
	oracle/proofs/rates.c oracle/proofs/sphere.c oracle/proofs/sphere.h
