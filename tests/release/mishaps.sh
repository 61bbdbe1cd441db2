#!/usr/bin/env bash
# Limits, signals, outputs that fail, and a locale with a decimal comma.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

good=$datasets/five-points.csv
quick=("$good" --period 50ms)

# The sanitizers reserve far more address space than this.
capped() {
    ([ -n "${SINEBAR_SANITIZED:-}" ] || ulimit -v 1000000 && refuses "$@")
}
ok "an endless line" capped ':1: .*line' check <(yes 1 | tr -d '\n')
ok "a device full of zeros" capped /dev/zero check /dev/zero
long "too many cutter locations" capped 'more than 2000000 cutter locations' check <(yes $'0,0,0\n1,0,0')
{ printf 'x,y,z\r\n\r\n' && yes $'1,0,0\r' | head -n 2000001; } >long.csv
ok "a file with so many is refused before it is read" capped 'long.csv:2000003: more than 2000000 lines' check long.csv
printf 'G1 X0 Y0 Z0 F100\nG2 I900 P2000000\n' >circles.ngc
ok "or an arc that would need them" capped 'circles.ngc:2: .*2000000' check circles.ngc
ok "a job that would never end" capped 'more than 2000000000 ticks' check "$good" --feed 1e-30
ok "or one of too short a period" capped 'more than 2000000000 ticks' prove "$good" --period 1ns
ok "too many bits" capped 'from 24 to 4096' check "$good" --bits 1000000000
ok "too many threads" capped 'from 1 to 1024' check "$good" --jobs 1000000

"$program" sample "$good" --period 10us 2>err | head -n 1 >out
ok "a closed pipe is an error, with its cause" test "${PIPESTATUS[0]}" -eq 2 -a "$(grep -c 'Broken pipe' err)" -eq 1
"$program" check "${quick[@]}" >/dev/full 2>err
ok "a full disk is no pass" test $? -eq 2 -a "$(grep -c 'No space' err)" -eq 1

PATH=/nowhere run check "${quick[@]}" --out earlier
cp -R earlier copy
# A job in the background ignores SIGINT, and so may whatever runs this test.
interrupted() {
    mkfifo slow.csv
    env --default-signal=INT "$program" check slow.csv --feed 0.01 --out earlier >out 2>err &
    cat "$good" >slow.csv
    kill -INT $!
    wait $!
    [ $? -eq 130 ] && grep -q 'interrupted' err && [ ! -s out ] && diff -r earlier copy
}
ok "Ctrl-C says so, ends by its signal, and leaves the earlier report whole" interrupted

LC_ALL=C run check "${quick[@]}" --out plain
ok "in the C locale gnuplot has no warning" test "$status" -eq 0 -a "$(grep -c warning err)" -eq 0

if localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 2>/dev/null; then
    in_german() { LOCPATH=$PWD LC_ALL=de_DE.UTF-8 "$@"; }
    ok "the locale has a decimal comma" test "$(in_german /usr/bin/printf %.1f 1)" = 1,0
    in_german "$program" check "${quick[@]}" --out german >/dev/null 2>&1
    ok "the data and the plots are the same in it" diff -r -x 'servo*' -x 'results.*' -x index.html -x '.*' plain german
    ok "and so are the figures" test "$(jq -c '.figures["feed.max"]' german/results.json)" = "$(jq -c '.figures["feed.max"]' plain/results.json)" -a -s german/feed.svg
else
    skip "a German locale cannot be made; install locales"
fi

finish
