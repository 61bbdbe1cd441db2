check_PROGRAMS += tests/impl/store/controller tests/impl/store/lines tests/impl/store/round-trip
tests_impl_store_controller_LDADD = libsinebar.la
tests_impl_store_controller_LDFLAGS = -static
TESTS += tests/impl/store/file.sh tests/impl/store/lines tests/impl/store/round-trip \
	tests/oracle/controllers/single.sh
EXTRA_DIST += tests/impl/store/file.sh tests/impl/store/version-1.coefficients \
	tests/impl/store/version-1.csv tests/oracle/controllers/single.sh
