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
ok "the proofs use no arithmetic of libsinebar" includes_none oracle/checks/proofs/ 'sinebar/sinebar|impl/'
ok "the checks know nothing of output formats" includes_none oracle/checks/ 'jansson'

# Our spline is what the quaternions' check judges, and what `--between spline` follows.
judging_objects() {
    find "$build_dir"/oracle/{base,results,machine,program,trace,checks} -name '*.o' ! -path '*/quaternion/*' \
        ! -name course.o ! -name legs.o
}
mapfile -t objects < <(judging_objects)
ok "what reads and judges calls nothing of libsinebar" calls_none sb_ "${objects[@]}"
ok "and not even its spline uses its kinematics" calls_none sb_machine "$build_dir"/oracle/checks/motion/*.o

# keeps_order FOLDER LAYER...: each layer includes only itself and those before it. The last two may
# use reports/, which uses only the first two.
keeps_order() {
    local folder=$1 allowed='' index=0 layer
    shift
    [ "$(cd "$folder" && printf '%s\n' */ | sort)" = "$(printf '%s/\n' "$@" | sort)" ] || return
    for layer in "$@"; do
        allowed+="|oracle/$layer/"
        ((++index != $# - 1)) || allowed+='|reports/'
        grep -rnE --include='*.[ch]' '^# *include *"(oracle|reports)/' "$folder/$layer" >included
        ! grep -Ev "include *\"(${allowed#|})" included >out || return
    done
}
layers=(base results machine program trace spline controllers checks timing run cli)
ok "oracle/ has these layers, and each uses only those before it" keeps_order oracle "${layers[@]}"
ok "reports/ uses only the first two" includes_only reports/ '<(sinebar/types|[a-z/0-9]+)\.h>|"(config\.h|(reports|oracle/base|oracle/results)/.*)"'

mkdir -p planted/{first,second,third}
echo '#include "oracle/second/b.h"' >planted/first/a.c
echo '#include "impl/servo/vec.h"' >planted/second/b.h
caught() { ! "$@"; }
ok "an include of a later layer is caught" caught keeps_order planted first second third
ok "but not of an earlier one" keeps_order planted second first third
ok "a layer that is not listed is caught" caught keeps_order planted second first
ok "an include across the line is caught" caught includes_only planted/ '"ref/.*"'
ok "by either test" caught includes_none planted/ 'impl/'
ok "and so is a call" caught calls_none sb_ "$build_dir/liboracle.a"

finish
