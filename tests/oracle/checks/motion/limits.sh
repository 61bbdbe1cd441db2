#!/usr/bin/env bash
# The limits of the joints: rounding never fails, and a true violation does.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

# swing AWK-PRINTF-ARGUMENTS [AWK-STATEMENTS]: X goes 100 to 110 and back in 2 s. Its velocity peaks
# at 15.708, its acceleration at 49.348 and its jerk at 155.03.
swing() {
    awk 'function single(v) { return int(v * 131072 + 0.5) / 131072 }
        BEGIN { for (i = 0; i <= 2000; i++) {
            noise = (i * i * 7919 % 101) / 101 - 0.5; t = i / 1000; '"${2:-}"'
            x = 105 - 5 * cos(atan2(0, -1) * t)
            printf '"$1"' } }' >run.txt
}

# bracket DESCRIPTION OPTION...: the swing keeps limits just above its peaks, and not ones below.
bracket() {
    limited '[X]' 'velocity = 15.71' 'acceleration = 49.35' 'jerk = 155.1' '[Y]' 'velocity = 1'
    audit run.txt "${@:2}"
    ok "$1: passes at its limits" gives 0 'true'
    limited '[X]' 'velocity = 15' 'acceleration = 45' 'jerk = 130'
    audit run.txt "${@:2}"
    ok "$1: fails below them" gives 1 '[failed[] | sub(".*[._]"; "")] == ["velocity", "acceleration", "jerk"]'
}

program 100,0,0 110,0,0 100,0,0
swing '"%.6f 0 0 0 0\n", x'
bracket "six decimals"
ok "whose floors are stated" gives 1 '(f("floor.X.velocity") | near(0.001; 1e-3)) and
    (f("floor.X.acceleration") | near(2; 1e-3)) and (f("floor.X.jerk") | near(4000; 1e-3))'
swing '"%.3f 0 0 0 0\n", x'
bracket "three decimals"
swing '"%g 0 0 0 0\n", x'
bracket "six digits"
swing '"%.12f 0 0 0 0\n", single(x)'
bracket "single precision"
swing '"%d 0 0 0 0\n", x / 0.00254 + 0.5'
bracket "counts" --units counts
swing '"%.6f 0 0 0 0\n", int(x * 819.2 + 0.5) / 819.2'
bracket "counts printed as mm"
swing '"%.6f 0 0 0 0\n", x / 25.4'
bracket "inches" --units inch
swing '"%.6f %.6f 0 0 0 0\n", t + noise * 2e-4, x'
bracket "stamps that jitter" --times even
swing '"%.9f %.6f 0 0 0 0\n", t, x' 't += (i > 0) * noise * 8e-4'
bracket "uneven rows"
swing '"%.4f %.6f 0 0 0 0\n", t, x' 't = i * 0.0009999'
bracket "rounded stamps"
swing '"%.6f,0,0,0.000000,0.500000,0.866025\n", x'
program 100,0,0,30 110,0,0,30 100,0,0,30
bracket "the tip and the axis"

program 100,0,0 110,0,0 100,0,0
swing '"%.6f,0,0,%.6f,0.000000,1.000000\n", x, (i % 2) * 1e-6'
limited '[C]' 'max = 10'
audit run.txt
ok "on the singular axis, the axis does not give the joints" gives 3 'failed == ["joint.C.rounding"]'

swing '"%.6f 0 0 0 0\n", x + (i == 700) * 1e-4'
limited '[X]' 'acceleration = 100'
audit run.txt
ok "one tick that is 0.1 um off" gives 1 '.figures["joint.X.acceleration"].at == {tick: 700, line: 2}'
limited '[X]' 'jerk = 100000'
audit run.txt
ok "has a jerk from row to row" gives 1 'failed == ["joint.X.jerk"]'
limited '[X]' 'min = 100' 'max = 110'
audit run.txt
ok "travel may reach its limits" gives 0 '.checks | any(.name == "joint.X.max")'
limited '[X]' 'min = 100.001' 'max = 109.999'
audit run.txt
ok "and not pass them" gives 1 'failed == ["joint.X.min", "joint.X.max"]'

program 0,0,0 10,0,0
drive 0,0,0 0,0,0 10,0,0 10,0,0
limited '[X]' 'acceleration = 15000'
audit run.txt
ok "even steps are not taken for counts" gives 1 'f("floor.X.acceleration") < 4'
ok "idle time is reported" gives 1 '(f("trace.idle_start") | near(0.1; 1e-9)) and (f("trace.idle_end") | near(0.1; 1e-9))'
awk '{ printf "%.1f 0.0 0.0 0 0\n", $2 }' run.txt >coarse.txt
machine=linuxcnc-xyzac audit coarse.txt --path-tolerance 0.001
ok "rounding that hides everything is no pass" gives 3 'failed == ["contour.tip", "contour.end", "contour.end_axis", "contour.rapid_box"]'
sed -i '300s/ 0.0 / 0.7 /' coarse.txt
machine=linuxcnc-xyzac audit coarse.txt --path-tolerance 0.001
ok "but an error beyond it fails" gives 1 'failed | index("contour.tip")'
stride=5 drive 0,0,0 10,0,0
limited '[X]' 'jerk = 1'
audit run.txt --period 1s
ok "nor are three rows, for a jerk" gives 3 'failed == ["joint.X.sustained_jerk"] and .figures["joint.X.jerk"] == null'

program 0,0,0,30,170 5,0,0,30,190
drive 0,0,0,30,170 5,0,0,30,190
awk '{ $6 = sprintf("%.6f", $6 > 180 ? $6 - 360 : $6) } 1' run.txt >wrapped.txt
limited '[C]' 'velocity = 20'
audit wrapped.txt --columns tick,x,y,z,A,C
ok "a wrapped joint" gives 0 'f("joint.C.max") | near(190; 1e-9)'
audit wrapped.txt --columns tick,x,y,z,A,C --no-unwrap
catches "unless its step is real" joint.C.velocity 'failed | index("contour.rotary")'

program 0,0,0 5,0,0 5,5,0
record 0,0,0 5,0,0 5,5,0
corner() {
    limited "$(printf '[%s]\nacceleration = 1000\njerk = 100000\njump = %s\n' X "$1" Y "$1")"
    judge --path-tolerance 0.01
}
corner 0
fails "a corner at full feed" "joint.X.acceleration joint.X.jerk joint.Y.acceleration joint.Y.jerk"
corner 20
passes "is within a jump that the machine allows" joint.X.acceleration_beyond_jumps \
    'judged("joint.Y.jerk_beyond_jumps") and (judged("joint.X.acceleration") | not) and f("joint.X.acceleration") > 19000'
corner 10
catches "and not within half of it" joint.X.acceleration_beyond_jumps
corner 1
catches "a twentieth is too little for its jerk too" joint.Y.jerk_beyond_jumps 'failed | index("joint.Y.acceleration_beyond_jumps")'
program 100,0,0 110,0,0 100,0,0
swing '"%.6f 0 0 0 0\n", x'
limited '[X]' 'acceleration = 25' 'jump = 1'
audit run.txt
verdict 1 "a jump does not excuse an acceleration that lasts" 'failed | length > 0 and all(test("^joint.X.*acceleration"))'

swing '"%.3f 0 0 0 0\n", x'
limited '[X]' 'velocity = 15.5' 'acceleration = 45' 'jerk = 130'
audit run.txt
fails "what rounding hides from row to row shows over more rows" \
    "joint.X.sustained_velocity joint.X.sustained_acceleration joint.X.sustained_jerk"

swing '"%.6f 0 0\n", x'
machine=linuxcnc-xyzac audit run.txt --columns x,y,z
passes "the tip alone, on a machine with no limits" contour.tip
audit run.txt --columns x,y,z
undecided "cannot show that a joint keeps one" trace.unjudged

swing '"%.6f 0 0 0 0\n", x'
alone() {
    limited '[X]' "velocity = $1"
    run audit run.txt --machine limits.ini --format json
}
alone 15.71
passes "with no program, the limits are judged" joint.X.velocity 'says("With no --path") and (judged("contour.tip") | not)'
alone 15
fails "and can fail" joint.X.velocity 'says("At tick [0-9]+ the velocity of X was 15.7")'

program 0,0,0 40,0,0
awk 'BEGIN { for (i = 0; i <= 4000; i++) printf "%.6f 0 0\n", i / 100 + 0.002 * sin(i * atan2(0, -1) / 20) }' >run.txt
machine=linuxcnc-xyzac audit run.txt
ok "a ripple of the feed at 25 Hz" gives 0 '(f("spectrum.feed_peak") | near(18.83; 0.01)) and
    (f("spectrum.feed_peak_frequency") | near(25; 0.02)) and f("spectrum.feed_below_10hz") < 0.01'

finish
