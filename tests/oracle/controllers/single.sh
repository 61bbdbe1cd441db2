#!/usr/bin/env bash
# The port in single precision.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

judge() { run check "$@" --port float --period 10ms --format json; }

passes() {
    judge "$@" --tolerance float
    gives 0 '.verdict == "pass" and f("error.tip") > 1e-8'
}

# No instruction or helper for doubles, and none of libm's double functions.
has_no_double() {
    objdump -dr "$build_dir/oracle/controllers/single/$1.o" >code &&
        ! grep -Eq '\sv?((add|sub|mul|div|sqrt)[sp]d|cvt[sp]s2[sp]d)\s|__aeabi_d|\s(sin|cos|sincos|atan2|sqrt|sinh|cosh|ll?round)\b' code
}
has_double() { ! has_no_double "$1" && [ -s code ]; }

ok "the sampler has no double" has_no_double sampler
ok "nor have the kinematics" has_no_double kinematics
ok "the same test finds them off-line" has_double convert

judge "$datasets/hard/feed-swings.csv"
ok "it fails the tolerance for double" gives 1 'failed | index("error.tip")'
ok "it passes that for float, past the singular axis" passes "$datasets/hard/pole-near-miss.csv"
ok "with ramps, holds and pivots" passes "$datasets/hard/holds-and-pivots.csv" \
    --machine "$datasets/machines/fan-limits.ini" --plan
for name in head-table nutating; do
    ok "on a $name machine" passes "$datasets/hard/pole-crossing.csv" \
        --machine "$datasets/machines/$name.ini"
done
run check "$datasets/hard/pole-rest.csv" --port float --tolerance float --format json
ok "a tick on the very jump of C may take either side" gives 0 'f("error.rotary") < 1e-3'

sanitized_finish "the rest is too long"

awk 'BEGIN { print "x,y,z,i,j,k"
    for (n = 0; n < 200; n++) print n / 100 ",0,0," sin(n * 0.7) "," cos(n * 0.7) ",2" }' >turns.csv
judge turns.csv --tolerance float --feed 20
ok "after 22 turns of C its error is still that of one" gives 0 'f("error.axis") < 1e-6'

finish
