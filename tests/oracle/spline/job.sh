#!/usr/bin/env bash
# Splitting, inserting and the singular axis, on the hard cases.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

hard=$datasets/hard
judge() { run check "$@" --period 20ms --format json; }

for file in "$hard"/*.csv "$hard"/*.cls; do
    "$build_dir/datasets/hard/generate" "$(basename "$file")" >made
    ok "$(basename "$file") is what its generator makes" cmp -s made "$file"
done

judge "$hard/corners.cls"
ok "moves split at corners over 30 degrees, and keep 0.01 mm" gives 0 'f("path.runs") == 5
    and f("path.rapids") == 1 and f("path.deviation") <= 0.01 and f("path.inserted") > 0
    and (f("path.cut_length") | near(133; 1e-4)) and f("corner.velocity") > 19'
judge "$hard/corners.cls" --path-tolerance 0.0005
ok "--path-tolerance bounds the deviation" gives 0 'f("path.deviation") <= 0.0005'
judge "$hard/corners.cls" --path-tolerance none
ok "without it the spline strays" gives 0 'f("path.deviation") > 0.1 and f("path.inserted") == 0'
judge "$hard/corners.cls" --corner-angle 4
ok "--corner-angle moves the threshold" gives 0 'f("path.runs") == 8 and f("path.deviation") < 1e-6'

judge "$datasets/five-points.csv"
ok "rows of a table are one curve through sharp turns" gives 0 'f("path.runs") == 1 and f("path.deviation") > 1'
ok "the verdict says how far it strays" gives 0 '(.summary | test("strays 6.16 mm.*--path-tolerance"))
    and (.notes | any(test("line [0-9].*--path-tolerance")))'
judge "$datasets/five-points.csv" --path-tolerance 0.05
ok "which a tolerance pulls to the lines" gives 0 'f("path.deviation") <= 0.05 and (.summary | test("strays") | not)'

printf 'FEDRAT/1000,MMPM\nGOTO/3,4,5,0.5,0,0.8660254\nGOTO/3.0001,4,5,0,0.5,0.8660254\nFINI\n' >rounded.apt
judge rounded.apt
ok "a pivot whose tip is off by a digit is noted" gives 0 '.notes | any(test("hardly moves: 1, first on line 3"))'
sed 's/3.0001/3/' rounded.apt >pivot.apt
judge pivot.apt
ok "a true pivot is not" gives 0 '.notes | any(test("hardly moves")) | not'
judge "$datasets/side-milling.csv" --speed-tolerance 1e-6 --feed 4000
ok "auxiliary points meet --speed-tolerance" gives 0 'f("position.speed_error") <= 1e-6
    and f("orientation.speed_error") <= 1e-6 and f("path.inserted") > 0'

printf '0,0,0,0,0,1\n0.0001,0,0,0.1,0,1\n0.0001,0.0001,0.0001,0.1,0.1,1\n' >tiny.csv
judge tiny.csv --speed-tolerance 1e-9 --path-tolerance 1e-6 --axis-tolerance 1e-4
ok "tolerances that cannot be met fail, and say why" gives 1 '(.notes | any(test("cannot be met.*line")))
    and failed == ["path.deviation", "path.axis_deviation", "position.speed_error", "orientation.speed_error"]'

printf '0,0,0,0.1,0,1\n10,0,0,0.2,0,1\n10,0,0,0.2,0,1\n20,1,0,0.1,0,1\n10,0,0,0.05,0,1\n' >back.csv
judge back.csv
ok "a reversal of axis or tip splits, and a repeated point is noted" gives 0 'f("path.runs") == 3
    and (.notes | any(test("Repeated.*line 3")))'
judge "$hard/holds-and-pivots.csv"
ok "holds stay C2, and pivots add no length" gives 0 'f("path.runs") == 4
    and f("jump.rotary_acceleration") < 1e-9 and (f("path.length") | near(75.35; 1e-3))'
judge "$hard/uneven-steps.csv"
ok "very uneven steps" gives 0 '.verdict == "pass"'
judge "$hard/feed-swings.csv"
ok "a feed column" gives 0 'f("feed.min") > 19.9 and f("feed.max") < 6001 and f("jump.u_acceleration") < 1e-9'

run sample "$hard/corners.cls" --period 7ms --format json
ok "each run's last cutter location is a tick" gives 0 '[.rows[] | select((.[2] - 51.816118 | fabs) + (.[3] + 9.750366 | fabs) < 1e-9)] | length == 1'

sanitized_finish "the rest is too long"

judge "$hard/pole-crossing.csv"
ok "a crossing takes the other solution" gives 0 'f("singularity.distance") == 0 and f("singularity.jumps") == 0
    and f("joint.A.min") < -20 and f("joint.A.max") > 20 and f("joint.C.velocity") < 20'
judge "$hard/pole-near-miss.csv"
ok "a near miss swings the outer joint" gives 0 'f("joint.A.max") < 0 and f("joint.C.max") - f("joint.C.min") > 179'
judge "$hard/pole-rest.csv"
ok "where no continuous joints exist, the line is named" gives 0 'f("singularity.jumps") == 1
    and (.notes | any(test("No continuous joints exist at line 7.*90 degrees")))'

printf '0,0,0,1,0,0.3\n10,0,0,1,0,0\n20,0,0,1,0,0\n30,0,0,1,0.2,0\n40,0,0,1,0.4,0\n' >edge.csv
judge edge.csv --machine nutating
ok "the edge of a nutating machine's reach" gives 0 '.verdict == "pass"'

printf 'G0 X50 Y0 Z0 A30 C0\nG1 C720 F3600\n' >spin.ngc
judge spin.ngc --machine linuxcnc-xyzac
ok "two programmed turns of C are two turns" gives 0 '(f("joint.C.max") | near(720; 1e-9)) and (f("joint.A.min") | near(30; 1e-3))'
judge spin.ngc --machine linuxcnc-xyzac --coordinates joints --feed 20000
ok "in joint coordinates they take the tip round a circle" gives 0 'f("path.length") | near(628.3185; 1e-5)'
judge "$hard/corners.cls" --tilt 20,0,0
ok "--tilt takes the part off the singular axis" gives 0 'f("singularity.distance") | near(20; 1e-9)'

finish
