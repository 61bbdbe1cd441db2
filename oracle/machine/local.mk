# Machine files and kinematics.
liboracle_a_SOURCES += \
	oracle/machine/embedded.h oracle/machine/field.c oracle/machine/field.h oracle/machine/file.c \
	oracle/machine/file.h oracle/machine/joint.c oracle/machine/joint.h \
	oracle/machine/joint_set.c oracle/machine/joint_set.h oracle/machine/kinematics.c \
	oracle/machine/kinematics.h oracle/machine/layout.c oracle/machine/layout.h \
	oracle/machine/machine.c oracle/machine/machine.h oracle/machine/measure.c \
	oracle/machine/measure.h
nodist_liboracle_a_SOURCES += oracle/machine/embedded.c

# A campaign's seed picks a machine by its place in this list, so add new ones at the end.
embedded_machines = \
	$(srcdir)/datasets/machines/table-ac.ini \
	$(srcdir)/datasets/machines/table-ab.ini \
	$(srcdir)/datasets/machines/head-head.ini \
	$(srcdir)/datasets/machines/head-table.ini \
	$(srcdir)/datasets/machines/nutating.ini \
	$(srcdir)/datasets/machines/linuxcnc-xyzac.ini \
	$(srcdir)/datasets/machines/linuxcnc-xyzbc.ini \
	$(srcdir)/datasets/machines/linuxcnc-5axis.ini \
	$(srcdir)/datasets/machines/iso-ac.ini \
	$(srcdir)/datasets/machines/iso-bc.ini \
	$(srcdir)/datasets/machines/xyz.ini \
	$(srcdir)/datasets/machines/xyza.ini

machinesdir = $(pkgdatadir)/datasets/machines
dist_machines_DATA = $(embedded_machines) datasets/machines/example.ini \
	datasets/machines/fan-limits.ini datasets/machines/thesis-c-limit.ini

EXTRA_DIST += oracle/machine/embed.sh
CLEANFILES += oracle/machine/embedded.c

oracle/machine/embedded.c: $(srcdir)/oracle/machine/embed.sh $(embedded_machines)
	$(AM_V_GEN)$(MKDIR_P) oracle/machine && \
	$(SHELL) $(srcdir)/oracle/machine/embed.sh $(embedded_machines) >$@.tmp && mv $@.tmp $@
