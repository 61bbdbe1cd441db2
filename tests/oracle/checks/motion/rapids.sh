#!/usr/bin/env bash
# A rapid stays in the box of its ends, as far as the program knows them.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

tight=(--path-tolerance 0.01)
program 0,0,0 5,0,0 r5,0,3 r10,4,3 r10,4,0 15,4,0
before=("0,0,0" "5,0,0" "5,0,3")
after=("10,4,3" "10,4,0" "15,4,0")

record "${before[@]}" "${after[@]}"
judge "${tight[@]}" --rapid-tolerance 0.01
passes "straight rapids keep a tolerance" contour.rapid
record "${before[@]}" 9,4,3 "${after[@]}"
judge "${tight[@]}"
passes "a dog's leg keeps its box" contour.rapid_box
judge "${tight[@]}" --rapid-tolerance 0.1
fails "and not its line" contour.rapid 'f("contour.rapid") | near(4 / (41 | sqrt); 1e-4)'
record "${before[@]}" 7,2,2.7 "${after[@]}"
judge "${tight[@]}"
fails "a rapid that sags" contour.rapid_box '(f("contour.rapid_box") | near(0.3; 1e-4)) and line("contour.rapid_box") == 4'

record 0,0,0 5,0,0 5,0,2.5 5.4,0.3,3 "${after[@]}"
judge "${tight[@]}"
catches "rapids that are blended widely" contour.rapid_corner 'line("contour.rapid_corner") == 3'
limited '[controller]' 'rapid-overlap = 0.5'
judge "${tight[@]}"
passes "within the machine's rapid-overlap" contour.rapid_corner
record 0,0,0 5,0,0 5,0,1 6.6,1.2,3 "${after[@]}"
judge "${tight[@]}"
catches "and beyond it" contour.rapid_corner
unset machine

program 0,0,0 5,0,0 r5,0,3 r0,0,3 r0,0,0 0,5,0
record 0,0,0 5,0,0 0,0,0 0,5,0
judge --rapid-tolerance 0.1
catches "dragging back along the cut in place of the rapids" path.detour

program 0,0,0,20 5,0,0,20 r5,0,3,20 r10,0,3,30 15,0,3,30
record 0,0,0,20 5,0,0,20 5,0,3,20 6,0,3,30 10,0,3,30 15,0,3,30
judge --axis-tolerance 0.1
passes "a rotary joint that arrives early" contour.rapid_turn
record 0,0,0,20 5,0,0,20 5,0,3,20 7,0,3,33 10,0,3,30 15,0,3,30
judge --axis-tolerance 0.1
fails "one that leaves its range" contour.rapid_turn 'f("contour.rapid_turn") | near(3; 1e-3)'

# At C90, the tip 20,0,0 has the joints 0,20,0. Between, a joint-linear rapid swings the tip off it.
gcode G43.4 "G0 X20 Y0 Z0 A0 C0" "G1 Z1 F1200" "G0 C90" "G1 Z0"
record 20,0,0 20,0,1 0,20,1,0,90 0,20,0,0,90
columns=tick,X,Y,Z,A,C judge "${tight[@]}"
passes "a joint-linear rapid keeps the box of the joints" contour.rapid_box
record 20,0,0 20,0,1 20,0,1,0,90 20,0,0,0,90
judge "${tight[@]}"
passes "one under tip control keeps that of the tip" contour.rapid_box
record 20,0,0 20,0,1 30,0,1,0,45 20,0,1,0,90 20,0,0,0,90
judge "${tight[@]}"
catches "one that leaves both" contour.rapid_box

program 0,0,5 r0,0,0 5,0,0 r5,0,5
record 9,9,9 0,0,5 0,0,0 5,0,0 5,0,5
judge "${tight[@]}"
passes "the first rapid starts where the tool stood" contour.rapid_box
record 9,9,9 12,4,7 0,0,5 0,0,0 5,0,0 5,0,5
judge "${tight[@]}"
fails "and has a box" contour.rapid_box 'line("contour.rapid_box") == 1'
record 9,9,9 12,4,7 w500 0,0,5 0,0,0 5,0,0 5,0,5
judge "${tight[@]}"
undecided "if the tool stands there, it may have been homed" path.unjudged 'says("then stood")'
judge "${tight[@]}" --lines 2:
passes "which --lines leaves out" contour.rapid_box '.notes | any(test("after other motion and a rest"))'
record 0,0,5 0,0,0 5,0,0 5.5,0,3 5,0,5
judge "${tight[@]}"
fails "so has the last" contour.rapid_box 'line("contour.rapid_box") == 4'
record 0,0,5 0,0,0 5,0,0 5,0,-5
judge "${tight[@]}"
catches "a plunge in its place" contour.end

for home in "G91 G28 Z0" "G53 G0 Z0"; do
    gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "$home" "G90 G0 X10 Y0" "Z0" "G1 X15"
    record 0,0,0 5,0,0 5,0,20 10,0,20 10,0,0 15,0,0
    judge "${tight[@]}"
    passes "$home goes to a height that the program does not know" contour.rapid_box
    record 0,0,0 5,0,0 5,0,20 7,3,20 10,0,20 10,0,0 15,0,0
    judge "${tight[@]}"
    catches "the other coordinates keep their box" contour.rapid_box
    record 0,0,0 5,0,0 5,0,-4 10,0,-4 10,0,0 15,0,0
    judge "${tight[@]}"
    catches "and it may not go down into the work" contour.tip 'f("contour.tip") | . > 4 - 0.021 and . <= 4'
done

gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "G53 G0 Z0" "G1 X8 Z2 F600" "X10"
record 0,0,0 5,0,0 5,0,20 w10 f600 8,0,2 10,0,2
judge "${tight[@]}"
passes "a cut from an unknown place" feed.block_ratio
record 0,0,0 5,0,0 5,0,20 w10 8,0,2 f600 10,0,2
judge "${tight[@]}"
catches "is held to its feed" feed.block_ratio 'line("feed.block_ratio") == 4'
sed -i 's/X8 //' part.ngc
record 0,0,0 5,0,0 5,0,20 w10 f600 5,0,2 10,0,2
judge "${tight[@]}"
passes "its end may lie on the way up" feed.block_ratio

finish
