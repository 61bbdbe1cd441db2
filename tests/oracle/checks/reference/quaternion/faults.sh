#!/usr/bin/env bash
# Each check of the quaternion spline fails on a planted fault.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../../support/tap.sh"

program=$build_dir/tests/oracle/checks/reference/quaternion/faulty
head -n 6 "$datasets/side-milling-quaternions.csv" >part.csv

plant() {
    SINEBAR_FAULT=$1 run check part.csv --feed 4000 --period 5ms --format json
}

# catches FAULTS STATUS NAME...: these checks fail, and no others.
catches() {
    local fault=$1 wanted=$2
    shift 2
    plant "$fault"
    ok "$fault fails $*" gives "$wanted" "failed | map(ltrimstr(\"quaternion.\")) | join(\" \") == \"$*\""
    printf 'quaternion.%s\n' "$@" >>caught
}

plant nudge,stumble
ok "a sweep with no fit is given rests, and a note" gives 0 'any(.notes[]; test("comes to rest"))'
ok "an error within the tolerance passes" gives 0 'f("quaternion.error") | near(4e-12; 1e-2)'
jq -r '.checks[].name | select(startswith("quaternion."))' out >all-checks

catches shift,angle,rate,speed,bend 1 error angle_error rate_error speed_disagreement knot_error
ok "the shift is measured, and its tick named" gives 1 '(f("quaternion.error") | near(2e-11; 1e-2))
    and .figures["quaternion.error"].at.tick == 137'
catches nan,jump-0 1 error knot_error jump_value
catches flip,jump-1 1 error knot_error jump_first
catches jump-2 1 knot_error jump_second
catches refusal 1 refusals
catches coarse 3 reference_error
catches lost 3 reference_refusals

every_check_has_failed() { [ -s all-checks ] && ! grep -vxFf caught all-checks; }
ok "every check has failed above" every_check_has_failed

finish
