#!/usr/bin/env bash
# Recordings of LinuxCNC and grblHAL, in place, against what was worked out without sinebar.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

shared=$source_dir/../shared
recorded=$shared/linuxcnc/side-milling
if [ ! -f "$recorded.halsampler" ]; then
    skip "the recordings are absent"
    finish
    exit
fi

side_milling() {
    run audit "$recorded.halsampler" --path "$recorded.ngc" --machine limits.ini --format json "$@"
}

limited "$(printf '[%s]\nvelocity = 200\nacceleration = 1000\n' X Y Z A C)"
side_milling --path-tolerance 0.05
ok "it keeps its own limits" gives 0 'f("trace.ticks") == 51477 and
    ([.checks[].name | select(startswith("joint."))] | length) == 10'
ok "contour error" gives 0 '.figures["contour.tip"] | (.value | near(0.011544; 5e-5)) and .at.tick == 26551'
ok "feed" gives 0 '(f("feed.min") | near(249.0; 2e-4)) and (f("feed.max") | near(525.0; 1e-4))'
ok "velocity" gives 0 '(f("joint.X.velocity") | near(8.206; 1e-5)) and (f("joint.C.velocity") | near(12.246; 1e-5))'
ok "acceleration" gives 0 '(f("joint.X.acceleration") | near(522; 1e-5)) and
    (f("joint.C.acceleration") | near(501; 1e-5)) and (f("floor.C.acceleration") | near(2; 1e-4))'
ok "singular axis" gives 0 'f("singularity.distance") | near(10.1863; 5e-6)'

printf '%s\n' '[every-tick]' 'contour.tip <= 12 um' 'contour.tip <= 11 um' >claims.ini
side_milling --claims claims.ini
ok "claims are judged on a recording too" gives 1 '[.checks[:2][].outcome] == ["holds at every tick", "refuted"]'

limited '[X]' 'acceleration = 500' '[C]' 'acceleration = 500'
side_milling --path-tolerance 0.01
ok "under tighter ones X fails, and C is within its floor" gives 1 'failed == ["contour.tip", "joint.X.acceleration"]'

# random RECORDING OPTION...
random() {
    local folder=$shared/linuxcnc/random
    run audit "$folder/$1.halsampler" --path "$folder/${1%-*}.ngc" --machine "$folder/mill.ini" \
        --coordinates joints --format json "${@:2}"
}

# The figure of contour.programmed over its limit.
used='(.checks[] | select(.name == "contour.programmed") | .value / .limit)'
random p00
passes "p00 is sound, at 99 % of its G64 P" contour.programmed "$used | near(0.99; 0.01)"
random p53
passes "p53 is sound" contour.programmed
random p53-hurried
catches "but not in a hurried simulator" joint.X.acceleration '[.checks[] | select(.name | endswith(".acceleration")).value] | max | near(3107; 1e-3)'
random p19
catches "p19 accelerates too hard" joint.X.acceleration 'f("joint.X.acceleration") | near(1067; 1e-3)'
random p19 --feed-tolerance 0.05
catches "and runs too fast" feed.max_ratio 'f("feed.max_ratio") | near(1.18; 0.01)'
random p14
catches "p14 strays" contour.programmed "$used | near(2.4; 0.03)"
random p42
catches "p42 runs too fast" feed.max_ratio 'f("feed.max_ratio") | near(1.78; 0.01)'
random p47
catches "p47 strays" contour.programmed "$used | near(1.87; 0.01)"
catches "runs too fast" feed.max_ratio 'f("feed.max_ratio") | near(1.76; 0.01)'
verdict 1 "and accelerates too hard" '[.checks[] | select(.verdict == "fail" and (.name | endswith(".acceleration"))).value] |
    max | near(1501; 1e-3)'

# steps NAME PROGRAM OPTION...
steps() {
    run audit "$shared/traces/grblhal-$1.steps" --path "$2" --machine xyz --format json "${@:3}"
}

for name in square holes; do
    steps "$name" "$shared/traces/grblhal-$name.nc"
    undecided "grblHAL's $name fails nothing, but its log lacks the end of a last move" trace.gap_travel
    steps "$name" "$shared/traces/grblhal-$name.nc" --max-gap 1
    passes "and passes if that is accepted" feed.block_ratio
    sed 's/F[46]00/F300/' "$shared/traces/grblhal-$name.nc" >slower.nc
    steps "$name" slower.nc
    catches "but not against a lower feed" feed.block_ratio
done

finish
