#!/usr/bin/env bash
# Machines with three and four joints, in each kind of command.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

printf 'G0 X0 Y0 Z5 A0 B0 C0\nG1 Z0 F600\nX10\nG3 X20 Y10 I0 J10\nG92 C0\nG0 Z5\nM2\n' >three.ngc
printf 'G0 X0 Y0 Z5 A0 C0\nG1 X10 A90 F600\nM2\n' >four.ngc
printf 'G43.5\nG0 X0 Y0 Z0 I0 J0 K1\nG1 X5 I0 J-1 K0 F600\nX9 I0 J0 K-1\nG49\nG91 X1\nM2\n' >vectors.ngc
printf 'GOTO/0,0,0,0,0,1\nGOTO/5,0,0,0.00004,0.6,0.8\nGOTO/9,0,0,0.001,0.6,0.8\n' >skew.apt

# last_is FILTER ARGUMENT...: the last cutter location makes the awk condition true.
last_is() {
    local filter=$1
    shift
    run points "$@"
    [ "$status" -eq 0 ] && tail -n 1 out | awk -F, "function is(a, b) { return (a - b)^2 < 1e-18 } { exit !($filter) }"
}

# shellcheck disable=SC2016
{
    ok 'zeros for absent joints are read' last_is 'is($1, 20) && is($3, 5)' three.ngc --machine xyz
    ok 'nothing is assumed on three axes' test "$(grep -Ec 'assumed|not yet' err)" -eq 0
    ok 'four axes are in joints' last_is 'is($2, -5) && is($3, 0) && is($5, -1)' four.ngc --machine xyza
    ok 'and a note says so' grep -q 'assumed to be joint coordinates.*--coordinates tip' err
    ok 'or at the tip if asked' last_is 'is($2, 0) && is($3, 5)' four.ngc --machine xyza --coordinates tip
    ok 'vectors are solved for one joint' last_is 'is($1, 10) && is($6, -1)' vectors.ngc --machine xyza
}

ok 'a word for an absent joint' refuses 'four.ngc:2: .*no A joint, only XYZ;' points four.ngc --machine xyz
sed 's/A90/B1/' four.ngc >b.ngc
ok 'on four axes too' refuses 'b.ngc:2: .*no B joint, only XYZA;' points b.ngc --machine xyza
ok 'a vector on three axes' refuses 'vectors.ngc:3: .*cannot reach' points vectors.ngc --machine xyz
ok 'a tilted axis in APT' refuses 'skew.apt:2: .*XYZ cannot reach' points skew.apt --machine xyz
ok 'rounding is not out of reach' refuses 'skew.apt:3: .*XYZA cannot reach' points skew.apt --machine xyza

no_rotary='[.figures | keys[] | select(test("^(joint[.][ABC]|sweep|singularity.distance)"))] == []'
for command in check prove plan; do
    run $command three.ngc --machine xyz --format json
    ok "$command runs on three axes" gives 0 "$no_rotary and (f(\"joint.X.max\") | near(20; 1e-9))"
done
printf '[machine]\nbase = xyz\n[X]\nmax = 19\n' >short.ini
run check three.ngc --machine short.ini --format json
ok 'its limits are judged' gives 1 'failed == ["joint.X.max"]'
run sample three.ngc --machine xyz --every 1000
ok 'samples have three joints' grep -qx 'tick,u,x,y,z,i,j,k,X,Y,Z' out
ok 'a tilt is out of reach' refuses 'three.ngc:1: .*cannot reach' check three.ngc --machine xyz --tilt 1,0,0
ok 'the spline refuses four axes' refuses 'two rotary joints or none' check four.ngc --machine xyza
ok 'fixture needs five' refuses 'fixture needs two rotary' fixture three.ngc --machine xyz
ok 'so does a campaign' refuses 'needs two rotary' campaign --paths 1 --machine xyz
finish
