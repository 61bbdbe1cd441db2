#!/usr/bin/env bash
# Recordings that an audit once judged wrongly, in place. Each sound one passes, and each faulty one fails.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

cases=$source_dir/../shared/cases
if [ ! -d "$cases/motion" ]; then
    skip "the recordings are absent"
    finish
    exit
fi

# recording NAME sound|faulty
recording() {
    local limits=(--path-tolerance 0.02 --axis-tolerance 0.2)
    case $1 in
    own-tolerance) limits=() ;;
    blended-pivots) limits=(--path-tolerance 0.02 --axis-tolerance 5) ;;
    esac
    run audit "$cases/motion/$1.$2.csv" --path "$cases/motion/$1.ngc" --machine "$cases/motion/mill.ini" \
        --format json "${limits[@]}"
}

while read -r name check; do
    recording "$name" sound
    passes "$name: sound" path.skipped
    recording "$name" faulty
    catches "$name: faulty" "$check"
done <<'CASES'
other-solution contour.rotary
extra-turns contour.rotary
unwinds-upright contour.rotary
table-turn path.skipped
tenfold-feed feed.block_ratio
late-feed feed.block_ratio
inverse-time feed.block_ratio
rotary-inches feed.block_ratio
stops-short contour.end
dwell time.dwell_shortfall
exact-stop feed.at_stop
stall time.stall
backs-up path.detour
plunge contour.end
deep-hole contour.tip
own-tolerance contour.programmed
small-pivot contour.axis
row-a-step feed.max_ratio
CASES
recording blended-pivots sound
passes "blended-pivots: sound" contour.corner_axis

run audit "$cases/paths/parked.csv" --path "$cases/paths/dots.ngc" --path-tolerance 0.05 --format json
catches "a machine that never moved" path.skipped
run audit "$cases/paths/pivot-omitted.csv" --path "$cases/paths/pivot.ngc" --path-tolerance 0.05 \
    --axis-tolerance 0.1 --format json
catches "a pivot of half a degree left out" contour.corner_axis 'f("contour.corner_axis") | near(0.5; 1e-3)'

finish
