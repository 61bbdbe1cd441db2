#!/usr/bin/env bash
# The audit follows the tool along the right branch, and finds what it left out.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

tight=(--path-tolerance 0.01 --axis-tolerance 0.1)

# follows DESCRIPTION POINT...: the last program, driven through these points, passes.
follows() {
    drive "${@:2}"
    judge "${tight[@]}"
    ok "$1" gives 0 'f("contour.tip") < 1e-5 and f("contour.axis") < 1e-3 and f("path.skipped") == 0'
}

exact() {
    program "${@:2}"
    follows "$@"
}

square=("0,0,0" "10,0,0" "10,10,0" "0,10,0" "0,0,0")
exact "a closed path" "${square[@]}"
follows "from home and back, with rests" 30,20,25 30,20,25 0,0,0 0,0,0 10,0,0 10,0,0 "${square[@]:2}" 30,20,25
follows "a way in that crosses the path" 15,12,0 "${square[@]}" 15,12,0
follows "a way in along the first cut, backwards" 14,0,0 "${square[@]}" 3,-5,0
follows "a way in along the last cut" 0,14,0 "${square[@]}" 0,14,0

drive 0,0.3,5 0,0,0.5 4,0,0.5 "${square[@]}"
judge "${tight[@]}"
catches "a way in low over the first cut leaves the first rapid's box" contour.rapid_box
drive 0,0,0 5,0.03,0 "${square[@]:1}"
judge "${tight[@]}"
ok "a bulge fails, with its tick and line" gives 1 'failed == ["contour.tip"] and
    (.figures["contour.tip"] | (.value | near(0.03; 1e-6)) and .at == {tick: 251, line: 2})'
drive 0,0,0 10,0,0 10,5,0 10,5,7 10,5,0 "${square[@]:2}"
judge "${tight[@]}"
ok "an excursion is measured in full" gives 1 'f("contour.tip") | near(7; 1e-6)'
drive 0,0,0 8,0,0 3,0,0 "${square[@]:1}"
judge "${tight[@]}"
ok "going back along the path is a detour" gives 1 'failed == ["path.detour"]'
drive 0,0,0 10,0,0 0,10,0 0,0,0
audit run.txt
ok "a corner left out is skipped, with no tolerance given" gives 1 \
    '.figures["path.skipped"] | .value > 17 and .value < 20 and .at.line == 3 and .at.tick >= 500 and .at.tick <= 505'
drive 0,0,0 10,0,0 10,10,0 0,10,0 0,0.5,0
audit run.txt
ok "a trace that stops early" gives 1 'f("path.skipped") | near(0.5; 0.02)'
drive 10,5,0 "${square[@]:2}"
audit run.txt
ok "one that starts late" gives 1 '(f("path.skipped") | near(15; 0.01)) and f("contour.tip") < 1e-5'
drive 0,0,0 0,0,0
audit run.txt
ok "one that never moves" gives 1 'f("path.skipped") | near(40; 0.01)'
drive 0,0,50 10,0,50
audit run.txt
ok "one that is somewhere else" gives 1 '.checks[0].detail | test("within 50 mm")'
drive "${square[@]}"
cut -d' ' -f2-6 run.txt | sed 100,400d | tr ' ' , >short.txt
audit short.txt
ok "a leap along a cut is not travel" gives 1 'f("path.skipped") | near(6; 0.01)'
awk 'NR % 400 == 1' run.txt >thin.txt
audit thin.txt --columns tick,X,Y,Z,A,C
ok "rows too far apart to show the corners" gives 3 'failed == ["path.unseen"]'

sanitized_finish "the rest is too long"

program "${square[@]}" "${square[@]:1}" "${square[@]:1}"
follows "three laps" "${square[@]}" "${square[@]:1}" "${square[@]:1}"
drive "${square[@]}" "${square[@]:1}"
judge "${tight[@]}"
ok "two laps of three" gives 1 'f("path.skipped") | near(40; 0.01)'

program 0,0,0 0.6,0.3,0 0.9,0.6,0 0,0.9,0 0.9,0,0
follows "a way in over a very small path" 4.9,1.7,5 0,0,0 0.6,0.3,0 0.9,0.6,0 0,0.9,0 0.9,0,0

exact "a crossing, with another axis each time" 0,0,0,10 10,10,0,10 10,0,0,40 0,10,0,40
record 0,0,0,10 10,10,0,10 10,0,0,40 5,5,0,10 0,10,0,40
judge "${tight[@]}"
catches "the axis of the wrong branch fails" contour.axis '(f("contour.axis") | near(30; 0.01)) and line("contour.axis") == 4'
exact "a retrace, likewise" 0,0,0,10 10,0,0,10 0,0,0,40
drive 0,0,0,10 10,0,0,10 0,0,0,10
judge "${tight[@]}"
catches "a retrace with the first branch's axis goes back" path.detour 'f("contour.corner_axis") | near(30; 0.04)'
exact "a retrace with one axis" 0,0,0 10,0,0 0,0,0 10,0,0
drive 0,0,0 5,0,0 0,0,0 10,0,0
judge "${tight[@]}"
ok "turning back half way" gives 1 'f("path.skipped") > 9'
drive 0,0,0 9.8,0,0 0,0,0 10,0,0
judge "${tight[@]}"
ok "turning back just short" gives 1 'failed == ["contour.corner"] and f("contour.corner") > 0.18'

program 0,0,0 5,0,0 0,1,0
drive 0,0,0 5,0,0 0,1,0
awk '$1 == 0 || $1 % 10 == 4 || $1 == 505' run.txt | cut -d' ' -f2- >thin.txt
audit thin.txt --columns x,y,z,A,C --period 10ms --path-tolerance 0.01
ok "a sharp corner between two rows" gives 0 'f("contour.tip") < 1e-5'

exact "a pivot" 0,0,0,10 5,0,0,10 5,0,0,40,50 5,5,0,40,50
drive 0,0,0,10 5,0,0,10 5,5,0,10
audit run.txt --columns tick,x,y,z,A,C
catches "a pivot left out" contour.corner_axis 'line("contour.corner_axis") == 3 and f("contour.corner_axis") > 34'

program 0,0,20 r0,0,0 10,0,0 r10,0,5 r0,8,5 r0,8,0 10,8,0 r10,8,30
follows "rapids" 0,0,20 0,0,0 10,0,0 10,0,5 0,8,5 0,8,0 10,8,0 10,8,30
program 0,0,0 10,0,0 r0,8,3 10,8,3
follows "a rapid that takes a dog's leg" 0,0,0 10,0,0 7,3,3 2,8,3 0,8,3 10,8,3
follows "one that sets off back along the cut" 0,0,0 10,0,0 0,0,0 0,8,3 10,8,3
drive 0,0,0 10,0,0 0,8,3
judge "${tight[@]}"
ok "the cut after a rapid left out" gives 1 'f("path.skipped") | near(10; 0.01)'

mapfile -t raster < <(awk 'BEGIN { for (y = 0; y < 50; y++) for (x = 0; x <= 100; x++)
    print (y % 2 ? 100 - x : x) / 10 "," y / 10 "," (x % 2) / 100 }')
program "${raster[@]}"
sed -i s/F1200/F3600/ part.ngc
stride=0.06 follows "5000 moves in passes 0.1 mm apart" "${raster[@]}"
stride=0.06 drive "${raster[@]:0:1010}" "${raster[@]:1212}"
audit run.txt
ok "two of those passes left out" gives 1 'f("path.skipped") > 15'

printf 'G0 X5 Y0 Z0\nG3 X5 Y0 I-5 J0 F1885\n' >part.ngc
awk 'BEGIN { for (i = 0; i <= 1000; i++) printf "%.6f %.6f 0\n", 5 * cos(i * atan2(0, -1) / 500),
    5 * sin(i * atan2(0, -1) / 500) }' >run.txt
audit run.txt --path-tolerance 0.0002
ok "a circle, from the tip alone" gives 0 'f("feed.mean") | near(1884.95; 1e-5)'
audit run.txt --axis-tolerance 1
ok "which cannot pass a limit on the axis" gives 3 'failed == ["trace.unjudged"]'

program 0,20,0,10,0 10,20,0,40,90
drive 0,20,0,10,0 10,20,0,40,90
audit run.txt --coordinates joints --path-tolerance 0.00001
ok "a move in joint coordinates" gives 0 'f("contour.tip") < 5e-6'

five=$datasets/five-points.csv
"$program" sample "$five" --period 10ms >run.csv
run audit run.csv --path "$five" --period 10ms --between spline --path-tolerance 1e-6 --format json
ok "sample's output lies on the spline" gives 0 'f("contour.axis") < 1e-5'
run audit run.csv --path "$five" --period 10ms --path-tolerance 0.01 --format json
ok "and not on the lines, as a note says" gives 1 '.notes | any(test("--between spline"))'

finish
