#!/usr/bin/env bash
# Each check fails on a fault that is planted in the port.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

program=$build_dir/tests/support/faulty
head -n 8 "$datasets/side-milling.csv" >part.csv
printf '0,0,0\n10.001,0,0\n' >flat.csv
touch caught

# plant FAULT [OPTION...]
plant() {
    export SINEBAR_FAULT=$1
    shift
    run check "${path:-part.csv}" --port faulty --feed 4000 --period 5ms --format json "$@"
}

# catches FAULT CHECK...: exit 1, and these checks are among those that fail.
catches() {
    plant "$1" "${extra[@]}"
    local fault=$1
    shift
    for name in "$@"; do
        ok "$fault fails $name" gives 1 ".verdict == \"fail\" and (failed | index(\"$name\"))"
        echo "$name" >>caught
    done
}
extra=()

plant none
ok "with no fault the port passes" gives 0 '.verdict == "pass"'
jq -r '.checks[].name' out >all-checks
plant nudge
ok "so does a shift of half the tolerance" gives 0 'f("error.tip") | near(5e-10; 1e-3)'

catches shift error.tip
ok "a shift of 1e-8 mm is measured, and its tick named" gives 1 '(f("error.tip") | near(1e-8; 1e-4))
    and .figures["error.tip"].at == {tick: 137, segment: 2, line: 4}'
replay=$(jq -r '.checks[] | select(.name == "error.tip").replay' out)
sinebar() { run "$@" --format json; }
eval "$replay"
ok "its replay command fails at the same tick" gives 1 '.figures["error.tip"].at.tick == 137'

catches tilt error.axis angular_speed.error
catches hiccup feed.error effective_feed.error
catches nan error.tip
ok "NaN has its tick named" gives 1 '.figures["error.tip"].at.tick == 137'
catches infinity error.tip
catches wrap error.rotary
catches other-solution error.rotary
ok "which backward error alone would pass" gives 1 'failed == ["error.rotary"]'
catches truncate error.rounding
catches missing-tick error.ticks
catches extra-tick error.ticks
catches endless error.ticks
catches silent error.ticks
catches ripple spectrum.feed_excess spectrum.angular_excess
ok "a ripple within the tolerance shows in the spectra alone" gives 1 'failed | length == 2'
catches length fit.length_error
catches angle fit.angle_error
catches position-speed position.speed_disagreement
catches orientation-speed orientation.speed_disagreement
catches acos sweep.tip_error sweep.axis_error
catches gain sweep.error_growth jacobian.disagreement
catches refusal port.refusals
catches slow servo.worst
ok "the slow tick is named" gives 1 '.figures["servo.worst"].at.tick == 137'
path=flat.csv catches wander error.free_joint
printf '%s\n' 'G21 G90 G43.4' 'G0 X20 Y0 Z0 A0 C0' 'G1 C90 F600' >turn.ngc
path=turn.ngc catches wander error.free_joint
ok "in a programmed turn on the singular axis, nothing else shows it" gives 1 'failed == ["error.free_joint"]'

sanitized_finish "the rest is too long"

extra=(--feed 400 --period 50ms)
catches jump-0 continuity.position
catches jump-1 continuity.velocity joint.velocity_disagreement
catches jump-2 continuity.acceleration joint.acceleration_disagreement
catches jump-3 continuity.jerk

extra=(--tolerance counts)
catches count error.counts
plant shift --tolerance float
ok "a shift of 1e-8 mm is within the tolerance for float" gives 0 '.verdict == "pass"'

plant expansions
ok "expansions that MPFR does not bear out give no verdict" gives 3 'failed == ["reference.expansion_error"]'
echo reference.expansion_error >>caught

for bits in 24 40; do
    plant none --bits "$bits"
    ok "a reference of $bits bits gives no verdict" gives 3 '.verdict == "undecided"
        and failed == ["reference.tip_error", "reference.axis_error"]'
done
jq -r '.checks[].name' out >>caught

every_check_has_failed() { [ -s all-checks ] && ! grep -vxFf caught all-checks; }
ok "every check has failed above" every_check_has_failed

finish
