#!/usr/bin/env bash
# The joints of a job are those of the program's rotary words.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

printf '%s\n' 'G21 G90 G43.4' 'G0 X10 Y0 Z0 A0 C0' 'G1 X11 C180 F600' M2 >turn.ngc
has_no_verdict() {
    run "$1" turn.ngc
    [ "$status" -ne 0 ] && grep -q 'turn.ngc:3: the spline has C at' err
}
for command in check prove sample; do
    ok "$command gives no verdict on other joints than the program's" has_no_verdict "$command"
done

finish
