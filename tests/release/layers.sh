#!/usr/bin/env bash
# The rules of dependence (docs/architecture.md), from what each folder includes and calls.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

standard='<(assert|complex|ctype|errno|float|inttypes|limits|math|std[a-z]+|string|time)\.h>'

# includes_only FOLDER PATTERN
includes_only() {
    grep -rhoE --include='*.[ch]' '^# *include *[<"][^>"]+[>"]' "$1" | sed -E 's/^# *include *//' | sort -u >included
    [ -s included ] && ! grep -Evx "$standard|$2" included >out
}
includes_none() { [ -d "$1" ] && ! grep -rnE --include='*.[ch]' "^# *include *[<\"]($2)" "$1" >out; }

# calls_none PATTERN LIBRARY...
calls_none() {
    local pattern=$1
    shift
    nm -P -u "$@" >symbols 2>err && [ -s symbols ] && ! grep -E "^($pattern)" symbols >out
}

ln -s "$source_dir"/{impl,ref,oracle,reports,include} .
ok "the public headers need only C's" includes_only include/ '<sinebar/.*>'
ok "impl/ includes only C's headers and its own" includes_only impl/ \
    '<sinebar/.*>|"impl/.*"|<(immintrin|xmmintrin|arm_neon|fenv|sched|unistd|sys/mman|sys/prctl)\.h>'
ok "impl/servo/ includes nothing of the fit" includes_none impl/servo/ 'impl/(fit|wire|store|quaternion)|stdio|stdlib'
ok "ref/ adds only MPFR, GMP and the plain types" includes_only ref/ '<sinebar/types\.h>|"ref/.*"|<(mpfr|gmp)\.h>'
ok "ref/ calls nothing of libsinebar" calls_none sb_ "$build_dir"/libref{,4}.a
ok "libsinebar calls nothing of the reference" calls_none 'ref_|mpfr_|__gmp' "$build_dir/.libs/libsinebar.a"
ok "the checks see the built-in interpolator only as a port" includes_none oracle/checks/reference/ 'sinebar/sinebar|impl/'
ok "and call none of it" calls_none 'sb_(motion|servo|machine)' "$build_dir"/oracle/checks/reference/*.o
ok "they know nothing of output formats" includes_none oracle/checks/ 'jansson|reports/([^r]|report\.h)'
ok "the proofs use no arithmetic of libsinebar" includes_none oracle/checks/proofs/ 'sinebar/sinebar|impl/'
ok "reports/ knows nothing of what it renders" includes_none reports/ 'sinebar/|impl/|ref/|oracle/([^br]|ru)'
ok "the readers know nothing of ports or checks" includes_none oracle/program/ 'ref/|impl/|oracle/(checks|controllers|cli)'

mkdir planted
echo '#include "impl/servo/vec.h"' >planted/a.c
caught() { ! "$@"; }
ok "an include across the line is caught" caught includes_only planted/ '"ref/.*"'
ok "by either test" caught includes_none planted/ 'impl/'
ok "and so is a call" caught calls_none sb_ "$build_dir/liboracle.a"

finish
