# `make reproduce` tests the thesis's claims, and draws its plots (docs/thesis.md).
check_PROGRAMS += reproduce-thesis
reproduce_thesis_SOURCES = reproduce/claims.c reproduce/figures.c reproduce/main.c \
	reproduce/study.c reproduce/study.h
reproduce_thesis_LDADD = $(ORACLE_LIBS)
EXTRA_DIST += reproduce/thirteen-points.csv

phony += reproduce
reproduce: reproduce-thesis$(EXEEXT)
	@./reproduce-thesis$(EXEEXT) '$(abs_srcdir)' reproduce
	@echo 'The page is $(abs_builddir)/reproduce/index.html'
