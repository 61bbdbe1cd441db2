# Sample paths and claims.
EXTRA_DIST += datasets/hard/corners.cls datasets/hard/feed-swings.csv \
	datasets/hard/holds-and-pivots.csv datasets/hard/pole-crossing.csv \
	datasets/hard/pole-near-miss.csv datasets/hard/pole-rest.csv datasets/hard/uneven-steps.csv

datasetsdir = $(pkgdatadir)/datasets
dist_datasets_DATA = datasets/README.md datasets/ballnose.csv datasets/five-points.csv \
	datasets/side-milling.csv datasets/side-milling-quaternions.csv

claimsdir = $(datasetsdir)/claims
dist_claims_DATA = datasets/claims/side-milling.ini
