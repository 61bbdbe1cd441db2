# Renderers of the results.
REPORTS_LIBS = $(JANSSON_LIBS) $(NETTLE_LIBS) -lm

liboracle_a_SOURCES += \
	reports/assets.h reports/report.h \
	reports/json.c reports/junit.c reports/markdown.c reports/tap.c reports/text.c \
	reports/cases.c reports/cases.h \
	reports/columns.c reports/columns.h \
	reports/diagnosis.c reports/diagnosis.h \
	reports/escape.c reports/escape.h \
	reports/grid.c reports/grid.h \
	reports/interrupt.c reports/interrupt.h \
	reports/table.c reports/table.h \
	reports/folder/folder.c \
	reports/folder/gallery.c reports/folder/gallery.h \
	reports/folder/manifest.c reports/folder/manifest.h \
	reports/folder/stage.c reports/folder/stage.h \
	reports/folder/survey.c reports/folder/survey.h \
	reports/folder/swap.c reports/folder/swap.h \
	reports/html/certificate.c reports/html/certificate.h \
	reports/html/markup.c reports/html/markup.h \
	reports/html/page.c reports/html/page.h \
	reports/html/picture.c reports/html/picture.h \
	reports/html/tables.c reports/html/tables.h \
	reports/plots/curve.c reports/plots/curve.h \
	reports/plots/frame.c reports/plots/frame.h \
	reports/plots/gnuplot.c reports/plots/gnuplot.h \
	reports/plots/legend.c reports/plots/legend.h \
	reports/plots/scale.c reports/plots/scale.h \
	reports/plots/script.c reports/plots/script.h
nodist_liboracle_a_SOURCES += reports/assets.c

report_assets = $(srcdir)/reports/html/page.css $(srcdir)/reports/plots/common.gp \
	$(srcdir)/reports/plots/flat.gp $(srcdir)/reports/plots/map.gp $(srcdir)/reports/plots/space.gp
EXTRA_DIST += reports/embed.sh $(report_assets)
CLEANFILES += reports/assets.c

reports/assets.c: $(srcdir)/reports/embed.sh $(report_assets)
	$(AM_V_GEN)$(MKDIR_P) reports && \
	$(SHELL) $(srcdir)/reports/embed.sh $(report_assets) >$@.tmp && mv $@.tmp $@
