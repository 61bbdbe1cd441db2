#!/usr/bin/env bash
# The example ports, built against the installed headers.
# shellcheck source=tests/examples/setting.sh
. "$(dirname "$0")/setting.sh"

hard=$datasets/hard
setup=(--offset '1,-2,140' --tool-length 30 --period 20ms)
ramps=(--plan --machine "$datasets/machines/fan-limits.ini" --period 10ms)
python='pipe:python3 examples/port.py'

is_short() {
    [ "$(wc -l <"$source_dir/examples/$1.c")" -lt 100 ]
}

sampler_test() {
    ok "$1: ramps, holds, rests and pivots" passes "$1" "$hard/holds-and-pivots.csv" "${ramps[@]}"
    ok "$1: a feed that swings" passes "$1" "$hard/feed-swings.csv" "${setup[@]}"
}

kinematics_test() {
    ok "$1: C past 180 degrees" passes "$1" short.csv "${setup[@]}" --feed 4000
    ok "$1: through the singular axis" passes "$1" "$hard/pole-crossing.csv" "${setup[@]}"
    ok "$1: refuses other axes" is_refused 'for the machine table-ac' "$1" --machine table-ab
    ok "$1: refuses another pivot" is_refused 'for the machine table-ac' "$1" \
        --machine examples/linuxcnc/xyzac.ini
}

# A sanitized build has no shared libsinebar to link with.
targets=(sampler.so kinematics.so)
[ -n "${SINEBAR_SANITIZED:-}" ] || targets+=(chain.so chain)
ok "they build with no warning" examples_make "${targets[@]}"
for name in chain sampler kinematics; do
    ok "$name.c is under 100 lines" is_short "$name"
done

sampler_test examples/sampler.so
kinematics_test examples/kinematics.so

sanitized_finish "the whole chain and Python are not sanitized"

ok "chain.so passes on a nutating head" \
    passes examples/chain.so short.csv "${setup[@]}" --feed 4000 --machine nutating
ok "it is timed, and checked off the path" \
    gives 0 'f("servo.worst") >= 0 and f("jacobian.disagreement") <= 1'
ok "so is it on a pipe" passes pipe:examples/chain "$hard/corners.cls" "${setup[@]}"

if command -v python3 >/dev/null; then
    sampler_test "$python"
    kinematics_test "$python"
    run check "$hard/pole-near-miss.csv" --period 100ms --port "$python" --format json
    ok "$python: fails a near miss, as its README says" gives 1 'failed == ["error.rotary"]'
else
    skip "port.py is not run: install python3"
fi

finish
