# What is installed beside the library and the program.
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_sources = packaging/sinebar.pc.in packaging/sinebar-port.pc.in
dist_doc_DATA = LICENSE README.md
EXTRA_DIST += $(pkgconfig_sources) packaging/manual.sh

# These are written as they are installed, so that `make install prefix=...` gives the right paths.
install-data-local: install-manual
	$(MKDIR_P) '$(DESTDIR)$(pkgconfigdir)'
	for source in $(pkgconfig_sources); do \
		target='$(DESTDIR)$(pkgconfigdir)'/$$(basename $$source .in); \
		sed -e 's|@includedir[@]|$(includedir)|' -e 's|@libdir[@]|$(libdir)|' \
			-e 's|@VERSION[@]|$(VERSION)|' $(srcdir)/$$source >"$$target" && \
		chmod 644 "$$target" || exit; \
	done

uninstall-local:
	rm -f '$(DESTDIR)$(pkgconfigdir)/sinebar.pc' '$(DESTDIR)$(pkgconfigdir)/sinebar-port.pc' \
		'$(DESTDIR)$(mandir)/man1/sinebar.1'
	for page in $(srcdir)/docs/*; do rm -f '$(DESTDIR)$(docdir)/docs'/$$(basename $$page); done

phony += install-manual
if WITH_PROGRAM
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = packaging/completion/sinebar

install-manual: sinebar$(EXEEXT)
	$(MKDIR_P) '$(DESTDIR)$(mandir)/man1' '$(DESTDIR)$(docdir)/docs'
	$(INSTALL_DATA) $(srcdir)/docs/* '$(DESTDIR)$(docdir)/docs'
	$(SHELL) $(srcdir)/packaging/manual.sh ./sinebar '$(docdir)' >'$(DESTDIR)$(mandir)/man1/sinebar.1'
	chmod 644 '$(DESTDIR)$(mandir)/man1/sinebar.1'
else
install-manual:
endif

# docs/figures.md is written from the catalogue, and committed.
if WITH_PROGRAM
check_PROGRAMS += packaging/figures
phony += figures-page
figures-page: packaging/figures$(EXEEXT)
	packaging/figures$(EXEEXT) >figures.md && mv figures.md '$(srcdir)/docs/figures.md'
endif
