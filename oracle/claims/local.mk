# Claims files, and their verdicts.
liboracle_a_SOURCES += \
	oracle/claims/claims.h oracle/claims/evidence.c oracle/claims/evidence.h \
	oracle/claims/judge.c oracle/claims/read.c oracle/claims/units.c oracle/claims/units.h

claimsdir = $(datasetsdir)/claims
dist_claims_DATA = datasets/claims/side-milling.ini
