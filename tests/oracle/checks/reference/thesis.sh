#!/usr/bin/env bash
# check on the thesis's paths, and on curves whose figures are known.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

sanitized_finish "these are values, and not new code"

run check "$datasets/side-milling.csv" --offset 0,0,140.8417 --format json
ok "side milling passes at every tick" gives 0 '.verdict == "pass" and f("path.ticks") == 51699
    and .figures["error.tip"].basis == "every-tick"'
ok "its length and angle" gives 0 '(f("path.length") | near(344.64872875283954546; 1e-14))
    and (f("path.angle") | near(1.9754780069276694049; 1e-14))'
ok "its parameterization errors, in segment 3" gives 0 '
    (f("position.speed_error") | near(2.14677953e-4; 1e-8))
    and (f("orientation.speed_error") | near(3.63352681e-4; 1e-8))
    and .figures["position.speed_error"].at.segment == 3
    and .figures["orientation.speed_error"].at.segment == 3'
ok "the least feed from the ticks bears out the speed error" gives 0 \
    'f("feed.min") | near(400 * (1 - 2.14677953e-4); 1e-8)'

run check "$datasets/ballnose.csv" --offset 0,0,140.8417 --format json
ok "ballnose passes, with its figures" gives 0 '(f("path.length") | near(1683.0195403413707399; 1e-14))
    and (f("path.angle") | near(2.2880174864323587421; 1e-13))
    and (f("position.speed_error") | near(1.00089612e-7; 5e-8))
    and (f("orientation.speed_error") | near(5.88677794e-3; 1e-8))
    and .figures["position.speed_error"].at.segment == 83
    and .figures["orientation.speed_error"].at.segment == 1'

run check "$datasets/five-points.csv" --period 10ms --format json
ok "five points: the speed runs from 0.946 to 1.059" gives 0 \
    '(f("feed.min") / 400 | near(0.946; 1e-3)) and (f("feed.max") / 400 | near(1.059; 1e-3))
    and f("singularity.distance") == 0'

# A circle of radius 50 at 600 mm/min, with the axis 30 degrees outward: C turns at 0.2 rad/s.
awk 'BEGIN { print "x,y,z,i,j,k"; OFS = ","; OFMT = "%.17g"
    for (i = 0; i <= 64; i++) print 50 * cos(i / 64), 50 * sin(i / 64), 0, cos(i / 64), sin(i / 64), sqrt(3)
}' >cone.csv
run check cone.csv --feed 600 --period 100ms --format json
ok "a cone: the chord is corrected to the arc" gives 0 \
    '(f("feed.min") | near(600; 1e-7)) and (f("angular_speed.max") | near(5.729577951; 1e-6))'
ok "its effective feed, joint velocity and gain" gives 0 '(f("effective_feed.max") | near(660; 1e-5))
    and (f("joint.C.velocity") | near(11.4591559; 1e-5)) and (f("singularity.gain") | near(2; 1e-5))
    and (f("singularity.distance") | near(30; 1e-5))'
ok "the sweep's velocity is the gain" gives 0 'f("sweep.velocity") | near(1e12; 1e-9)'

# With the tip at the crossing of the axes, the singular values are 1 and the gain.
printf '0,0,0,1,0,3\n0.000001,0,0,1,0,3\n' >still.csv
run check still.csv --format json
ok "a known condition number" gives 0 'f("jacobian.condition") | near(10 | sqrt; 1e-6)'

# The axis passes 1e-6 rad from Z at 0.2 rad in 1.5 s, far between the even samples.
printf '0,0,0,-0.03,1e-6,1\n10,0,0,0.17,1e-6,1\n' >near.csv
run check near.csv --period 10ms --format json
ok "a narrow peak of C's velocity is found" gives 0 '(f("singularity.gain") | near(1e6; 0.01))
    and (f("joint.C.velocity") / f("singularity.gain") / f("path.angle") | near(57.29578 / 1.5; 1e-6))'

timeless() { jq 'del(.figures[], .checks[] | select(.section == "servo"))' out; }
run check cone.csv --period 10ms --jobs 1 --format json
one=$(timeless)
run check cone.csv --period 10ms --jobs 5 --format json
ok "results do not depend on the number of threads" test -n "$one" -a "$one" = "$(timeless)"

finish
