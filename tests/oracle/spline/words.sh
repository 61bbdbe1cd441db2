#!/usr/bin/env bash
# The joints of a job are those of the program's rotary words, in every command.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

# blocks FILE BLOCK...: a program in tip coordinates, whose first block is on line 2.
blocks() {
    local file=$1
    shift
    printf '%s\n' 'G21 G90 G94 G43.4' "$@" M2 >"$file"
}

# limits FILE LINE...
limits() {
    local file=$1
    shift
    printf '%s\n' '[machine]' 'base = table-ac' "$@" >"$file"
}

# judged STATUS FILTER ARGUMENT...
judged() {
    local wanted=$1 filter=$2
    shift 2
    run "$@" --format json
    gives "$wanted" "$filter"
}

# ends_at INNER OUTER ARGUMENT...: the last tick, from the library and from the reference.
ends_at() {
    local inner=$1 outer=$2 engine
    shift 2
    for engine in double reference; do
        run sample "$@" --period 50ms --engine "$engine"
        tail -n 1 out | awk -F, -v a="$inner" -v c="$outer" \
            '{ exit !(NF == 13 && ($12 - a) ^ 2 + ($13 - c) ^ 2 < 1e-18) }' || return 1
    done
}

# undecided PATTERN ARGUMENT...
undecided() {
    local pattern=$1
    shift
    run "$@"
    [ "$status" -eq 3 ] && grep -Eq -- "$pattern" err && [ ! -s out ]
}

limits tilt.ini '[A]' 'max = 20'
limits turn.ini '[C]' 'min = -360' 'max = 360'
limits slow.ini '[C]' 'velocity = 90' 'acceleration = 1000' 'jerk = 20000'
blocks index.ngc 'G0 X0 Y0 Z50 A-30 C0' 'G1 X10 F600' 'G0 A0' 'G0 C180' 'G0 A60' 'G1 X20'
sed 's/A60/A-60/' index.ngc >legal.ngc
blocks unwind.ngc 'G0 X0 Y0 Z50 A-30 C0' 'G1 X10 C170 F600' 'G0 A0' 'G0 C530' 'G0 A-30' 'G1 X20 C700'
blocks upright.ngc 'G0 X10 Y0 Z0 A0 C0' 'G1 X11 C180 F600'
blocks table.ngc 'G0 X20 Y0 Z0 A0 C0' 'G1 C90 F3600'
printf '%s\n' 'G21 G90' 'G0 X20 Y0 Z0 A0 C0' 'G93 G1 C360 F60' M2 >circle.ngc

ok "a change of solution on the singular axis can leave the travel" \
    judged 1 'failed == ["joint.A.max"] and (f("joint.A.max") | near(60; 1e-12))' \
    check index.ngc --machine tilt.ini
ok "and the same axes on the other solution keep it" \
    judged 0 'f("joint.C.max") | near(180; 1e-12)' check legal.ngc --machine tilt.ini
ok "a whole turn on the singular axis counts" \
    judged 1 'failed == ["joint.C.max"] and (f("joint.C.max") | near(700; 1e-12))' \
    check unwind.ngc --machine turn.ini
ok "a turn on the singular axis takes the time of the tip's move" \
    judged 1 '(failed | index("joint.C.velocity")) and (f("joint.C.velocity") | near(1800; 1e-9))' \
    check upright.ngc --machine <(printf '%s\n' '[machine]' 'base = table-ac' '[C]' 'velocity = 90')
ok "a turn of the table alone is a move, in degrees a minute" \
    judged 0 '(f("path.duration") | near(1.5; 1e-9)) and (f("joint.C.velocity") | near(60; 1e-9))' \
    check table.ngc
ok "--feed replaces that feed" judged 0 'f("joint.C.velocity") | near(100; 1e-9)' \
    check table.ngc --feed 6000
for file in upright.ngc table.ngc; do
    ok "plan keeps the outer joint's limits in $file" \
        judged 0 'f("joint.C.velocity") <= 90 and f("joint.C.max") > 89' plan "$file" --machine slow.ini
done

printf '%s\n' '[proved]' 'joint.C.velocity <= 1 deg/s' >still.ini
printf '%s\n' '[proved]' 'joint.C.velocity <= 360.01 deg/s' 'joint.X.velocity <= 0.01 mm/s' >even.ini
ok "prove refutes that a turning joint stands" \
    judged 1 'failed == ["joint.C.velocity"]' prove circle.ngc --coordinates joints --claims still.ini
ok "and proves its speed" judged 0 '.verdict == "pass"' prove circle.ngc --coordinates joints --claims even.ini

blocks spiral.ngc 'G0 X0 Y0 Z0 A0 C0' 'G93 G1 X20 C360 F60'
sed -i 's/ G43.4//' spiral.ngc
ok "in joint coordinates the joints move evenly, though the tip does not" \
    judged 0 '(f("joint.C.velocity") | near(360; 0.02)) and (f("path.duration") | near(1; 0.005))' \
    check spiral.ngc --coordinates joints

blocks second.ngc 'G0 X0 Y0 Z0 A20 C900' 'G1 X10 F600'
blocks through.ngc 'G0 X0 Y0 Z0 A-30 C0' 'G1 X10 A20 C90 F600'
blocks edge.ngc 'G0 X0 Y0 Z0 B150 C0' 'G1 X10 B210 C10 F600'
blocks first.ngc 'G0 X0 Y0 Z5' 'G0 C-400' 'G1 X10 F600'
blocks mixed.ngc 'G0 X0 Y0 Z0 A0 C0' 'G1 C400 F36000' 'G1 A-30' G43.5 'G1 X5 I-0.5 J0 K0.5 F600' \
    G43.4 'G1 A0 C10 F36000' 'G1 C-100'
ok "a start on the second solution and a far turn" ends_at 20 900 second.ngc
ok "a pass through the singular axis while the outer joint turns" ends_at 20 90 through.ngc
ok "a pass through the edge of a nutating machine's reach" ends_at 210 10 edge.ngc --machine nutating
ok "a turn before any other rotary word" ends_at 0 -400 first.ngc
ok "tool vectors between rotary words" ends_at 0 -100 mixed.ngc
ok "and the library keeps to the reference across them" judged 0 '.verdict == "pass"' check mixed.ngc
ok "rates are proved through the singular axis" \
    judged 0 '.verdict == "pass"' prove through.ngc --claims <(printf '%s\n' '[proved]' 'joint.C.velocity <= 90.01 deg/s')

ok "a port that takes only tool axes gets no verdict" \
    undecided 'index.ngc:5: .*C at 0.0000 degrees where the program has 180.*builtin' check index.ngc --port float
ok "nor for a turn of the table alone" undecided 'table.ngc:3: ' check table.ngc --port float
ok "vectors cannot hold such a job" undecided 'upright.ngc:3: ' vectors upright.ngc
ok "nor can a coefficient file" undecided 'upright.ngc:3: ' fit upright.ngc --coefficients fit.txt
ok "nor can the gate" undecided 'upright.ngc:3: ' gate upright.ngc --base literal
ok "nor a rival" undecided 'upright.ngc:3: ' compare upright.ngc --port builtin --port linear

# The spline on the sphere arrives with C a little short of 400.
blocks home.ngc 'G0 X0 Y0 Z0 A-45 C0' 'G0 A0 C400'
limits short.ini '[C]' 'max = 399.99'
ok "such a port may miss the outer angle on the singular axis by the axis tolerance" \
    judged 0 '(f("joint.C.max") | near(400; 0.1 / 400)) and any(.notes[]; test("home.ngc:3: "))' \
    check home.ngc --port float --tolerance float
ok "but not where that would hide the end of its travel" \
    undecided 'home.ngc:3: ' check home.ngc --port float --tolerance float --machine short.ini
ok "the library does not miss it" ends_at 0 400 home.ngc

shards_merge() {
    run check upright.ngc --shard 1/2 --format json && mv out 1.json
    run check upright.ngc --shard 2/2 --format json && mv out 2.json
    judged 0 'f("joint.C.max") | near(180; 1e-12)' merge 1.json 2.json
}
ok "shards of a job in joints merge" shards_merge
for shard in 1 2; do
    jq 'del(.inputs.fitted_in)' "$shard.json" >"sphere-$shard.json"
done
ok "shards of a fit that dropped the turn do not" undecided 'upright.ngc:3: ' merge sphere-?.json

ok "a tilt that would drop a programmed turn is refused" \
    undecided 'upright.ngc:3: .*tilt' check upright.ngc --tilt 0,0,1
ok "any other says that the joints are not the program's" \
    judged 0 'any(.notes[]; test("posted again"))' check second.ngc --tilt 5,0,0
ok "fixture judges the programmed joints, and does not tilt them away" \
    judged 1 '(f("travel.rotary_excess") | near(40; 1e-9)) and f("tilt.x") == 0 and f("tilt.y") == 0' \
    fixture index.ngc --machine tilt.ini --clearance 0
ok "and moves the part toward the table's axis for a turn" \
    judged 0 'f("speed.peak.after") < f("speed.peak.before")' \
    fixture <(sed 's/X20/X200/' table.ngc) --clearance 0

finish
