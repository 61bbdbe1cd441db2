#!/usr/bin/env bash
# Memory does not grow with the number of ticks.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

peak_kilobytes() {
    /usr/bin/time -f %M -o peak "$program" check "$datasets/five-points.csv" --period "$1" >out 2>err && cat peak
}

if [ -n "${SINEBAR_SANITIZED:-}" ]; then
    skip "a sanitizer holds on to freed memory"
elif [ ! -x /usr/bin/time ]; then
    skip "GNU time is not installed"
else
    few=$(peak_kilobytes 20us)
    many=$(peak_kilobytes 2us)
    echo "# $few kB for 0.75 million ticks, $many kB for 7.5 million"
    ok "ten times the ticks add under a bit each" test "$many" -lt $((few + 800))
fi

finish
