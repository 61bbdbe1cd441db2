#!/usr/bin/env bash
# The quaternion spline against the independent model, its symmetries, and its hard cases.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../../support/tap.sh"

sample=$datasets/side-milling-quaternions.csv

# rows HEADER STATEMENTS [FILE]: awk on the rows below the header, with all digits.
rows() {
    awk -F, -v OFS=, -v OFMT=%.17g -v CONVFMT=%.17g "NR == 1 { print \"$1\"; next } { $2 }" "${3:--}"
}

# quaternions ARGUMENT...: those columns of `sample`.
quaternions() { "$program" sample "$@" 2>err | cut -d, -f14-; }

passes() {
    run check "$@" --feed 6000 --period 5ms --format json
    gives 0 'f("quaternion.error") < 1e-11 and .figures["quaternion.error"].basis == "every-tick"'
}
notes() { gives 0 "any(.notes[]; test(\"$1\"))"; }

# The great sphere qx = 0 has the components w, y and z.
for case in side-milling:1288 ballnose:6304; do
    name=${case%:*}
    rows x,y,z,qy,qz,qw,qx "print \$0, 0" "$datasets/$name.csv" >sphere.csv
    rows qw,qx,qy,qz "print \$8, 0, \$6, \$7" "$source_dir/tests/expected/$name-ticks.csv" >wanted
    for engine in reference:1e-22 double:1e-12; do
        quaternions sphere.csv --engine "${engine%:*}" --every "${case#*:}" >found
        ok "$name on a great sphere is the model's axis: $engine" tables_agree wanted found "${engine#*:}"
    done
done

# Times (7, 1, 2, 3), over its length.
turn="n = sqrt(63); print lead (7*w - x - 2*y - 3*z) / n, (7*x + w + 2*z - 3*y) / n,
    (7*y - z + 2*w + 3*x) / n, (7*z + y - 2*x + 3*w) / n"
rows x,y,z,qw,qx,qy,qz "lead = \$1 FS \$2 FS \$3 FS; w = \$4; x = \$5; y = \$6; z = \$7; $turn" "$sample" >turned.csv
rows x,y,z,qw,qx,qy,qz "for (i = 4; i <= 7 && NR % 4 != 1; i++) \$i = -\$i; print" "$sample" >flipped.csv
rows x,y,z,qw,qx,qy,qz "for (i = 4; i <= 7; i++) \$i *= NR; print" "$sample" >scaled.csv
for engine in double reference; do
    options=(--engine "$engine" --every 997)
    run sample "$sample" "${options[@]}"
    mv out plain
    cut -d, -f14- plain >plain-quaternions
    run sample flipped.csv "${options[@]}"
    ok "$engine: q and -q give the same digits" cmp -s plain out
    quaternions scaled.csv "${options[@]}" >found
    ok "$engine: lengths do not count" tables_agree plain-quaternions found 1e-12
    rows qw,qx,qy,qz "w = \$1; x = \$2; y = \$3; z = \$4; $turn" plain-quaternions >wanted
    quaternions turned.csv "${options[@]}" >found
    ok "$engine: a fixed rotation turns the spline with it" tables_agree wanted found 1e-12
done

ok "the sample passes" passes "$sample"
ok "with a parameterization error that both sides find" gives 0 \
    '.figures["quaternion.speed_error"] | .value > 1e-5 and (.value - .reference | fabs) < 1e-12'

# An even roll of two turns along a line is exact: Q = (cos a, 0, 0, sin a), a = 2 pi u/80.
seq 0 9 | rows x,y,z,qw,qx,qy,qz "a = (NR - 2) * atan2(1, 1); print 10 * (NR - 2), 0, 0, cos(a), 0, 0, sin(a)" >roll.csv
run sample roll.csv --every 333
rows qw,qx,qy,qz "a = \$2 * atan2(1, 1) / 10; print cos(a), 0, 0, sin(a)" out >wanted
quaternions roll.csv --every 333 >found
ok "pure roll is followed through two turns" tables_agree wanted found 1e-13
printf '%s\n' 90,0,0,9,0,0,-4 100,0,0,1,0,0,-1 >>roll.csv
ok "and passes, with a reversal of the roll" passes roll.csv
ok "which is a rest" notes "comes to rest.*: 1, first at line 10"

cat >hard.csv <<'END'
x,y,z,qw,qx,qy,qz,rapid
0,0,0,9,2,1,0,0
10,0,0,-18,-4,-2,0,0
20,1,0,9,2,2,1,0
30,3,0,9,2,3,3,0
40,6,0,9,2,2,1,0
50,9,0,-9,-2,-2,-1,0
50,9,0,1,-2,2,-9,0
60,9,0,9,3,2,1,0
60,9,0,9,4,2,1,0
60,9,9,5,-6,2,1,1
70,9,9,-1,2,6,5,0
END
ok "holds, a reversal, a pivot and a rapid pass" passes hard.csv
ok "a roll about a standing tool is noted" notes "standing tool.*line 8"
ok "so is half a turn" notes "half a turn"
quaternions hard.csv --ticks 0:1000 --every 250 >found
ok "a hold holds" test "$(sort -u found | wc -l)" -eq 2

printf '%s\n' x,y,z,qw,qx,qy,qz 0,0,0,1,0,0,0 9,0,0,0,0,0,1 >half.csv
sed 's/,1$/,-1/' half.csv >other-half.csv
for engine in double reference; do
    quaternions half.csv --engine $engine --every 100 >wanted
    quaternions other-half.csv --engine $engine --every 100 >found
    ok "$engine: exactly half a turn goes one way for both signs" tables_agree wanted found 0
done

sanitized_finish "the rest is too long"

head -n 7 "$sample" >part.csv
ok "inserted points and a tilted part pass" passes part.csv --path-tolerance 0.05 --tilt 10,20,30
run sample part.csv --path-tolerance 0.001 --tilt 10,20,30 --every 500
rows i,j,k "print \$6, \$7, \$8" out >wanted
rows i,j,k "w = \$14; x = \$15; y = \$16; z = \$17
    print 2 * (x*z + w*y), 2 * (y*z - w*x), w*w + z*z - x*x - y*y" out >found
ok "and the quaternion keeps to the tool axis" tables_agree wanted found 1e-3

printf '%s\n' x,y,z,qw,qx,qy,qz 0,0,0,9,1,0,0 3400,0,0,9,1,0,0 >long.csv
if [ -z "${SINEBAR_SANITIZED:-}" ]; then
    run check long.csv --format json
    ok "a long job says that it was sampled" gives 0 \
        '.figures["quaternion.error"].basis == "sampled" and any(.notes[]; test("one tick in 2"))'
else
    skip "a long job is slow under the sanitizers"
fi

run check part.csv --port float --tolerance float --feed 6000 --period 5ms --format json
ok "another port is told that it has none" gives 0 \
    'any(.notes[]; test("quaternion spline was not checked")) and .figures["quaternion.error"] == null'
run sample part.csv --port float --ticks 0:0
ok "and samples none" grep -qx 'tick,u,x,y,z,i,j,k,X,Y,Z,A,C' out

for names in qx,qy,qz,qw 'Quat X,Quat Y,Quat Z,Quat W' qi,qj,qk,qr x_quat,y_quat,z_quat,w_quat \
    orientation.x,orientation.y,orientation.z,orientation.w; do
    printf '%s\n' "x,y,z,$names" 0,0,0,0,0,0,1 1,0,0,2,3,5,1 >named.csv
    run points named.csv
    ok "points reads $names" grep -qx '1,0,0,26,26,13,400,0,1,2,3,5' out
done
for names in q0,q1,q2,q3 q1,q2,q3,q4; do
    sed -i "1s/.*/x,y,z,$names/" named.csv
    ok "$names do not say which is the scalar" refuses 'named.csv:1: .*qw,qx,qy,qz' points named.csv
done
sed -i 1d named.csv
ok "nor do columns with no names" refuses 'named.csv:1: 7 columns' points named.csv

finish
