# The example ports, built against an installed sinebar. README.md lists the targets.

PREFIX ?= /usr/local
CFLAGS ?= -O2 -Wall -Wextra

# sinebar's source tree. Only a build for another processor needs it.
SOURCE ?= ..

compile = -std=c11 -I'$(PREFIX)/include' $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
libsinebar = -L'$(PREFIX)/lib' -Wl,-rpath,'$(PREFIX)/lib' -lsinebar

all: chain.so sampler.so kinematics.so linuxcnc.so chain

%.so: %.c
	$(CC) $(compile) -shared -fPIC $< -o $@ -lm

chain.so: chain.c
	$(CC) $(compile) -shared -fPIC $< -o $@ $(libsinebar) -lm

linuxcnc.so: $(wildcard linuxcnc/*.[ch])
	$(CC) $(compile) -shared -fPIC linuxcnc/*.c -o $@ -ldl -lm

chain: chain.c main.c
	$(CC) $(compile) $^ -o $@ $(libsinebar) -lm

# chain-TRIPLET is that program, with libsinebar, built by TRIPLET-gcc.
chain-%: chain.c main.c
	$*-gcc $(compile) -static -ffp-contract=off -D_XOPEN_SOURCE=700 -I'$(SOURCE)' $^ \
		'$(SOURCE)'/impl/*/*.c -o $@ -lm

clean:
	rm -f *.so chain chain-*

.PHONY: all clean
