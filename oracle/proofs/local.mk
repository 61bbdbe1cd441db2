# Enclosures over the continuous path.
liboracle_a_SOURCES += oracle/proofs/proofs.c oracle/proofs/proofs.h
