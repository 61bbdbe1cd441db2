#!/usr/bin/env bash
# A recording of LinuxCNC, in place, against figures that were worked out without sinebar.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

recorded=$source_dir/../shared/linuxcnc/side-milling
if [ ! -f "$recorded.halsampler" ]; then
    skip "the recording is absent"
    finish
    exit
fi

judge() {
    run audit "$recorded.halsampler" --path "$recorded.ngc" --machine limits.ini --format json "$@"
}

limited "$(printf '[%s]\nvelocity = 200\nacceleration = 1000\n' X Y Z A C)"
judge --path-tolerance 0.05
ok "it keeps its own limits" gives 0 'f("trace.ticks") == 51477 and (.checks | length) == 13'
ok "contour error" gives 0 '.figures["contour.tip"] | (.value | near(0.011544; 5e-5)) and .at.tick == 26551'
ok "feed" gives 0 '(f("feed.min") | near(249.0; 2e-4)) and (f("feed.max") | near(525.0; 1e-4))'
ok "velocity" gives 0 '(f("joint.X.velocity") | near(8.206; 1e-5)) and (f("joint.C.velocity") | near(12.246; 1e-5))'
ok "acceleration" gives 0 '(f("joint.X.acceleration") | near(522; 1e-5)) and
    (f("joint.C.acceleration") | near(501; 1e-5)) and (f("floor.C.acceleration") | near(2; 1e-4))'
ok "singular axis" gives 0 'f("singularity.distance") | near(10.1863; 5e-6)'

printf '%s\n' '[every-tick]' 'contour.tip <= 12 um' 'contour.tip <= 11 um' >claims.ini
judge --claims claims.ini
ok "claims are judged on a recording too" gives 1 '[.checks[:2][].outcome] == ["holds at every tick", "refuted"]'

limited '[X]' 'acceleration = 500' '[C]' 'acceleration = 500'
judge --path-tolerance 0.01
ok "under tighter ones X fails, and C is within its floor" gives 1 'failed == ["contour.tip", "joint.X.acceleration"]'

finish
